import { ThemeError } from '../../../core/errors.js';
import { Watcher } from '../../../dom/watcher.js';
import { dispatchError } from '../../events.js';
import { nearestProvider } from '../tree/registry.js';

const styleChanges = new Watcher({ childList: true, subtree: true, attributeFilter: ['style'] });

/** Reports, once each, the missing tokens that a `style` attribute inside a provider sets. */
export class PrunedProperties {
  readonly #host: Element;
  readonly #reported = new Set<string>();
  #missing = new Set<string>();
  #stop?: () => void;

  constructor(host: Element) {
    this.#host = host;
  }

  watch(missing: string[]): void {
    const unreported = missing.filter((name) => !this.#reported.has(name));
    const hasNew = unreported.some((name) => !this.#missing.has(name));
    this.#missing = new Set(unreported);
    if (!unreported.length) {
      this.#stop?.();
      this.#stop = undefined;
    } else if (hasNew) {
      this.#stop ??= styleChanges.watch(this.#host, ({ type, target, addedNodes }) => {
        if (type === 'attributes') this.#check(target as HTMLElement);
        for (const node of addedNodes) this.#checkAll(node as HTMLElement);
      });
      this.#checkAll(this.#host as HTMLElement);
    }
  }

  #checkAll(root: HTMLElement): void {
    if (!root.querySelectorAll) return;
    for (const element of [root, ...root.querySelectorAll<HTMLElement>('[style*="--"]')])
      this.#check(element);
  }

  #check(element: HTMLElement): void {
    for (const property of Array.from(element.style ?? [])) {
      const token = property.slice(2);
      const isPruned = property.startsWith('--') && this.#missing.has(token);
      if (!isPruned || nearestProvider(element) !== this.#host) continue;
      this.#missing.delete(token);
      this.#reported.add(token);
      const message =
        `A style attribute sets ${property}, but the rules that use it were pruned, as the theme ` +
        `has no such token. Add keep="${token}" to the provider, or native for a library's CSS`;
      dispatchError(this.#host, new ThemeError('pruned-property', message, { token }));
    }
  }
}
