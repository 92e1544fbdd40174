import { readFileSync } from 'node:fs';
import type { ThemeChoiceOptions } from '../../choice/options.js';
import { rawTextElement } from '../../integrations/server/html.js';
import { kebabCase, writesScriptFile, type Flags } from '../flags.js';
import type { CallThemes } from '../input/themes.js';
import { packageFile } from '../package.js';
import { PROGRAM } from '../problems.js';
import type { ThemeCase } from '../check/cases.js';

/** An option of `ThemeChoice`, as the text of a `data-` attribute. */
function textOf(name: string, value: string | object): string {
  if (typeof value === 'string') return value;
  if (name !== 'axes') return JSON.stringify(value);
  return Object.entries(value)
    .map((pair) => pair.join(':'))
    .join(' ');
}

/** Without the escapes, a page that is not UTF-8 would read a script file in its own encoding. */
const inAscii = (code: string): string =>
  code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * The content of `--head`: a tag, or the code alone for a `.js` file. It has `theme-choice.min.js`
 * inside, so the site needs no further file, and the stored theme is in force before the first paint.
 */
export function headFile(choice: ThemeChoiceOptions, flags: Flags): string {
  const script = readFileSync(packageFile('dist/theme-choice.min.js'), 'utf8');
  const code = script.replace(/^\/\/# .*/gm, '').trim();
  const options = Object.entries(choice).map(
    ([name, value]) => [name, textOf(name, value)] as const,
  );
  if (writesScriptFile(flags)) {
    const json = JSON.stringify(Object.fromEntries(options));
    return inAscii(`Object.assign(document.currentScript.dataset, ${json});\n${code}\n`);
  }
  const attributes = options.map(([name, text]) => [`data-${kebabCase(name)}`, text]);
  return `${rawTextElement('script', code, flags.nonce, Object.fromEntries(attributes))}\n`;
}

/** The declarations with which TypeScript completes and checks the names. */
export function typeDeclarations({ themeSet, axes }: CallThemes, cases: ThemeCase[]): string {
  const quoted = (name: string): string => JSON.stringify(name);
  const declare = (name: string, members: [string, string][]): string =>
    `  interface ${name} {\n${members.map(([key, type]) => `    ${quoted(key)}: ${type};\n`).join('')}  }\n`;
  const listed = (names: Iterable<string>): [string, string][] =>
    [...new Set(names)].map((name) => [name, 'true']);
  return (
    `// Made by ${PROGRAM} build. Changes to this file will be overwritten.\n` +
    `import '${PROGRAM}/choice';\n\ndeclare module '${PROGRAM}/choice' {\n` +
    declare('ThemeNames', listed(themeSet.themes.keys())) +
    declare(
      'AxisNames',
      [...axes].map(([name, { values }]) => [name, [...values.keys()].map(quoted).join(' | ')]),
    ) +
    declare('TokenNames', listed(cases.flatMap(({ values }) => [...values.keys()]))) +
    '}\n'
  );
}
