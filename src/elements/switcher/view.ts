import { drawIcon } from './icon.js';
import { itemForKey } from './menu-keys.js';
import type { ThemeOption } from './options.js';
import { placeMenu, type MenuPlacement } from './placement.js';

export interface ViewState {
  /** The accessible name of the button, and its visible text. */
  name: string;
  text: string;
  /** The theme whose icon the button shows. Without a menu, a press applies it. */
  shown?: ThemeOption;
  menu?: { name: string; options: ThemeOption[]; checked?: string; placement?: MenuPlacement };
}

function setAttributes(element: Element, attributes: Record<string, string | undefined>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, value);
  }
}

function append(parent: ParentNode, tag: string, attributes: Record<string, string>): HTMLElement {
  const element = parent.appendChild(parent.ownerDocument!.createElement(tag));
  setAttributes(element, attributes);
  return element;
}

const drawnIcons = new WeakMap<Element, string>();

function fillButton(button: HTMLElement, icon: string, text: string): void {
  const box =
    button.firstElementChild ?? append(button, 'span', { part: 'icon', 'aria-hidden': 'true' });
  if (drawnIcons.get(box) !== icon) drawIcon(icon, box);
  drawnIcons.set(box, icon);
  (box.nextSibling ?? append(button, 'span', { part: 'label' })).textContent = text;
}

/** The switcher's button and menu. The menu is a popover, so nothing can clip it. */
export class SwitcherView {
  readonly #button: HTMLElement;
  readonly #menu: HTMLElement;
  #state?: ViewState;

  constructor(root: ShadowRoot, choose: (name: string) => void) {
    const button = (this.#button = append(root, 'button', { part: 'button' }));
    const menu = (this.#menu = append(root, 'div', {
      part: 'menu',
      id: 'menu',
      role: 'menu',
      popover: '',
    }));
    button.onclick = (event) => {
      const { menu: content, shown } = this.#state!;
      if (!content) return choose(shown!.name);
      // `popovertarget` only keeps the press from counting as one outside the menu.
      event.preventDefault();
      if (this.#isOpen) this.#close();
      else
        this.#focusItem(
          Math.max(
            0,
            content.options.findIndex(({ name }) => name === content.checked),
          ),
        );
    };
    menu.onclick = ({ target }) => {
      const option = this.#state!.menu!.options[this.#indexOf(target as Node)];
      if (!option) return;
      this.#close();
      choose(option.name);
    };
    button.onkeydown = menu.onkeydown = (event) => this.#onKey(event);
    menu.onbeforetoggle = ({ newState }) => (button.ariaExpanded = `${newState === 'open'}`);
  }

  get #isOpen(): boolean {
    return this.#menu.matches(':popover-open');
  }

  show(state: ViewState, colors: Record<string, string | undefined>): void {
    const { name, text, shown, menu } = (this.#state = state);
    const options = menu?.options ?? [];
    const items = this.#menu.children;
    if (!menu && this.#isOpen) this.#close();
    this.#button.hidden = !shown;
    fillButton(this.#button, shown?.icon ?? '', text);
    setAttributes(this.#button, {
      'aria-label': text ? undefined : name,
      title: name,
      'aria-haspopup': menu && 'menu',
      'aria-expanded': menu && `${this.#isOpen}`,
      popovertarget: menu && 'menu',
    });
    setAttributes(this.#menu, { 'aria-label': menu?.name });
    while (items.length > options.length) items[options.length]!.remove();
    options.forEach((option, index) => {
      const item =
        (items[index] as HTMLElement) ?? append(this.#menu, 'button', { role: 'menuitemradio' });
      const isChecked = option.name === menu!.checked;
      setAttributes(item, {
        part: isChecked ? 'item checked' : 'item',
        'aria-checked': `${isChecked}`,
        tabindex: isChecked ? '0' : '-1',
      });
      fillButton(item, option.icon, option.label);
    });
    for (const { style } of [this.#button, this.#menu]) {
      for (const [property, value] of Object.entries(colors))
        style.setProperty(property, value ?? 'initial');
    }
  }

  #indexOf(node: Node): number {
    return [...this.#menu.children].findIndex((item) => item.contains(node));
  }

  #onKey(event: KeyboardEvent): void {
    const labels = this.#state!.menu?.options.map(({ label }) => label);
    const index = labels && itemForKey(event, labels, this.#indexOf(event.target as Node));
    if (index !== undefined) {
      event.preventDefault();
      this.#focusItem(index);
    } else if (this.#isOpen && /^(Tab|Escape)$/.test(event.key)) {
      // Escape must not also close a dialog around the switcher. Tab goes on from the button.
      if (event.key === 'Escape') event.preventDefault();
      this.#close();
    }
  }

  #focusItem(index: number): void {
    if (!this.#isOpen) {
      this.#menu.showPopover();
      this.#followButton();
    }
    (this.#menu.children[index] as HTMLElement).focus();
  }

  /** No one event tells of every scroll, resize and reflow that can move the button. */
  #followButton(lastPlace?: string): void {
    if (!this.#isOpen) return;
    const view = this.#menu.ownerDocument.defaultView!;
    const place = JSON.stringify([
      this.#button.getBoundingClientRect(),
      view.innerWidth,
      view.innerHeight,
    ]);
    if (place !== lastPlace) placeMenu(this.#menu, this.#button, this.#state!.menu!.placement);
    view.requestAnimationFrame(() => this.#followButton(place));
  }

  #close(): void {
    this.#menu.hidePopover();
    this.#button.focus();
  }
}
