import { resolve } from 'node:path';
import type { Call } from '../flags.js';
import { InputFiles } from '../input/files.js';
import { readInputs } from '../input/inputs.js';
import type { Problem } from '../problems.js';
import { casesOf } from './cases.js';
import { checkContrast } from './contrast.js';
import { checkDropped } from './dropped.js';
import { checkReferences } from './references.js';
import { checkHexColors, checkTokens, checkUnused } from './tokens.js';

/** Finds where the stylesheets and the themes of a call do not agree. */
export async function check(call: Call): Promise<Problem[]> {
  const { flags } = call;
  const inputs = await readInputs(call, new InputFiles(), resolve());
  const cases = casesOf(inputs.themes);
  const tokens = checkTokens(inputs, cases, flags);
  return [
    ...inputs.problems,
    ...checkDropped(inputs.stylesheets.nodes),
    ...checkReferences(inputs, cases, flags),
    ...tokens.problems,
    ...checkHexColors(inputs, cases),
    ...(await checkContrast(inputs, tokens.resolved)),
    ...(flags.unused ? checkUnused(inputs, cases, flags) : []),
  ];
}
