import { ThemeError, warn } from '../../core/errors.js';
import { hash } from '../../core/hash.js';
import { SYSTEM } from '../../themes/choice.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import type { Style } from '../../themes/style.js';
import { withSitePaths } from './addresses.js';
import { attributesFor, schemeAttributes } from './attributes.js';
import { casesOf } from './cases.js';
import { rawTextElement, safeInStyle } from './html.js';
import { lookFor } from './look.js';
import type { RenderedTheme, RenderThemeOptions } from './options.js';
import { chainOf, readProvider, type Provider } from './provider.js';
import { fontRules, themeRules } from './rules.js';
import { everyVisit } from './visits.js';

/** What each result was made from, for the providers that name it as their `outer`. */
const providers = new WeakMap<RenderedTheme, Provider>();

function outerOf({ outer }: RenderThemeOptions): Provider | undefined {
  if (outer && !providers.has(outer))
    throw new ThemeError('invalid-option', 'outer must be the object that renderTheme returned');
  return outer && providers.get(outer);
}

/**
 * It depends on nothing but the input, so a client that renders again gets the same one. It starts
 * with the outer provider's, whose rules leave out elements with such ids. Every selector repeats
 * it, so it is short, and a name that needs no quotes.
 */
function idOf({ outer, sheet }: Provider, attributes: object, styles: Style[]): string {
  const contents = styles.map(({ variablePart }) => hash(variablePart));
  const own = hash(JSON.stringify([{ ...attributes, css: sheet.textHash() }, contents])).slice(
    2,
    10,
  );
  return `${outer ? `${outer.id}-` : 't'}${own}`;
}

/** Renders what a `<theme-provider>` would, so that the page is right before, or without, it. */
export function renderTheme(options: RenderThemeOptions = {}): RenderedTheme {
  const outer = outerOf(options);
  const provider = readProvider(options, outer);
  const storable = [...new Set([SYSTEM, ...provider.catalog.themes.keys()])].filter(Boolean);
  const visits = everyVisit((ask) => lookFor(provider, storable, ask));
  const styles = [...new Map(visits.map(({ result: { style } }) => [style.key, style])).values()];

  for (const problem of styles.flatMap(({ problems }) => problems))
    provider.problems.set(problem.message, problem);
  for (const [message, problem] of provider.problems)
    if (!outer?.problems.has(message)) (options.onError ?? warn)(problem);

  const onScreen = visits.filter(
    ({ answers }) =>
      !answers.some(({ question, value }) => question.about === 'medium' && value === 'print'),
  );
  const attributes = {
    ...attributesFor(options),
    ...schemeAttributes(onScreen.map(({ result }) => result)),
  };
  provider.id = idOf(provider, attributes, styles);

  const cases = casesOf(visits);
  const rules = fontRules(cases) + themeRules(provider, cases);
  const hasFiles = chainOf(provider).some((each) => each.options.src || each.options.themesSrc);
  const css = safeInStyle(hasFiles ? withSitePaths(rules) : rules);
  const rendered = {
    attributes: { ...attributes, [SERVER_ATTRIBUTE]: provider.id },
    css,
    html: rawTextElement('style', css, options.nonce),
  };
  providers.set(rendered, provider);
  return rendered;
}
