import { ThemeError } from '../../../core/errors.js';
import { styleFor } from '../../../themes/style.js';
import { ThemeContext } from '../effects/context.js';
import { painterOf } from '../effects/painter.js';
import type { LiveLook } from '../host.js';
import { Region, regionOf } from '../tree/region.js';
import { regions } from '../tree/registry.js';

const contexts = new WeakMap<Region, ThemeContext>();

/** That of an inner provider with no inputs of its own. */
function portalLook(look: LiveLook, isConfined: boolean): LiveLook {
  const levels = [...look.input.levels, { sheets: [] }];
  const input = { ...look.input, levels, isConfined, isPortal: true, hasShadow: false };
  return { ...look, boundary: 'portal', input, style: styleFor(input) };
}

/** Themes `element` as part of `home`. Gives the function to stop. */
export function attachPortal(home: Region, element: Element): () => void {
  const earlier = regionOf(element);
  if (earlier && !earlier.isPortal)
    throw new ThemeError('invalid-option', 'A provider cannot be a portal');
  if (earlier) detach(earlier);
  const portal = new Region(element, home.provider, {
    resolve: (outer, isConfined) => portalLook(outer ?? home.peek(), isConfined),
    afterPaint: ({ state }) => contexts.get(portal)!.provide(state),
  });
  contexts.set(portal, new ThemeContext(element, () => home.peek().state));
  portal.link(home);
  portal.relinkInner();
  contexts.get(portal)!.open();
  home.provider.requestUpdate();
  return () => detach(portal);
}

function detach(portal: Region): void {
  if (!portal.outer) return;
  regions.delete(portal.element);
  contexts.get(portal)!.close();
  portal.link();
  painterOf(portal).clear();
  portal.relinkInner();
  // A paint tells the switchers inside that they have another provider.
  portal.provider.requestUpdate();
}
