import { isChoosable } from '../../choice/theme-set.js';
import type { ThemeChoiceOptions } from '../../choice/options.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { importUrlsOf } from '../../features/shared/loading/imports.js';
import type { ProviderState } from '../../style/state.js';
import { choiceOptionsOf } from './choice-options.js';
import { cssTextOf } from './options.js';
import { chainOf, type Provider } from './provider.js';
import { dependsOnVisitor, type ThemeAttribute } from './theme-attributes.js';

const needsElement = (problem: string): ThemeError =>
  new ThemeError('invalid-option', `With standalone, ${problem}`);

/** Whether a stylesheet selects by one of these attributes. */
function selectsBy(css: string, { attributes, visits }: ThemeAttribute): boolean {
  const words = (pattern: RegExp): Set<string | undefined> =>
    new Set([...css.matchAll(pattern)].map(([, word]) => word));
  const [classes, names] = [words(/\.([\w-]+)/g), words(/\[\s*([\w-]+)/g)];
  return attributes.some((name) =>
    name === 'class' ? visits.some(({ result }) => classes.has(result)) : names.has(name),
  );
}

/** Throws if the options ask for something that only the element can do. */
export function checkStandalone(
  provider: Provider,
  state: ProviderState,
  written: ThemeAttribute[],
): void {
  const { options, outer, sheet } = provider;
  if (outer && !outer.options.standalone)
    throw needsElement('the outer provider has to be standalone too');
  if (options.portals)
    throw needsElement('nothing watches for portals: give each the attributes of the provider');
  const [url] = importUrlsOf(sheet);
  if (url) throw needsElement(`nothing loads @import ${url}: put that file's text into css`);
  if (options.global) return;
  // `ThemeChoice` writes its attributes on `<html>`, which is outside the scope.
  const css = chainOf(provider)
    .map((each) => cssTextOf(each.options))
    .join('');
  const { native } = state.config.options;
  const onHost = native ? css : (css.match(/:(host\(|root|scope)[^{,]*/g) ?? []).join();
  const needed = written.find(
    (each) => dependsOnVisitor(each) && !(native && each.isScheme) && selectsBy(onHost, each),
  );
  if (needed)
    throw needsElement(
      `nothing writes ${needed.attributes.join(' or ')} on the provider, and the CSS selects by it: use global, or tokens`,
    );
}

/** The options for the `ThemeChoice` that switches a provider's CSS. */
export function choiceFor({ options, themeSet, axisValues }: Provider): ThemeChoiceOptions {
  if (isObject(options.storage))
    throw needsElement("choice is JSON: give the app's own storage to ThemeChoice itself");
  const known = (name: unknown): string | undefined =>
    isChoosable(name as string, themeSet) ? (name as string) : undefined;
  // A scoped provider's `theme`, `forcedTheme` and `axes` concern it alone, and not the page.
  const onPage = options.global && {
    theme: known(options.theme),
    forcedTheme: known(options.forcedTheme),
    axes: Object.fromEntries(axisValues),
  };
  const own = { theme: undefined, forcedTheme: undefined, axes: undefined, ...onPage };
  return choiceOptionsOf(
    { ...options, ...own, defaultTheme: known(options.defaultTheme) },
    themeSet,
  );
}
