import { ThemeError } from '../../core/errors.js';
import { quote } from '../../core/syntax/characters.js';
import { rawTextElement, scriptString } from './html.js';

export interface ThemeScriptOptions {
  /** The provider's `storageKey`. */
  storageKey: string;
  /** For the `<script>` element, under a Content Security Policy. */
  nonce?: string;
  /** Gives the code alone, for a framework that writes the `<script>` element itself. */
  codeOnly?: boolean;
}

const metaName = (storageKey: string): string => `theme-provider:${storageKey}`;

/**
 * An inline script for the `<head>` that notes the stored choice where the rules of `renderTheme`
 * can see it. It adds a `<meta>`, which hydration passes over; an attribute would be a mismatch.
 */
export function themeScript(options: ThemeScriptOptions): string {
  if (!options?.storageKey)
    throw new ThemeError('invalid-option', 'themeScript needs a storageKey');
  const { storageKey, nonce, codeOnly } = options;
  const meta = `{name:${scriptString(metaName(storageKey))},content:localStorage.getItem(${scriptString(storageKey)})||""}`;
  const code = `try{document.head.append(Object.assign(document.createElement("meta"),${meta}))}catch{}`;
  return codeOnly ? code : rawTextElement('script', code, nonce);
}

/** Matches the root element once the script has found one of `names` stored. */
export function storedSelector(storageKey: string, names: string[]): string {
  const contents = names.map((name) => `[content=${quote(name)}]`);
  return `:root:has(>head>meta[name=${quote(metaName(storageKey))}]:is(${contents.join()}))`;
}
