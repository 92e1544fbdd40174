import { isCustomProperty, type CssNode } from '../../core/syntax/nodes.js';
import { decodeEscapes } from '../../core/syntax/characters.js';
import { parse } from '../../core/syntax/parser.js';
import { Scanner } from '../../core/syntax/scanner.js';
import type { Call } from '../flags.js';
import type { Problem } from '../problems.js';
import type { InputFiles } from './files.js';
import { readStylesheets, type Stylesheets } from './stylesheets.js';
import { readCallThemes, type CallThemes } from './themes.js';

/** What the stylesheets do with custom properties. The names have no leading `--`. */
export interface Variables {
  declared: Set<string>;
  /** Those that a value or a condition names. */
  used: Set<string>;
}

/** All that a call's files and flags hold. Both commands start from this. */
export interface Inputs {
  stylesheets: Stylesheets;
  variables: Variables;
  themes: CallThemes;
  problems: Problem[];
}

const NAME = /(?<![\w-])--(?:[\w\x80-\uffff-]|\\[\da-f]{1,6} ?|\\[^\da-f])+/gi;

/** The custom properties that a value or a condition names. */
export const variablesIn = (text: string): string[] =>
  text.includes('--') ? (text.match(NAME) ?? []).map((name) => decodeEscapes(name.slice(2))) : [];

export function addVariables(nodes: CssNode[], variables: Variables): Variables {
  for (const { type, name, body, children } of nodes) {
    if (type === 'at-rule' && name === 'property') {
      variables.declared.add(decodeEscapes(new Scanner(body).significantToken()).slice(2));
    } else if (type === 'declaration' || type === 'at-rule') {
      if (isCustomProperty(name)) variables.declared.add(name.slice(2));
      for (const each of variablesIn(body)) variables.used.add(each);
    }
    if (children) addVariables(children, variables);
  }
  return variables;
}

export async function readInputs(
  call: Call,
  files: InputFiles,
  outputFolder: string,
): Promise<Inputs> {
  const stylesheets = readStylesheets(call, files);
  const variables = addVariables(stylesheets.nodes, { declared: new Set(), used: new Set() });
  const { varPrefix = '' } = call.flags;
  const isUsed = (name: string): boolean =>
    variables.used.has(name) || variables.used.has(varPrefix + name);
  const themes = await readCallThemes(call.flags, files, isUsed, outputFolder);
  const { css } = themes.inputs;
  if (typeof css === 'string')
    addVariables(
      parse({ text: css }, () => {}),
      variables,
    );
  return {
    stylesheets,
    variables,
    themes,
    problems: [...stylesheets.problems, ...themes.problems],
  };
}
