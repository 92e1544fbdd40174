import { HIDDEN_BY_REACT } from '../../../choice/forcing.js';
import { SERVER_ATTRIBUTE } from '../../../core/server-attribute.js';
import { HYDRATED_ATTRIBUTE } from '../../../provider/marks.js';
import { connectedProviders } from '../../../provider/nesting.js';

const UNHYDRATED_GLOBAL = `[global][${SERVER_ATTRIBUTE}]:not([${HYDRATED_ATTRIBUTE}])`;

/**
 * `<Activity>` can hide a route that has not hydrated, and so has no component to release its global
 * provider. The provider around the route does it instead. Returns a function that stops this.
 */
export function releaseHiddenRoutes(outer: Element): () => void {
  const observer = new MutationObserver(() => {
    const waiting = [...connectedProviders].filter((each) => each.matches(UNHYDRATED_GLOBAL));
    for (const each of waiting)
      if (outer.contains(each)) each.global = !each.closest(HIDDEN_BY_REACT);
    // Until the document is complete, a server may stream more routes.
    if (!waiting.length && outer.ownerDocument.readyState === 'complete') observer.disconnect();
  });
  observer.observe(outer, { subtree: true, attributeFilter: ['style'] });
  return () => observer.disconnect();
}
