import { ReactiveElement, type PropertyDeclarations, type PropertyValues } from 'lit';
import { SYSTEM } from '../../themes/choice.js';
import { define } from '../define.js';
import { asBranch, type Branch } from '../provider/branch.js';
import { paintListeners } from '../provider/painter.js';
import { entries, findProvider } from '../provider/registry.js';
import { systemOption, themeOptions } from './options.js';
import type { MenuPlacement } from './placement.js';
import { styleSwitcher } from './styles.js';
import { SwitcherView } from './view.js';

/**
 * Lets a visitor choose a provider's theme: a toggle for two themes, a menu for more.
 *
 * @tagname theme-switcher
 * @csspart button - The toggle, or the button that opens the menu.
 * @csspart menu - The menu.
 * @csspart item - Each item of the menu.
 * @csspart checked - The item that is chosen.
 * @csspart icon - The icon of the button and of each item.
 * @csspart label - The text of the button and of each item.
 * @cssproperty --theme-switcher-color - Text and icons. Default: the token `foreground`.
 * @cssproperty --theme-switcher-background - Default: the token `background`.
 * @cssproperty --theme-switcher-border-color - Default: a quarter of the text colour.
 * @cssproperty --theme-switcher-radius - Default: the token `button_radius`.
 */
export class ThemeSwitcherElement extends ReactiveElement {
  static override properties: PropertyDeclarations = {
    for: {},
    mode: {},
    label: {},
    menuPlacement: { attribute: 'menu-placement' },
    menuLabel: { attribute: 'menu-label' },
    systemLabel: { attribute: 'system-label' },
    toggleLabel: { attribute: 'toggle-label' },
  };

  /** Registers the element, unless the tag is taken. */
  static define(tag = 'theme-switcher'): void {
    define(tag, this);
  }

  /** The id of the provider to control. Default: the nearest, or else the outermost. */
  declare for?: string;
  /** `"menu"` shows a menu even for two themes. */
  declare mode?: 'menu';
  /** Text to show in the button. */
  declare label?: string;
  /** The corner that the menu opens towards. Default: `se`, or `sw` from right to left. */
  declare menuPlacement?: MenuPlacement;
  /** The accessible name of the menu and its button. Default: "Theme". */
  declare menuLabel?: string;
  /** The text of the item that follows the system. Default: "System". */
  declare systemLabel?: string;
  /** The accessible name of the toggle. Default: "Switch to {theme}". */
  declare toggleLabel?: string;

  readonly #onPaint = (): void => this.requestUpdate();
  #view?: SwitcherView;

  get #branch(): Branch | undefined {
    const id = this.for;
    const provider = id
      ? ((this.getRootNode() as Partial<Document>).getElementById?.(id) ??
        this.ownerDocument.getElementById(id))
      : findProvider(this);
    return asBranch(entries.get(provider!));
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    styleSwitcher(this.renderRoot as ShadowRoot);
    paintListeners.add(this.#onPaint);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    paintListeners.delete(this.#onPaint);
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    return this.attachShadow({ mode: 'open', delegatesFocus: true });
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const look = this.#branch?.look;
    const { theme, resolvedTheme, tokens = {} } = look?.state ?? {};
    const options = look ? themeOptions(look) : [];
    const isMenu = options.length > 2 || (this.mode === 'menu' && options.length > 0);
    const current = options.find(({ name }) => name === resolvedTheme);
    const other = options.length === 2 ? options.find((option) => option !== current) : undefined;
    const menuName = this.menuLabel ?? 'Theme';
    const system = systemOption(this.systemLabel ?? 'System');
    (this.#view ??= new SwitcherView(this.renderRoot as ShadowRoot, (name) =>
      this.#branch?.provider.setTheme(name),
    )).show(
      {
        text: this.label ?? '',
        name: isMenu
          ? menuName
          : (this.toggleLabel ?? 'Switch to {theme}').replace('{theme}', () => other?.label ?? ''),
        shown: isMenu ? (current ?? system) : other,
        menu: isMenu
          ? {
              name: menuName,
              options: [system, ...options],
              checked: theme === SYSTEM ? SYSTEM : resolvedTheme,
              placement: this.menuPlacement,
            }
          : undefined,
      },
      {
        '--_foreground': tokens.foreground,
        '--_background': tokens.background,
        '--_radius': tokens.button_radius,
      },
    );
  }
}
