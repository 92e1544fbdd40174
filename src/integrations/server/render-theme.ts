import { ThemeError, warn } from '../../core/errors.js';
import { hash } from '../../core/hash.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../../core/server-attribute.js';
import { fontRules } from '../../features/files/server.js';
import type { ProviderState } from '../../style/state.js';
import type { Style } from '../../style/style.js';
import { withSitePaths } from './addresses.js';
import { attributesFor } from './attributes.js';
import { cascadedAxes } from './axes/cascaded.js';
import { askingOnly } from './axes/choose.js';
import { combinedAxes } from './axes/combined.js';
import { rawTextElement, safeInStyle } from './html.js';
import { createSizeLimit } from './limits.js';
import type { Chunk } from './nest.js';
import type { RenderedTheme, RenderThemeOptions } from './options.js';
import { chainOf, readProvider, type Provider } from './provider.js';
import { themeRules } from './rules.js';
import { shortKeyOf } from './stand-ins.js';
import { checkStandalone, choiceFor } from './standalone.js';
import { stateFor } from './state.js';
import { knownAttributes, leftToScript, themeAttributesOf } from './theme-attributes.js';
import { everyVisit, type Visit } from './visits.js';

/** The provider behind each result, for the providers that name that result as their `outer`. */
const providers = new WeakMap<RenderedTheme, Provider>();

function outerOf({ outer }: RenderThemeOptions): Provider | undefined {
  if (outer && !providers.has(outer))
    throw new ThemeError('invalid-option', 'outer must be the object that renderTheme returned');
  return outer && providers.get(outer);
}

/**
 * The id depends only on the input, so a client that renders again gets the same one. It starts
 * with the outer provider's id, whose rules leave out such elements. Every selector repeats it, so
 * it is short and needs no quotes.
 */
function idOf({ outer, sheet }: Provider, attributes: object, styles: Style[]): string {
  const contents = styles.map(({ varying }) => hash(varying.join('\n')));
  const own = hash(JSON.stringify([{ ...attributes, css: sheet.textHash() }, contents])).slice(
    2,
    10,
  );
  return `${outer ? `${outer.id}-` : SERVER_ID_START}${own}`;
}

/** Lists every kind of visit, and the axes whose values are rendered in each combination. */
function visitsTo(provider: Provider): [visits: Visit<ProviderState>[], combined: Set<string>] {
  const visitsWith = (axes: Set<string>): Visit<ProviderState>[] => {
    const counted = createSizeLimit();
    return everyVisit((ask) => counted(stateFor(provider, askingOnly(axes, ask))));
  };
  const plain = visitsWith(new Set());
  const combined = combinedAxes(
    provider,
    plain.map(({ result }) => result),
  );
  return [combined.size ? visitsWith(combined) : plain, combined];
}

/** Returns the provider's attributes other than its id, and the rules that go with them. */
function attributesAndRules(
  provider: Provider,
  visits: Visit<ProviderState>[],
): [Record<string, string>, () => Chunk[]] {
  const { options } = provider;
  const { result: state } = visits.at(-1)!;
  const written = themeAttributesOf(provider, visits);
  const known = options.global ? {} : knownAttributes(written);
  if (options.standalone) {
    checkStandalone(provider, state, written);
    return [known, () => []];
  }
  const [forScript, rules] = leftToScript(written, provider);
  const { schemeAttribute } = state.config.options;
  const inherited = schemeAttribute && { 'scheme-attribute': schemeAttribute };
  return [{ ...attributesFor(options), ...inherited, ...known, ...forScript }, rules];
}

/**
 * Renders what a `<theme-provider>` would, so that the page is right before, or without, it. A server
 * does not know the visitor, so it writes every theme that one may get, each under a CSS condition.
 */
export function renderTheme(options: RenderThemeOptions = {}): RenderedTheme {
  const { standalone, global, onError = warn } = options;
  const outer = outerOf(options);
  const provider = readProvider(options, outer);
  const [visits, combined] = visitsTo(provider);
  const states = visits.map(({ result }) => result);
  const styles = [...new Map(states.map(({ style }) => [shortKeyOf(style), style])).values()];
  const [attributes, attributeRules] = attributesAndRules(provider, visits);
  provider.id = idOf(provider, standalone ? attributesFor(options) : attributes, styles);

  const rules =
    fontRules(states) +
    themeRules(provider, visits, cascadedAxes(provider, visits, combined), attributeRules());
  for (const problem of styles.flatMap(({ problems }) => problems))
    provider.problems.set(problem.message, problem);
  for (const [message, problem] of provider.problems)
    if (!outer?.problems.has(message)) onError(problem);

  const hasFiles = chainOf(provider).some((each) => each.options.src || each.options.themesSrc);
  const css = safeInStyle(hasFiles ? withSitePaths(rules) : rules);
  const rendered = {
    attributes:
      standalone && global && !outer ? {} : { ...attributes, [SERVER_ATTRIBUTE]: provider.id },
    css,
    html: rawTextElement('style', css, options.nonce),
    ...(standalone && { choice: choiceFor(provider) }),
  };
  providers.set(rendered, provider);
  return rendered;
}
