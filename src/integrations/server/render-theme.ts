import { ThemeError, warn } from '../../core/errors.js';
import { hash } from '../../core/hash.js';
import { SERVER_ATTRIBUTE, SERVER_ID_START } from '../../core/server-attribute.js';
import { reportUnknownOptions } from '../../core/unknown-options.js';
import { fontRules } from '../../features/files/server.js';
import { withSitePaths } from './addresses.js';
import { attributesFor } from './attributes.js';
import { rawTextElement, safeInStyle } from './html.js';
import type { Chunk } from './nest.js';
import { OPTION_NAMES, type RenderedTheme, type RenderThemeOptions } from './options.js';
import { chainOf, readProvider, reportTo, type Provider } from './provider.js';
import { themeRules } from './rules.js';
import { withSelector } from './selector/options.js';
import { followSchemeAttribute } from './selector/scheme.js';
import { selectorStyle } from './selector/style.js';
import { tenantStyle } from './selector/tenants.js';
import { rulesHashOf } from './stand-ins.js';
import { checkStandalone, choiceFor } from './standalone.js';
import { renderStyles, type RenderedState } from './styles.js';
import { knownAttributes, leftToScript, themeAttributesOf } from './theme-attributes.js';
import type { Visit } from './visits.js';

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
function idOf({ outer, sheet }: Provider, attributes: object, states: RenderedState[]): string {
  const contents = [...new Set(states.map(({ style }) => rulesHashOf(style)))];
  const own = hash(JSON.stringify([{ ...attributes, css: sheet.textHash() }, contents])).slice(
    2,
    10,
  );
  return `${outer ? `${outer.id}-` : SERVER_ID_START}${own}`;
}

function inputsForSelector(provider: Provider): Provider['adjustInputs'] {
  const hooks = selectorStyle(provider);
  return (inputs, ask) => {
    inputs.hooks = [hooks, ...inputs.hooks, tenantStyle];
    followSchemeAttribute(inputs, provider, ask);
  };
}

/** Returns the provider's attributes other than its id, and the rules that go with them. */
function attributesAndRules(
  provider: Provider,
  visits: Visit<RenderedState>[],
): [Record<string, string>, () => Chunk[]] {
  const { options } = provider;
  const { result: state } = visits.at(-1)!;
  const written = themeAttributesOf(provider, visits);
  const known = options.global ? {} : knownAttributes(written);
  if (options.standalone) {
    checkStandalone(provider, visits, written);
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
  const outer = outerOf(options);
  const provider = readProvider(withSelector(options, outer?.options), outer);
  const { standalone, selector, global, onError = warn } = provider.options;
  if (selector) provider.adjustInputs = inputsForSelector(provider);
  reportUnknownOptions('renderTheme', options, OPTION_NAMES, reportTo(provider));
  const visits = renderStyles(provider);
  const states = visits.map(({ result }) => result);
  const [attributes, attributeRules] = attributesAndRules(provider, visits);
  provider.id = idOf(provider, standalone ? attributesFor(options) : attributes, states);

  const rules =
    fontRules(states, standalone ? reportTo(provider) : undefined) +
    themeRules(provider, visits, attributeRules());
  // The default visit is the last, and its order of first use is the one to keep.
  const written = [...new Set(states.map((state) => state.written))].reverse();
  for (const { problems } of written) problems.forEach(reportTo(provider));
  for (const [message, problem] of provider.problems)
    if (!outer?.problems.has(message)) onError(problem);

  const bases = chainOf(provider).flatMap(({ sheet, themesUrl }) =>
    [sheet.url ?? [], themesUrl ?? []].flat(),
  );
  const css = safeInStyle(withSitePaths(rules, bases));
  const rendered = {
    attributes:
      selector || (standalone && global && !outer)
        ? {}
        : { ...attributes, [SERVER_ATTRIBUTE]: provider.id },
    css,
    html: rawTextElement('style', css, options.nonce),
    missing: [...new Set(written.flatMap(({ missing }) => missing))],
    ...(standalone && { choice: choiceFor(provider) }),
  };
  providers.set(rendered, provider);
  return rendered;
}
