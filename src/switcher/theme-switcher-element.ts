import {
  ReactiveElement,
  type PropertyDeclarations,
  type PropertyValues,
} from '@lit/reactive-element';
import { SYSTEM } from '../choice/theme-set.js';
import { attempt, checkKnown } from '../core/errors.js';
import { define } from '../dom/define.js';
import { dispatchError } from '../provider/events.js';
import { findProvider, Scope, scopeOf, type ElementState } from '../provider/nesting.js';
import { updateListeners } from '../provider/update.js';
import { styleShadow } from '../styler/adopt/shadow-styles.js';
import { axisSubject, otherOption, systemOption, themeSubject, type Subject } from './options.js';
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
    axis: {},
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
  /** The name of an axis to switch, in place of the theme. */
  declare axis?: string;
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
  #reportedAxis?: string;
  /** Whether what is shown is still right. */
  #isCurrent?: () => boolean;
  readonly #onUpdate = (): unknown => this.#isCurrent?.() || this.requestUpdate();

  get #scope(): Scope | undefined {
    const id = this.for;
    const provider = id
      ? ((this.getRootNode() as Partial<Document>).getElementById?.(id) ??
        this.ownerDocument.getElementById(id))
      : findProvider(this);
    return scopeOf(provider ?? undefined);
  }

  get #subject(): Subject {
    const state = this.#scope?.state;
    return this.axis ? axisSubject(state, this.axis) : themeSubject(state, this.ownerDocument);
  }

  /** A toggle asks the provider, because what it shows may be waiting for a view transition. */
  readonly #choose = (name = otherOption(this.#subject)!.name): void =>
    this.axis
      ? this.#scope?.provider.setAxis(this.axis, name)
      : this.#scope?.provider.setTheme(name);

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // Both are made anew, because sheets do not survive a move to another document.
    styleShadow(this.shadowRoot!, SWITCHER_STYLES);
    this.#view = new SwitcherView(this.shadowRoot!, this.#choose);
    updateListeners.add(this.#onUpdate);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    updateListeners.delete(this.#onUpdate);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const scope = this.#scope;
    const { moves } = Scope;
    const state = scope?.state;
    this.#isCurrent = () =>
      moves === Scope.moves &&
      scope?.state?.detail === state?.detail &&
      scope?.state?.axes === state?.axes &&
      scope?.state?.themeSet === state?.themeSet;
    const { axis } = this;
    if (axis && state) this.#checkAxis(axis, state);
    const subject = this.#subject;
    const { options } = subject;
    // Not the page's values for built-in tokens, which may be bare channels.
    const tokens = state?.style.tokens;
    const current = options.find(({ name }) => name === subject.current);
    const other = otherOption(subject);
    const system = systemOption(this.systemLabel || 'System');
    const isMenu = options.length > (this.mode === 'menu' ? 0 : 2);
    const title = this.menuLabel || subject.title;
    const name = isMenu
      ? title
      : (this.toggleLabel || 'Switch to {theme}').split('{theme}').join(other?.label);
    this.#view!.show({
      name,
      text: this.label || (subject.needsCaption ? `${title}: ${current?.label}` : undefined),
      shown: isMenu ? (current ?? system) : other && (axis ? current : other),
      options: isMenu ? [...(subject.offersSystem ? [system] : []), ...options] : undefined,
      checked: subject.followsSystem ? SYSTEM : subject.current,
      isDisabled: subject.isDisabled,
      placement: this.menuPlacement,
      tokens: {
        foreground: tokens?.get('foreground'),
        background: tokens?.get('background'),
        radius: tokens?.get('button_radius'),
      },
    });
  }

  #checkAxis(axis: string, { axes, progress }: ElementState): void {
    const mayYetCome = progress.isThemeFileLoading || this.ownerDocument.readyState === 'loading';
    if (mayYetCome || axis === this.#reportedAxis) return;
    this.#reportedAxis = axis;
    attempt(
      () => checkKnown('unknown-axis', 'axis', axis, [...(axes?.keys() ?? [])]),
      (problem) => dispatchError(this, problem),
    );
  }
}
