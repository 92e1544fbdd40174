import { classesFor } from '../../choice/attributes.js';
import type { ThemeChoiceOptions } from '../../choice/options.js';
import { isChoosable, SYSTEM } from '../../choice/theme-set.js';
import { obtain } from '../../core/cache.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { withKeyframeEnds } from '../../features/native/keyframes.js';
import { importUrlsOf } from '../../features/shared/loading/imports.js';
import { hasTokenInCondition } from './axes/cascaded.js';
import { choiceOptionsOf } from './choice-options.js';
import { headAndBlock, rulesWithoutSelector } from './nest.js';
import { cssTextOf } from './options.js';
import { chainOf, followsPage, reportTo, type Provider } from './provider.js';
import type { RenderedState } from './styles.js';
import { dependsOnVisitor, type ThemeAttribute } from './theme-attributes.js';
import type { Visit } from './visits.js';

const needsElement = (problem: string): ThemeError =>
  new ThemeError('invalid-option', `With standalone, ${problem}`);

/** Whether a stylesheet selects by one of these attributes. */
function selectsBy(css: string, { attributes, visits, texts }: ThemeAttribute): boolean {
  const words = (pattern: RegExp): Set<string | undefined> =>
    new Set([...css.matchAll(pattern)].map(([, word]) => word));
  const [classes, names] = [words(/\.([\w-]+)/g), words(/\[\s*([\w-]+)/g)];
  return attributes.some((name) =>
    name === 'class'
      ? visits.some(
          ({ result }) => !!result && classesFor(result, texts).some((each) => classes.has(each)),
        )
      : names.has(name),
  );
}

/** What the page knows an at-rule by. A font's name is inside its block. */
function nameOf(rule: string): string {
  const [head, inner = ''] = headAndBlock(rule);
  const [, family = ''] = /font-family\s*:([^;]*)/i.exec(inner) ?? [];
  return `${withKeyframeEnds(head, () => '').trim()}${/^@font-face/i.test(head) ? ` ${family.trim()}` : ''}`;
}

/** No selector can switch an at-rule, so those of one name have to be the same in every theme. */
function checkSharedRules(states: RenderedState[]): void {
  const styles = [...new Set(states.map(({ written }) => written))];
  const { printTheme } = states[0]!.config.options;
  const varying = [...styles[0]!.pieces.entries()]
    .filter(([index, piece]) => styles.some(({ pieces }) => pieces[index] !== piece))
    .map(([index]) => index);
  const textsByName = new Map<string, string[]>();
  for (const { pieces, keyframeSuffix, nameSuffix } of styles) {
    const own = new Map<string, string>();
    for (const rule of varying.flatMap((index) => rulesWithoutSelector(pieces[index]!))) {
      const name = nameOf(rule);
      // A name with a suffix is one theme's own, and so is every page that is printed in light.
      const isOwn = [keyframeSuffix, nameSuffix].some((suffix) => suffix && name.includes(suffix));
      if (!isOwn && (printTheme === 'current' || !/^@page/i.test(name)))
        own.set(name, (own.get(name) ?? '') + rule);
    }
    own.forEach((text, name) => obtain(textsByName, name, () => []).push(text));
  }
  textsByName.forEach((texts, name) => {
    // A font that a theme lacks does no harm until that theme asks for it.
    const isMissed = texts.length < styles.length && !/^@font-face/i.test(name);
    if (isMissed || texts.some((text) => text !== texts[0]))
      throw needsElement(
        `nothing can switch ${name}, which differs between themes or the values of an axis: give each version a name of its own, and choose that name with a token`,
      );
  });
}

/** Whether an outer rule may apply under the outer provider's theme, and not under this one's. */
function dependsOnTheme({ sheet }: Provider, { axes, config, written }: RenderedState): boolean {
  const { text } = sheet;
  return (
    hasTokenInCondition(sheet) ||
    (!!config.options.native && /prefers-color-scheme/i.test(text)) ||
    written.missing.some(
      (name) => (axes || config.outerNames!.includes(name)) && text.includes(`--${name}`),
    )
  );
}

/** With these options the CSS is right until a `ThemeChoice` says what the element would not. */
function reportChoices(provider: Provider, states: RenderedState[]): void {
  const { options, outer, theme, themeSet } = provider;
  const problem =
    (options.selector &&
      chainOf(outer).some((each) => states.some((state) => dependsOnTheme(each, state))) &&
      'the outer CSS has rules that apply only under some themes, and they cannot leave out an inner selector: use attributes in place of selector') ||
    (outer &&
      options.storageKey &&
      'an inner provider with a storageKey shows what its ThemeChoice asks for, and never the outer theme: leave out storageKey or outer') ||
    (options.storageKey &&
      states.some(({ requested, forcedTheme }) => !requested && !forcedTheme) &&
      'a ThemeChoice starts with the system theme, where the element under native starts with none: give a defaultTheme') ||
    (followsPage(provider) &&
      isObject(theme) &&
      themeSet.themes.size &&
      'nothing switches away from tokens that are given as theme: put them among the themes, and give their name');
  if (problem) reportTo(provider)(needsElement(problem));
}

/** Throws if the options ask for something that only the element can do. */
export function checkStandalone(
  provider: Provider,
  visits: Visit<RenderedState>[],
  written: ThemeAttribute[],
): void {
  const { options, outer, sheet } = provider;
  if (outer && !outer.options.standalone)
    throw needsElement('the outer provider has to be standalone too');
  if (options.portals)
    throw needsElement('nothing watches for portals: give each the attributes of the provider');
  const [url] = importUrlsOf(sheet);
  if (url) throw needsElement(`nothing loads @import ${url}: put that file's text into css`);
  const states = visits.map(({ result }) => result);
  reportChoices(provider, states);
  checkSharedRules(states);
  if (options.global) return;
  // `ThemeChoice` writes its attributes on `<html>`, which is outside the scope.
  const css = chainOf(provider)
    .map((each) => cssTextOf(each.options))
    .join('');
  const { native, isolate } = visits[0]!.result.config.options;
  const [outermost, ...inner] = chainOf(provider);
  const followsPageTheme = inner.every(
    ({ theme, defaultTheme, axisValues }) =>
      ![theme, defaultTheme, ...axisValues.values()].includes(SYSTEM),
  );
  // The outer CSS sees an inner provider as it does any element, unless `<html>` has the same value.
  const isSeen = native || (outer && !(outermost!.options.global && followsPageTheme));
  const onHost = isSeen ? css : (css.match(/:(host\(|root|scope)[^{,]*/g) ?? []).join();
  // Under `native`, a mode on `<html>` counts for the provider too.
  const takesMode = native && !isolate && followsPageTheme;
  // With a `selector`, the markup that has the scheme's attribute is the page's own.
  const followsScheme = options.selector && !outer;
  const needed = written.find(
    (each) =>
      dependsOnVisitor(each) &&
      !((takesMode || followsScheme) && each.isScheme) &&
      selectsBy(onHost, each),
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
