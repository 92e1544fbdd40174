import type { Loader } from '../input/loader.js';
import type { Source } from '../members.js';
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
  /** What the file offers by itself, with its tokens in the standard's spelling. */
  read(file: File, reading: Reading): Plan;
  /** What it offers where `themesFromTokens` is asked, if that is more. */
  plan?(file: File, reading: Reading, parts: Parts): Plan | Promise<Plan>;
}
