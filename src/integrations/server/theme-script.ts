import { ThemeError } from '../../core/errors.js';
import { checkAttributeName } from '../../core/attribute-name.js';
import { quote } from '../../core/syntax/characters.js';
import { rawTextElement, scriptString } from './html.js';
import { schemeScript } from './scheme-script.js';

export interface ThemeScriptOptions {
  /** The provider's `storageKey`. */
  storageKey?: string;
  /** The provider's `schemeAttribute`, to have it written before the first paint. */
  schemeAttribute?: string;
  /** Writes that attribute on `<html>` at once, for a global provider that comes later. */
  global?: boolean;
  /** For the `<script>` element, under a Content Security Policy. */
  nonce?: string;
  /** Gives the code alone, for a framework that writes the `<script>` element itself. */
  codeOnly?: boolean;
}

const metaName = (storageKey: string): string => `theme-provider:${storageKey}`;

/**
 * Notes the stored choice where the rules of `renderTheme` can see it. It adds a `<meta>`, which
 * hydration passes over; an attribute would be a mismatch.
 */
function storageScript(storageKey: string): string {
  const meta = `{name:${scriptString(metaName(storageKey))},content:localStorage.getItem(${scriptString(storageKey)})||""}`;
  return `try{document.head.append(Object.assign(document.createElement("meta"),${meta}))}catch{}`;
}

/** An inline script, to go ahead of the provider, that has the first paint show the right theme. */
export function themeScript(options: ThemeScriptOptions): string {
  const { storageKey, schemeAttribute, global, nonce, codeOnly } = options ?? {};
  if (!storageKey && !schemeAttribute)
    throw new ThemeError('invalid-option', 'themeScript needs a storageKey or a schemeAttribute');
  const code =
    (storageKey ? storageScript(storageKey) : '') +
    (schemeAttribute ? schemeScript(checkAttributeName(schemeAttribute), storageKey, global) : '');
  return codeOnly ? code : rawTextElement('script', code, nonce);
}

/** Matches the root element once the script has found one of `names` stored. */
export function storedSelector(storageKey: string, names: string[]): string {
  const contents = names.map((name) => `[content=${quote(name)}]`);
  return `:root:has(>head>meta[name=${quote(metaName(storageKey))}]:is(${contents.join()}))`;
}
