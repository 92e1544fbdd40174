import type { Loader } from '../input/loader.js';
import type { Source } from '../members.js';
import { flatten } from '../plan/flatten.js';
import type { Plan } from '../plan/plan.js';
import type { Reading } from '../reading.js';

/** For a document that is made of token files. */
export interface Parts {
  load: Loader;
  /** One of those files, whatever its own format, in the standard's spelling. */
  tokensOf: (file: Source) => Source;
}

/** A kind of file: how it is recognised, and how it becomes tokens that the reader knows. */
export interface Format<File = Source> {
  recognises(file: unknown): boolean;
  /** The file as one set of tokens, in the standard's spelling. */
  tokens(file: File, reading: Reading): Source;
  /** Its themes, if it can hold more than one or say what scheme it has. */
  plan?(file: File, reading: Reading, parts: Parts): Plan | Promise<Plan>;
}

/** What stands for a file of several themes, where only one is asked for. */
export function firstTheme(plan: Plan, reading: Reading): Source {
  const [first, ...others] = flatten(plan, reading.spend);
  for (const { name } of others) reading.leaveOut(name, 'themes', 'Use themesFromTokens()');
  return first!.tokens();
}
