import { readFileSync } from 'node:fs';
import type { ThemeChoiceOptions } from '../../choice/options.js';
import { rawTextElement } from '../../integrations/server/html.js';
import { kebabCase } from '../flags.js';
import type { CallThemes } from '../input/themes.js';
import { packageFile } from '../package.js';
import { PROGRAM } from '../problems.js';
import type { ThemeCase } from '../check/cases.js';

/**
 * The tag for `<head>`. It has `theme-choice.min.js` inside, so the site needs no further file, and the
 * stored theme is in force before the first paint.
 */
export function headTags(choice: ThemeChoiceOptions, nonce?: string): string {
  const script = readFileSync(packageFile('dist/theme-choice.min.js'), 'utf8');
  const attributes = Object.entries(choice).map(([name, value]) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const axes =
      name === 'axes' &&
      Object.entries(value)
        .map((pair) => pair.join(':'))
        .join(' ');
    return [`data-${kebabCase(name)}`, axes || text];
  });
  const code = script.replace(/^\/\/# .*/gm, '').trim();
  return `${rawTextElement('script', code, nonce, Object.fromEntries(attributes))}\n`;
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
