import type { ScriptProps } from '../../choice/first-paint/source.js';
import { storedChoiceScript } from '../../choice/first-paint/stored.js';
import { choiceScript } from '../../choice/first-paint/script.js';
import { parseOptions } from '../../choice/options.js';
import { optionsIn, type ChoiceProviderOptions } from './store.js';

/**
 * Returns a provider's first-paint script. `first` holds the props of the outermost provider. Only a
 * server's page needs the script, so package.json replaces this file in a browser.
 */
export function scriptOf(
  first: ChoiceProviderOptions,
  { nonce = first.nonce, scriptProps = first.scriptProps }: ChoiceProviderOptions,
): [code: string, attributes?: ScriptProps] {
  const options = optionsIn(first, first.forcedTheme);
  return [
    storedChoiceScript(options) + choiceScript(options, parseOptions(options)),
    { ...scriptProps, ...(nonce && { nonce }) },
  ];
}
