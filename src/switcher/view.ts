import { append, setAttributes } from './append.js';
import { drawIcon } from './icon.js';
import type { ThemeOption } from './options.js';
import { placeMenu, type MenuPlacement } from './placement.js';

export interface ViewState {
  /** What the button is called: its tooltip, and its accessible name unless it has `text`. */
  name: string;
  text?: string;
  isDisabled?: boolean;
  /** The theme whose icon the button shows. */
  shown?: ThemeOption;
  /** The items of the menu, if there is one. */
  options?: ThemeOption[];
  checked?: string;
  placement?: MenuPlacement;
  tokens: Record<'foreground' | 'background' | 'radius', string | undefined>;
}

function fillButton(button: HTMLElement, icon: string, text?: string): void {
  button.replaceChildren();
  // Whatever is in an icon, it takes no focus and no clicks, and is not read out.
  drawIcon(icon, append(button, 'span', { part: 'icon', inert: '' }));
  if (text) append(button, 'span', { part: 'label' }).append(text);
}

/** The switcher's button and menu. The menu is a popover, so nothing can clip it. */
export class SwitcherView {
  readonly #button: HTMLElement;
  readonly #menu: HTMLElement;
  readonly #choose: (name?: string) => void;
  /** Simulated DOMs have none, so there the menu is merely hidden and shown. */
  readonly #hasPopovers = 'showPopover' in HTMLElement.prototype;
  #items: HTMLElement[] = [];
  #state!: ViewState;

  /** `choose` gets the name of an item of the menu, or nothing for a press of the toggle. */
  constructor(root: ShadowRoot, choose: (name?: string) => void) {
    root.replaceChildren();
    const button = (this.#button = append(root, 'button', { part: 'button' }));
    const menu = (this.#menu = append(root, 'div', {
      part: 'menu',
      role: 'menu',
      [this.#hasPopovers ? 'popover' : 'hidden']: '',
    }));
    this.#choose = choose;
    button.onclick = (event) => {
      const { options, checked } = this.#state;
      // The button is the popover's invoker only so that a press does not count as one outside it.
      event.preventDefault();
      if (!options) choose();
      else if (this.#isOpen) this.#close();
      else
        this.#focusItem(
          Math.max(
            0,
            options.findIndex(({ name }) => name === checked),
          ),
        );
    };
    button.onkeydown = menu.onkeydown = (event) => this.#onKey(event);
    menu.onbeforetoggle = ({ newState }) => this.#showExpanded(newState === 'open');
  }

  get #isOpen(): boolean {
    return this.#hasPopovers ? this.#menu.matches(':popover-open') : !this.#menu.hidden;
  }

  get #focusedIndex(): number {
    const { activeElement } = this.#menu.parentNode as ShadowRoot;
    return this.#items.indexOf(activeElement as HTMLElement);
  }

  show(state: ViewState): void {
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    const { name, text, shown, options, checked, tokens } = (this.#state = state);
    const button = this.#button;
    const menu = this.#menu;
    const focusedIndex = this.#focusedIndex;
    if ((!options || state.isDisabled) && this.#isOpen) this.#close();
    Object.assign(button, {
      hidden: !shown,
      disabled: !!state.isDisabled,
      popoverTargetElement: options ? menu : null,
    });
    setAttributes(button, {
      title: name,
      'aria-label': text || name,
      'aria-haspopup': options && 'menu',
    });
    this.#showExpanded(this.#isOpen);
    fillButton(button, shown?.icon ?? '', text);
    menu.setAttribute('aria-label', text || name);
    menu.replaceChildren();
    this.#items = (options ?? []).map((option) => this.#addItem(option, option.name === checked));
    if (focusedIndex >= 0 && this.#isOpen) this.#focusItem(focusedIndex);
    for (const [token, value = 'initial'] of Object.entries(tokens)) {
      for (const { style } of [button, menu]) style.setProperty(`--_${token}`, value);
    }
  }

  #addItem({ name, icon, label }: ThemeOption, isChecked: boolean): HTMLElement {
    const item = append(this.#menu, 'button', {
      part: isChecked ? 'item checked' : 'item',
      role: 'menuitemradio',
      'aria-checked': `${isChecked}`,
    });
    item.onclick = () => {
      this.#close();
      this.#choose(name);
    };
    fillButton(item, icon, label);
    return item;
  }

  #onKey(event: KeyboardEvent): void {
    const { options } = this.#state;
    const index = options && itemForKey(event, options, this.#focusedIndex);
    if (index !== undefined) {
      event.preventDefault();
      this.#focusItem(index);
    } else if (this.#isOpen && [event.key, event.code].includes('Tab')) {
      // The browser then moves on from the button. WebKitGTK gives Shift+Tab a code but no key.
      this.#close();
    } else if (this.#isOpen && event.key === 'Escape') {
      // A dialog around the switcher must not close as well.
      event.preventDefault();
      event.stopPropagation();
      this.#close();
    }
  }

  /** Opens the menu if need be. The index wraps around at both ends. */
  #focusItem(index: number): void {
    if (!this.#isOpen) this.#setOpen(true);
    this.#items.at(index % this.#items.length)!.focus();
  }

  #setOpen(isOpen: boolean): void {
    if (this.#hasPopovers) {
      this.#menu.togglePopover(isOpen);
      this.#followButton();
    } else {
      this.#menu.hidden = !isOpen;
      this.#showExpanded(isOpen);
    }
  }

  #showExpanded(isOpen: boolean): void {
    setAttributes(this.#button, { 'aria-expanded': this.#state.options && `${isOpen}` });
  }

  /** No one event tells of every scroll, resize and reflow that can move the button. */
  #followButton(): void {
    if (!this.#isOpen) return;
    placeMenu(this.#menu, this.#button, this.#state.placement);
    requestAnimationFrame(() => this.#followButton());
  }

  #close(): void {
    this.#setOpen(false);
    this.#button.focus();
  }
}

/**
 * The item that a key moves to, as in the ARIA menu-button pattern. `current` is the item that has
 * the focus, or -1 for the button. The result may lie one step past either end.
 */
function itemForKey(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  options: ThemeOption[],
  current: number,
): number | undefined {
  if (altKey || ctrlKey || metaKey) return;
  if (current < 0) return { ArrowDown: 0, ArrowUp: -1 }[key];
  return (
    { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[key] ??
    options
      .map((_, step) => (current + 1 + step) % options.length)
      .find((index) => options[index]!.label[0]?.toLowerCase() === key.toLowerCase())
  );
}
