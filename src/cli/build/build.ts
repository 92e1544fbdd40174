import { dirname, resolve } from 'node:path';
import { fromJson } from '../../core/entries.js';
import { catchThemeError, ThemeError } from '../../core/errors.js';
import type { Plugin } from '../../core/template/plugin.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
import {
  cssTextOf,
  type RenderedTheme,
  type RenderThemeOptions,
} from '../../integrations/server/options.js';
import { renderTheme } from '../../integrations/server/render-theme.js';
import { looksLikeJson } from '../../themes/theme-input.js';
import { casesOf } from '../check/cases.js';
import { checkDropped } from '../check/dropped.js';
import { checkReferences } from '../check/references.js';
import { checkHexColors, checkTokens } from '../check/tokens.js';
import { renderFlagsIn, type Call, type Flags } from '../flags.js';
import type { InputFiles } from '../input/files.js';
import { readInputs, type Inputs } from '../input/inputs.js';
import {
  asWarning,
  hasErrors,
  inputErrorFrom,
  problemFrom,
  UsageError,
  type Problem,
} from '../problems.js';
import { headFile, typeDeclarations } from './companions.js';
import { joinStylesheets } from './join.js';
import { outputsOf, writeOutputs } from './outputs.js';
import { checkSwitching } from './switching.js';

const PLUGINS: Record<string, () => Promise<Plugin>> = {
  expressions: async () => (await import('../../entries/expressions.js')).expressions(),
  palette: async () => (await import('../../entries/palette.js')).palette(),
};

/** The files have been checked by now, so these codes are about a flag. */
const isAboutFlag = ({ code, message }: ThemeError): boolean =>
  /^(invalid-(option|json)|unknown-(theme|axis))$/.test(code) &&
  !message.startsWith('With standalone');

const jsonOf = (flag: string, text: string): unknown =>
  catchThemeError(
    () => fromJson(text, flag),
    ({ message }) => {
      throw new UsageError(message);
    },
  );

async function render(
  css: string,
  { themes }: Inputs,
  flags: Flags,
): Promise<[RenderedTheme, Problem[]]> {
  const errors: ThemeError[] = [];
  const plugins =
    flags.plugins && (await Promise.all(flags.plugins.map((name) => PLUGINS[name]!())));
  try {
    const rendered = renderTheme({
      ...themes.inputs,
      ...(renderFlagsIn(flags) as RenderThemeOptions),
      ...(flags.attributeValues && {
        attributeValues: jsonOf('--attribute-values', flags.attributeValues) as Record<
          string,
          string
        >,
      }),
      css: css + (cssTextOf(themes.inputs) ?? ''),
      plugins,
      standalone: true,
      selector: flags.selector ?? ':root',
      onError: (error) => errors.push(error),
    });
    const wrongCall = errors.find(isAboutFlag);
    if (wrongCall) throw wrongCall;
    // The places of these are in the joined text, which the user never sees.
    return [rendered, errors.map((error) => asWarning(problemFrom(error, {})))];
  } catch (error) {
    if (!(error instanceof ThemeError)) throw error;
    throw isAboutFlag(error) ? new UsageError(error.message) : inputErrorFrom(error, {});
  }
}

/** Compiles the stylesheets and themes of a call, and writes the outputs unless there is an error. */
export async function build(call: Call, files: InputFiles): Promise<Problem[]> {
  const { flags } = call;
  const outputs = outputsOf(flags);
  const out = outputs.get('--out');
  const folder = out ? dirname(out) : resolve();
  const inputs = await readInputs(call, files, folder);
  const cases = casesOf(inputs.themes);
  // Tokens that are given in place of a theme's name are in no named theme.
  if (looksLikeJson(flags.theme)) {
    const tokens = flattenTokens(jsonOf('--theme', flags.theme), () => {});
    for (const name of tokens.keys()) inputs.variables.declared.add(name);
  }
  const joined = joinStylesheets(inputs.stylesheets, flags, folder);
  // A sheet for all tenants gets its tokens later, so nothing can be said to be missing from it.
  const awaitsTokens = flags.native && !inputs.themes.inputs.themes;
  const problems = [
    ...inputs.problems,
    ...joined.problems,
    ...checkTokens(inputs, cases, flags).problems,
  ];
  if (hasErrors(problems)) return problems;

  const [{ css, choice }, notices] = await render(joined.css, inputs, flags);
  const text = `${joined.prologue}${css.trimEnd()}\n`;
  // Without this, a page that is not UTF-8 would read the file in its own encoding.
  const sheet = /[^\0-\x7f]/.test(text) ? `@charset "UTF-8";\n${text}` : text;
  const contents: Record<string, () => string> = {
    '--out': () => sheet,
    '--types': () => typeDeclarations(inputs.themes, cases),
    '--head': () => headFile(choice!, flags),
  };
  writeOutputs(new Map([...outputs].map(([flag, path]) => [path, contents[flag]!()])));
  if (!out) process.stdout.write(sheet);
  const findings = [
    ...checkDropped(inputs.stylesheets.nodes),
    ...checkHexColors(inputs, cases),
    ...(awaitsTokens ? [] : checkReferences(inputs, cases, flags)),
  ];
  return [
    ...problems,
    ...findings.map(asWarning),
    ...notices,
    ...checkSwitching(inputs.themes, cases, flags),
  ];
}
