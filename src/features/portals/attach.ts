import { ThemeError } from '../../core/errors.js';
import { painterOf, type Painting } from '../../provider/apply.js';
import { ThemeContext } from '../../provider/context.js';
import { dispatchError } from '../../provider/events.js';
import type { FeatureHooks } from '../../provider/features.js';
import { asRegion, Region, regionAround, regionOf, regions } from '../../provider/scope.js';
import type { LiveLook } from '../../provider/state.js';
import { unpaint } from '../../provider/update.js';
import { styleFor } from '../../style/style.js';
import { varied } from '../shared/rules.js';
import { portalInput } from './style.js';

const contexts = new WeakMap<Region, ThemeContext>();

/** Puts a portal's sheet after that of an unrelated provider which it lies in. */
function orderSheet(painting: Painting): void {
  const { region, rules } = painting;
  // A portal such as `<body>` holds its own provider, and is then the outer of the two.
  const holdsOuter = region.element.contains(region.outer!.element);
  if (holdsOuter) painting.marks = [];
  const around = asRegion(regionAround(region.element));
  const depth = holdsOuter
    ? 0
    : Math.max(rules.order.depth, around ? painterOf(around).depth + 1 : 0);
  if (depth !== rules.order.depth)
    painting.rules = varied(rules, `${depth}`, { order: { ...rules.order, depth } });
}

function portalLook(look: LiveLook, isConfined: boolean): LiveLook {
  const input = portalInput(look.input, isConfined);
  const features: FeatureHooks[] = [{ name: 'portals', beforePaint: orderSheet }, ...look.features];
  return { ...look, features, input, style: styleFor(input) };
}

/** Themes `element` as part of `home`. Gives the function to stop. */
export function attachPortal(home: Region, element: Element): () => void {
  const earlier = regionOf(element);
  if (earlier?.isProvider) throw new ThemeError('invalid-option', 'A provider cannot be a portal');
  if (earlier) detach(earlier);
  const portal = new Region(element, home.provider, {
    resolve: (outer, isConfined) => portalLook(outer ?? home.peek(), isConfined),
    afterPaint: ({ state }) =>
      contexts.get(portal)!.provide(state, (problem) => dispatchError(home.provider, problem)),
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
  unpaint(portal);
  portal.relinkInner();
  // A paint tells the switchers inside that they have another provider.
  portal.provider.requestUpdate();
}
