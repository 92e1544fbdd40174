import { SharedObserver } from '../../dom/subscriptions.js';
import { dispatchError } from '../../provider/events.js';
import { nearestProvider } from '../../provider/nesting.js';
import type { StyleCheck } from './style-checks.js';

const styleChanges = new SharedObserver({
  childList: true,
  subtree: true,
  attributeFilter: ['style'],
});

/** Reports, once each, what the `style` attributes in a provider and its portals ask for in vain. */
export class StyleAttributes {
  readonly #host: HTMLElement;
  readonly #reported = new Set<string>();
  /** The watched elements, each with the function that stops watching it. */
  readonly #roots = new Map<Element, (() => void) | undefined>();
  #checks: StyleCheck[] = [];

  readonly #onChange = ({ type, target, addedNodes }: MutationRecord): void => {
    if (type === 'attributes') this.#check(target as HTMLElement);
    for (const node of addedNodes) this.#checkAll(node as HTMLElement);
  };

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  watch(checks: StyleCheck[], portals: Element[]): void {
    const known = this.#checks;
    this.#checks = checks.map((check) => known.find(({ key }) => key === check.key) ?? check);
    const hasNewCheck = this.#checks.some((check) => !known.includes(check));
    const roots = new Set(checks.length ? [this.#host, ...portals] : []);
    for (const [root, stop] of this.#roots) {
      if (roots.has(root)) continue;
      stop?.();
      this.#roots.delete(root);
    }
    for (const root of roots) {
      const isNew = !this.#roots.has(root);
      if (isNew) this.#roots.set(root, styleChanges.watch(root, this.#onChange));
      if (isNew || hasNewCheck) this.#checkAll(root as HTMLElement);
    }
  }

  #checkAll(root: HTMLElement): void {
    if (!root.querySelectorAll) return;
    for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style]')])
      this.#check(element);
  }

  #check(element: HTMLElement): void {
    if (!element.hasAttribute('style') || !element.style) return;
    for (const problem of this.#checks.flatMap((check) => check.problemsIn(element))) {
      if (this.#reported.has(problem.message) || nearestProvider(element) !== this.#host) continue;
      this.#reported.add(problem.message);
      dispatchError(this.#host, problem);
    }
  }
}
