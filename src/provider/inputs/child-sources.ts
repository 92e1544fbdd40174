import type { ReactiveElement } from '@lit/reactive-element';
import { childChanges, Watcher } from '../../dom/watcher.js';
import type { PageFollower } from '../watcher.js';

const STYLE = 'style[type="text/theme" i]';
const SCRIPT = 'script[type="application/json" i]';

const textChanges = new Watcher({ childList: true, characterData: true, subtree: true });

/** The CSS and the themes among a provider's children, of which there may be thousands. */
export class ChildSources {
  readonly #host: ReactiveElement;
  readonly #follower: PageFollower;
  #children?: Element[];

  readonly #onChildren = ({ addedNodes, removedNodes }: MutationRecord): void => {
    if (
      ![...addedNodes, ...removedNodes].some(({ nodeName }) => /^(style|script)$/i.test(nodeName))
    )
      return;
    this.#children = undefined;
    this.#follower.onChange();
  };

  constructor(host: ReactiveElement, follower: PageFollower) {
    this.#host = host;
    this.#follower = follower;
  }

  /** Call on each connection: changes made off the page go unseen. */
  forget(): void {
    this.#children = undefined;
  }

  read(): { styles: string[]; scripts: string[] } {
    const host = this.#host;
    childChanges.flush();
    if (!this.#children || !host.isConnected) {
      this.#children = [...host.querySelectorAll(`${STYLE},${SCRIPT}`)].filter(
        ({ parentNode }) => parentNode === host,
      );
    }
    if (host.isConnected) {
      const { subscriptions, onChange } = this.#follower;
      subscriptions.watch(childChanges, host, this.#onChildren);
      for (const child of this.#children) subscriptions.watch(textChanges, child, onChange);
    }
    const textsOf = (selector: string): string[] =>
      this.#children!.filter((child) => child.matches(selector)).map((child) => child.textContent);
    return { styles: textsOf(STYLE), scripts: textsOf(SCRIPT) };
  }
}
