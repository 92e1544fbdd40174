// The studio finds its problems with the checks of the command, so that the two always agree.
import { checkDropped } from '../../../src/cli/check/dropped.js';
import { checkReferences } from '../../../src/cli/check/references.js';
import { checkTokens } from '../../../src/cli/check/tokens.js';
import { addVariables, variablesIn } from '../../../src/cli/input/inputs.js';
import { placeIn, problemFrom } from '../../../src/cli/problems.js';
import { onePer } from '../../../src/core/cache.js';
import { attempt } from '../../../src/core/errors.js';
import { parse } from '../../../src/core/syntax/parser.js';
import { OWN } from './project.js';

const caseOf = ({ name, label, scheme, tokens }) => ({
  theme: label,
  scheme,
  ownerOf: () => name,
  values: tokens,
});

const inputsOf = (nodes, keep) => ({
  stylesheets: { nodes },
  variables: addVariables(nodes, { declared: new Set(), used: new Set() }),
  themes: { inputs: { themes: true, keep }, locate() {} },
});

/** A theme's tokens with their references filled, and the problems of those that have no value. */
export function resolve(theme, keep) {
  const where = caseOf(theme);
  const { resolved, problems } = checkTokens(inputsOf([], keep), [where], {});
  return { resolved: resolved.get(where), problems: problems.map(withoutFlags) };
}

/** The command's advice ends with a flag, which the studio does not have. */
const withoutFlags = (problem) => ({
  ...problem,
  message: problem.message.replace(
    /, give the var\(\) a fallback, or .*/,
    ', or give the var() a fallback',
  ),
});

/** The variables that the visitor takes from a library's own stylesheet. */
function borrowedNames({ library, css, family }, libraryCss) {
  if (library === OWN) return [];
  const values = family.flatMap(({ tokens, edited }) => edited.map((name) => tokens.get(name)));
  return [...new Set(variablesIn([css, ...values].join(' ')))].filter(
    (name) => !family[0].tokens.has(name) && libraryCss().includes(`--${name}:`),
  );
}

function checkStylesheet({ css, theme }, keep) {
  const problems = [];
  const report = (error) => problems.push(problemFrom(error));
  const nodes = attempt(() => parse({ text: css }, report), report) ?? [];
  for (const { type, name, source, offset } of nodes) {
    if (type === 'at-rule' && name === 'import')
      problems.push({
        ...placeIn(source, offset),
        message: 'The studio loads no @import. Paste its rules here',
      });
  }
  const inputs = inputsOf(nodes, keep);
  problems.push(
    ...checkDropped(nodes),
    ...checkReferences(inputs, [caseOf(theme)], {}).map(withoutFlags),
  );
  const { used, declared } = inputs.variables;
  return {
    cssProblems: problems.sort((one, other) => one.line - other.line),
    asked: [...used].filter((name) => !declared.has(name) && !keep.includes(name)),
  };
}

const results = onePer(() => new Map());

/** All that the checks say of a project. `libraryCss` gives the CSS of the preview. */
export function check(project, libraryCss) {
  const borrowed = borrowedNames(project, libraryCss);
  const keep = [project.inputs.keep ?? [], borrowed].flat();
  const [known, key] = [results(project), keep.join()];
  if (!known.has(key))
    known.set(key, {
      borrowed,
      keep,
      ...resolve(project.theme, keep),
      ...checkStylesheet(project, keep),
    });
  return known.get(key);
}
