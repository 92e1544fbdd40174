import {
  choiceScript,
  rootPart,
  scriptDataOf,
  scriptFor,
} from '../../choice/first-paint/script.js';
import { compact, type ScriptProps } from '../../choice/first-paint/source.js';
import { storedChoiceScript } from '../../choice/first-paint/stored.js';
import { parseOptions } from '../../choice/options.js';
import { checkThemeName } from '../../choice/theme-set.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { SERVER_ATTRIBUTE } from '../../core/server-attribute.js';
import { reportUnknownOptions } from '../../core/unknown-options.js';
import { choiceOptionsOf, type ChoiceOptions } from './choice-options.js';
import { rawTextElement } from './html.js';
import { OPTION_NAMES } from './options.js';
import { WRITE_PROPERTY, WRITES_ATTRIBUTE } from './theme-attributes.js';

/** The provider's options that bear on the first paint, and the script's own. */
export interface ThemeScriptOptions extends ChoiceOptions {
  /** Writes the attributes on `<html>` at once, for a global provider that comes later. */
  global?: boolean;
  /** Makes the script for a page with a `ThemeChoice` and no element. It also sets `color-scheme`. */
  standalone?: boolean;
  /** The nonce of the `<script>` element, for a Content Security Policy. */
  nonce?: string;
  /** Further attributes of the `<script>` element, such as `{ 'data-cfasync': 'false' }`. */
  scriptProps?: ScriptProps;
  /** Returns the code alone, for a framework that writes the `<script>` element itself. */
  codeOnly?: boolean;
}

/** An app may give it the very options that it gives `renderTheme`. */
const KNOWN_OPTIONS = { ...OPTION_NAMES, scriptProps: true, codeOnly: true } as const;

function attributeScript(options: ThemeScriptOptions): string {
  const choice = choiceOptionsOf(options);
  if (options.standalone) {
    // The script is most often made at build time, where a mistyped name should stop the build.
    const parsed = parseOptions(choice);
    for (const name of [choice.defaultTheme, choice.forcedTheme])
      if (name) checkThemeName(parsed.themeSet, name);
    return choiceScript(choice, parsed);
  }
  // A provider may have themes that the script was not told of.
  const plan = scriptDataOf(
    choice,
    parseOptions({ themes: choice.themes, storage: options.storage }),
  );
  const attributes = [
    plan.schemeAttribute,
    plan.themeAttribute,
    ...plan.axes.map(({ attribute }) => attribute),
  ];
  if (!attributes.flat().length && !(options.global && plan.forcedTheme)) return '';
  return scriptFor({ ...plan }, options.global ? `{${rootPart(plan)}}` : '', PROVIDERS_PART);
}

/**
 * Returns an inline script that goes ahead of the provider, so that the first paint has the right
 * theme.
 */
export function themeScript(options: ThemeScriptOptions): string {
  reportUnknownOptions('themeScript', options, KNOWN_OPTIONS);
  const code = options ? storedChoiceScript(options) + attributeScript(options) : '';
  if (!code && !(options?.storageKey && isObject(options.storage)))
    throw new ThemeError(
      'invalid-option',
      'themeScript needs a storageKey, or an attribute to write such as schemeAttribute',
    );
  const { codeOnly, nonce, scriptProps } = options;
  return codeOnly ? code : rawTextElement('script', code, nonce, scriptProps);
}

/**
 * This part of the first-paint script writes each provider's attributes as the parser reaches it.
 * The server's rules have already worked out their values, so it reads those from the computed
 * style. For a provider without such rules it chooses by name. It runs once more at the end of the
 * document, because the last elements may not have reached the observer.
 */
const PROVIDERS_PART = compact(`
  const seen = new Set;
  const writeAll = () => {
    for (const provider of page.querySelectorAll("[scheme-attribute],[theme-attribute],[${WRITES_ATTRIBUTE}]")) {
      if (seen.has(provider) || provider.scheme) continue;
      seen.add(provider);
      const read = (attribute) => provider.getAttribute(attribute);
      const namesIn = (attribute) => read(attribute)?.match(/\\S+/g) || [];
      const isOurs = (attribute, names) => names.length && namesIn(attribute) + "" == names;
      const isGlobal = read("global") != null, target = {};
      const style = read("${SERVER_ATTRIBUTE}") && getComputedStyle(provider);
      const given = [isGlobal && forced, read("forced-theme"), read("theme")];
      const name = nameFor(choose(given, read("default-theme")), provider);
      let pairs = plan.attributeValues;
      try {
        pairs = Object.entries(JSON.parse(provider.closest("[attribute-values]").getAttribute("attribute-values")))
      } catch {}
      const writes = JSON.parse(read("${WRITES_ATTRIBUTE}") || "[]");
      if (isOurs("scheme-attribute", plan.schemeAttribute) && !writes.some(([, , , isScheme]) => isScheme)) {
        const scheme = style && style.getPropertyValue("--tp-scheme").trim();
        add(target, plan.schemeAttribute, scheme || themes.get(name) || "", ["light", "dark"], pairs)
      }
      if (!style && isOurs("theme-attribute", plan.themeAttribute))
        add(target, plan.themeAttribute, name, [...themes.keys()], pairs);
      writes.forEach(([attributes, values, pairs], index) => {
        const value = values[style.getPropertyValue("${WRITE_PROPERTY}" + index).trim()];
        value && add(target, attributes, value, values, pairs)
      });
      write(isGlobal ? root : provider, target)
    }
  };
  const observer = new MutationObserver(writeAll);
  observer.observe(page, { childList: true, subtree: true });
  addEventListener("DOMContentLoaded", () => { observer.disconnect(); writeAll() })
`);
