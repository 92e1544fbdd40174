import { ThemeError } from '../../core/errors.js';
import type { ReaderExtension, Role, SelectorTraits } from '../../core/prefix/host.js';
import {
  appendable,
  isSiblingCombinator,
  piecesOf,
  splitLeading,
  type Leading,
} from '../../core/prefix/selector.js';
import { stylesOf, type Patch } from '../../provider/apply.js';
import { dispatchError } from '../../provider/events.js';
import type { FeatureHooks } from '../../provider/features.js';
import { ThemeContext } from '../../provider/lit-context.js';
import {
  asScope,
  Scope,
  scopeAround,
  scopeOf,
  scopes,
  type ElementState,
} from '../../provider/nesting.js';
import { removeStyles } from '../../provider/update.js';
import type { StyleConfig, StyleHooks } from '../../style/config.js';
import { styleFor } from '../../style/style.js';
import { inclusiveReader } from '../shared/readers.js';
import { varied } from '../shared/rules.js';

/** A portal is content as well as a root: `.dialog` matches it, and so does `body .dialog`. */
const portalReader: ReaderExtension = (Reader) =>
  class extends Reader {
    protected override confine(selector: string, traits: SelectorTraits): string {
      return super.confine(selector, { ...traits, hasRootReadings: false });
    }

    protected override contentAfter(leading: Leading, role: Role): string[][] {
      const ways = super.contentAfter(leading, role);
      const { compound, combinator, rest } = splitLeading(leading.next);
      if (!compound.length || isSiblingCombinator(combinator)) return ways;
      return [...ways, [...compound.map(appendable), ...piecesOf(rest)]];
    }
  };

const portalStyle: StyleHooks = {
  name: 'portal',
  compile: () => ({ readers: [inclusiveReader, portalReader] }),
};

/** That of an inner provider with no inputs of its own. */
const portalConfig = (config: StyleConfig, hasInnerScopes: boolean): StyleConfig => ({
  ...config,
  hooks: [portalStyle, ...config.hooks],
  environment: { ...config.environment, hasInnerScopes },
  levels: [...config.levels, { sheets: [] }],
  isPortal: true,
  tokensInShadow: false,
});

const contexts = new WeakMap<Scope, ThemeContext>();

/** Puts a portal's sheet after that of an unrelated provider which it lies in. */
function orderSheet(patch: Patch): void {
  const { scope, rules } = patch;
  // A portal such as `<body>` holds its own provider, and is then the outer of the two.
  const holdsOuter = scope.element.contains(scope.outer!.element);
  if (holdsOuter) patch.marks = [];
  const around = asScope(scopeAround(scope.element));
  const depth = holdsOuter
    ? 0
    : Math.max(rules.order.depth, around ? stylesOf(around).depth + 1 : 0);
  if (depth !== rules.order.depth)
    patch.rules = varied(rules, `${depth}`, { order: { ...rules.order, depth } });
}

function portalState(state: ElementState, hasInnerScopes: boolean): ElementState {
  const config = portalConfig(state.config, hasInnerScopes);
  const features: FeatureHooks[] = [
    { name: 'portals', beforeApply: orderSheet },
    ...state.features,
  ];
  return { ...state, features, config, style: styleFor(config) };
}

/** Themes `element` as part of `home`. Gives the function to stop. */
export function attachPortal(home: Scope, element: Element): () => void {
  const earlier = scopeOf(element);
  if (earlier?.isProvider) throw new ThemeError('invalid-option', 'A provider cannot be a portal');
  if (earlier) detach(earlier);
  const portal = new Scope(element, home.provider, {
    computeState: (outer, hasInnerScopes) => portalState(outer ?? home.peek(), hasInnerScopes),
    announce: ({ detail }) =>
      contexts.get(portal)!.provide(detail, (problem) => dispatchError(home.provider, problem)),
  });
  contexts.set(portal, new ThemeContext(element, () => home.peek().detail));
  portal.link(home);
  portal.relinkInner();
  contexts.get(portal)!.open();
  home.provider.requestUpdate();
  return () => detach(portal);
}

function detach(portal: Scope): void {
  if (!portal.outer) return;
  scopes.delete(portal.element);
  contexts.get(portal)!.close();
  portal.link();
  removeStyles(portal);
  portal.relinkInner();
  // An update tells the switchers inside that they have another provider.
  portal.provider.requestUpdate();
}
