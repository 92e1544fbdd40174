import { Watcher } from '../../../dom/watcher.js';
import { dispatchError } from '../../events.js';
import { nearestProvider } from '../tree/registry.js';
import type { StyleCheck } from './style-checks.js';

const styleChanges = new Watcher({ childList: true, subtree: true, attributeFilter: ['style'] });

/** Reports, once each, what the `style` attributes inside a provider ask for in vain. */
export class StyleAttributes {
  readonly #host: HTMLElement;
  readonly #reported = new Set<string>();
  #checks: StyleCheck[] = [];
  #stop?: () => void;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  watch(checks: StyleCheck[]): void {
    const known = this.#checks;
    this.#checks = checks.map((check) => known.find(({ key }) => key === check.key) ?? check);
    if (!checks.length) {
      this.#stop?.();
      this.#stop = undefined;
    } else if (this.#checks.some((check) => !known.includes(check))) {
      this.#stop ??= styleChanges.watch(this.#host, ({ type, target, addedNodes }) => {
        if (type === 'attributes') this.#check(target as HTMLElement);
        for (const node of addedNodes) this.#checkAll(node as HTMLElement);
      });
      this.#checkAll(this.#host);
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
