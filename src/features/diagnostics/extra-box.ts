import { ThemeError } from '../../core/errors.js';
import { flatAncestry } from '../../dom/tree.js';
import type { ProviderHost } from '../../provider/state.js';

/** A provider that wraps an app becomes the one item of the layout that its children were in. */
export function extraBoxProblem(host: ProviderHost): ThemeError | undefined {
  if (!host.global || host.contents) return;
  for (const element of flatAncestry(host)) {
    const { display } = getComputedStyle(element);
    if (element === host) {
      if (display === 'contents' || display === 'none') return;
    } else if (display !== 'contents') {
      const [layout] = /flex|grid/.exec(display) ?? [];
      const message =
        `The global provider is an item of the ${layout} layout of <${element.localName}>, so its ` +
        'children are not. Add the attribute contents to the provider';
      return layout ? new ThemeError('extra-box', message) : undefined;
    }
  }
}
