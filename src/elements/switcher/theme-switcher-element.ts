import {
  ReactiveElement,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import { styleShadow } from '../../dom/shadow-styles.js';
import { SYSTEM } from '../../themes/choice.js';
import { define } from '../define.js';
import { paintListeners } from '../provider/effects/batch.js';
import { darkQuery } from '../provider/inputs/system-preference.js';
import { Region, regionOf } from '../provider/tree/region.js';
import { findProvider } from '../provider/tree/registry.js';
import { systemOption, themeOptions } from './options.js';
import type { MenuPlacement } from './placement.js';
import { SWITCHER_STYLES } from './styles.js';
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

  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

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

  #view?: SwitcherView;
  /** Whether what is shown is still right. */
  #isCurrent?: () => boolean;
  readonly #onPaint = (): unknown => this.#isCurrent?.() || this.requestUpdate();

  get #region(): Region | undefined {
    const id = this.for;
    const provider = id
      ? ((this.getRootNode() as Partial<Document>).getElementById?.(id) ??
        this.ownerDocument.getElementById(id))
      : findProvider(this);
    return regionOf(provider ?? undefined);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Both are made anew, because sheets do not survive a move to another document.
    styleShadow(this.shadowRoot!, SWITCHER_STYLES);
    this.#view = new SwitcherView(this.shadowRoot!, (name) =>
      this.#region?.provider.setTheme(name),
    );
    paintListeners.add(this.#onPaint);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    paintListeners.delete(this.#onPaint);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const region = this.#region;
    const { moves } = Region;
    const look = region?.look;
    this.#isCurrent = () =>
      moves === Region.moves &&
      region?.look?.state === look?.state &&
      region?.look?.catalog === look?.catalog;
    const { theme, resolvedTheme, tokens = {} } = look?.state ?? {};
    const themes = look ? themeOptions(look.catalog) : [];
    // With `native` and no choice yet, the stylesheet most likely follows the system.
    const systemScheme = darkQuery(this.ownerDocument)?.matches ? 'dark' : 'light';
    const shownName = resolvedTheme ?? (look?.input.native && systemScheme);
    const current = themes.find(({ name }) => name === shownName);
    const other = themes.length === 2 ? themes.find((option) => option !== current) : undefined;
    const system = systemOption(this.systemLabel || 'System');
    const isMenu = themes.length > (this.mode === 'menu' ? 0 : 2);
    this.#view!.show({
      name: isMenu
        ? this.menuLabel || 'Theme'
        : (this.toggleLabel || 'Switch to {theme}').split('{theme}').join(other?.label),
      text: this.label,
      shown: isMenu ? (current ?? system) : other,
      options: isMenu ? [system, ...themes] : undefined,
      checked: theme === SYSTEM ? SYSTEM : resolvedTheme,
      placement: this.menuPlacement,
      tokens: {
        foreground: tokens.foreground,
        background: tokens.background,
        radius: tokens.button_radius,
      },
    });
  }
}
