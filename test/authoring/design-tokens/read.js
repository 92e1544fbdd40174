import { expect } from '@open-wc/testing';
import { themesFromTokens } from '../../../src/entries/tokens.ts';

/** Each theme's tokens and scheme, and what was reported. */
export async function read(file, options) {
  const problems = [];
  const themes = await themesFromTokens(file, {
    onError: (error) => problems.push(error),
    ...options,
  });
  const each = (pick) =>
    Object.fromEntries(Object.entries(themes).map(([name, theme]) => [name, pick(theme)]));
  return {
    vars: each(({ vars }) => vars),
    schemes: each(({ config }) => config.colorScheme),
    problems,
  };
}

/** Each theme's tokens, for a file about which there is nothing to report. */
export async function readCleanly(file, options) {
  const { vars, problems } = await read(file, options);
  expect(problems.map(({ message }) => message)).to.eql([]);
  return vars;
}

/** Each theme's tokens, for a file that gets exactly one warning. */
export async function readWithWarning(file, code, pattern, options) {
  const { vars, problems } = await read(file, options);
  expect(problems.map((problem) => problem.code)).to.eql([code]);
  expect(problems[0].message).to.match(pattern);
  return vars;
}

/** The error that a file is refused with, even where there is an `onError`. */
export const refusal = (file, options) =>
  read(file, options).then(
    () => expect.fail('The file was read'),
    (error) => error,
  );

/** A `load` for some files, by path. */
export const folder = (files) => ({
  load(path) {
    if (!(path in files)) throw new Error('404');
    return JSON.stringify(files[path]);
  },
});
