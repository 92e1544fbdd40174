import { onlyTexts } from '../../core/entries.js';
import { OPT_OUT_META } from '../../core/opt-out.js';
import { SCHEMES, type Scheme } from '../../core/scheme.js';
import { attributeNames, readAttributeValues, WRITTEN_AHEAD } from '../attributes.js';
import { readAxesInput } from '../axes.js';
import { EARLY_FORCED_META, FORCED_META } from '../forcing.js';
import { choiceMetaName } from '../meta-tags.js';
import type { ParsedOptions, ThemeChoiceOptions } from '../options.js';
import { resolveAxis } from '../resolve.js';
import { storageKeyFor } from '../storage.js';
import { schemeOf, systemTheme } from '../theme-set.js';
import { compact, literalOf } from './source.js';

/** The JSON from which the first-paint script works out the same answer as `resolve`. */
export interface ScriptData {
  key: string;
  /** Each theme with its scheme. */
  themes: [name: string, scheme?: Scheme][];
  /** The themes for the system's light and dark modes. */
  pair: (string | undefined)[];
  forcedTheme?: string;
  theme?: string;
  defaultTheme?: string;
  darkSelector?: string;
  schemeAttribute: string[];
  themeAttribute: string[];
  attributeValues?: [name: string, text?: string][];
  axes: AxisData[];
}

interface AxisData {
  key: string;
  values: [name: string, media?: string][];
  given?: string;
  fallback: string;
  attribute: string[];
}

export function scriptDataOf(
  options: ThemeChoiceOptions,
  { themeSet, axes }: ParsedOptions,
): ScriptData {
  const { storageKey, forcedTheme, theme, defaultTheme, darkSelector } = options;
  const given = readAxesInput(options.axes);
  const texts = [...readAttributeValues(options.attributeValues)];
  return {
    key: storageKeyFor(storageKey),
    themes: [...themeSet.themes.keys()].map((name) => [name, schemeOf(themeSet, name)]),
    pair: SCHEMES.map((scheme) => systemTheme(themeSet, () => scheme)),
    ...onlyTexts({ forcedTheme, theme, defaultTheme, darkSelector }),
    schemeAttribute: attributeNames(options.schemeAttribute),
    themeAttribute: attributeNames(options.themeAttribute),
    ...(texts.length && { attributeValues: texts }),
    axes: [...axes].map(([name, axis]) => ({
      key: storageKeyFor(storageKey, name),
      values: [...axis.values].map(([value, { media }]) => (media ? [value, media] : [value])),
      given: given.get(name),
      fallback: resolveAxis({ axis, matches: () => false }).value,
      attribute: attributeNames(axis.attribute),
    })),
  };
}

/**
 * The script's copy of the rule in `resolve.ts`, and of `addAttributes`. It cannot import them, so
 * `resolve.slow.js` and `attribute-values.test.js` in `test/choice` hold each pair to one answer.
 */
const SHARED = compact(`
  const page = document, root = page.documentElement, themes = new Map(plan.themes);
  const contentsOf = (name) => [...page.getElementsByName(name)].map((meta) => meta.content);
  const noted = (key) => contentsOf("${choiceMetaName('')}" + key).pop();
  const note = (key, content) => {
    const name = "${choiceMetaName('')}" + key;
    for (const meta of [...page.getElementsByName(name)]) meta.remove();
    page.head.append(Object.assign(page.createElement("meta"), { name, content }))
  };
  const add = (target, attributes, value, values, pairs) => {
    const texts = new Map(pairs);
    const classesFor = (name) => (texts.get(name) ?? name.replace(/\\s/g, "-")).match(/\\S+/g) || [];
    for (const attribute of attributes) {
      if (attribute != "class") target[attribute] = texts.get(value) ?? value;
      else for (const each of [value, ...values])
        for (const name of classesFor(each)) target["." + name] ||= each == value
    }
  };
  const write = (element, target) => {
    element.${WRITTEN_AHEAD} = "script";
    for (const [name, value] of Object.entries(target)) {
      if (name[0] == ".") element.classList.toggle(name.slice(1), value);
      else if (value) element.setAttribute(name, value);
      else element.removeAttribute(name)
    }
  };
  const isKnown = (name) => name == "system" || themes.has(name);
  const isDark = (element) => plan.darkSelector
    ? element.closest(plan.darkSelector) || page.body?.matches(plan.darkSelector)
    : matchMedia("(prefers-color-scheme:dark)").matches;
  const choose = (given, byDefault) => [...given, noted(plan.key), byDefault, "system"].find(isKnown);
  const nameFor = (asked, element) => asked == "system" ? plan.pair[+!!isDark(element)] : asked;
  const forced = [plan.forcedTheme, ...["${EARLY_FORCED_META}", "${FORCED_META}"].flatMap(contentsOf)].filter(isKnown).pop();
`);

/** This part writes the theme on `<html>`. Where no element follows, it also sets the scheme. */
const ON_ROOT = compact(`
  const asked = choose([forced, plan.theme], plan.defaultTheme), target = {};
  const name = nameFor(asked, root), scheme = themes.get(name) || "";
  if (forced || plan.standalone) note(plan.key, asked);
  add(target, plan.schemeAttribute, scheme, ["light", "dark"], plan.attributeValues);
  add(target, plan.themeAttribute, name, [...themes.keys()], plan.attributeValues);
  AXES;
  write(root, target);
  if (plan.standalone) {
    const staysLight = scheme == "light" && page.querySelector(plan.optOut);
    root.style.colorScheme = staysLight ? "only light" : scheme
  }
`);

const AXES_ON_ROOT = compact(`
  for (const axis of plan.axes) {
    const values = new Map(axis.values);
    const asked = [axis.given, noted(axis.key)].find((name) => name == "system" || values.has(name));
    const matching = axis.values.find(([, media]) => media && matchMedia(media).matches);
    if (asked && plan.standalone) note(axis.key, asked);
    add(target, axis.attribute, values.has(asked) ? asked : matching ? matching[0] : axis.fallback, [...values.keys()])
  }
`);

/** In `<head>`, the script runs before there is a `<body>` for `darkSelector` to match. */
const followingSelector = (part: string): string =>
  compact(`
    let wasDark;
    const show = () => { if (wasDark !== (wasDark = !!isDark(root))) { PART } };
    const follower = new MutationObserver(show);
    follower.observe(root, { attributes: true, childList: true, subtree: true });
    page.addEventListener("readystatechange", () => { follower.disconnect(); show() }, { once: true });
    show();
  `).replace('PART', () => part);

/** Joins `parts` into a script. They can use the names that `SHARED` declares. */
export const scriptFor = (plan: ScriptData & Record<string, unknown>, ...parts: string[]): string =>
  `((plan)=>{${[SHARED, ...parts].join(';')}})(${literalOf(plan)})`;

export function rootPart({ axes, darkSelector }: ScriptData): string {
  const part = ON_ROOT.replace('AXES;', axes.length ? AXES_ON_ROOT : '');
  return darkSelector ? followingSelector(part) : part;
}

/** Returns the code that shows a `ThemeChoice`'s theme before the first paint. */
export function choiceScript(options: ThemeChoiceOptions, parsed: ParsedOptions): string {
  const plan = scriptDataOf(options, parsed);
  return scriptFor({ ...plan, standalone: true, optOut: OPT_OUT_META }, rootPart(plan));
}
