import {
  choiceScript,
  rootPart,
  scriptDataOf,
  scriptFor,
} from '../../choice/first-paint/script.js';
import { storedChoiceScript } from '../../choice/first-paint/stored.js';
import { parseOptions } from '../../choice/options.js';
import { checkThemeName } from '../../choice/theme-set.js';
import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { choiceOptionsOf, type ChoiceOptions } from './choice-options.js';
import { rawTextElement } from './html.js';
import { PROVIDERS_PART } from './provider-script.js';

/** The provider's options that bear on the first paint, and three of the script's own. */
export interface ThemeScriptOptions extends ChoiceOptions {
  /** Writes the attributes on `<html>` at once, for a global provider that comes later. */
  global?: boolean;
  /**
   * Makes the script for a page with a `ThemeChoice` and no element. It also sets `color-scheme`.
   */
  standalone?: boolean;
  /** The nonce of the `<script>` element, for a Content Security Policy. */
  nonce?: string;
  /** Returns the code alone, for a framework that writes the `<script>` element itself. */
  codeOnly?: boolean;
}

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
  const code = options ? storedChoiceScript(options) + attributeScript(options) : '';
  if (!code && !(options?.storageKey && isObject(options.storage)))
    throw new ThemeError(
      'invalid-option',
      'themeScript needs a storageKey, or an attribute to write such as schemeAttribute',
    );
  return options.codeOnly ? code : rawTextElement('script', code, options.nonce);
}
