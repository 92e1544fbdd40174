import {
  chmodSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Flags } from '../flags.js';
import { causeOf, identityOf, statOf } from '../input/files.js';
import { InputError, UsageError } from '../problems.js';

const MAX_LINKS = 40;

/** The absolute paths of the files to write, by their flags. */
export function outputsOf({ out, types, head }: Flags): Map<string, string> {
  const outputs = new Map<string, string>();
  for (const [flag, path] of Object.entries({ '--out': out, '--types': types, '--head': head })) {
    if (!path) continue;
    const [same] =
      [...outputs].find(([, other]) => identityOf(other) === identityOf(resolve(path))) ?? [];
    if (same) throw new UsageError(`${same} and ${flag} are the same file`);
    outputs.set(flag, resolve(path));
  }
  return outputs;
}

/** Renaming onto a link would replace the link, and not the file that it leads to. */
function targetOf(path: string, links = 0): string {
  try {
    return links > MAX_LINKS
      ? path
      : targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)), links + 1);
  } catch {
    return path;
  }
}

/** Writes every file beside its place before it renames any, so a failure leaves them all whole. */
export function writeOutputs(textsByPath: Map<string, string>): void {
  const moves: [file: string, draft: string, target: string][] = [];

  function attempt(file: string, step: () => void): void {
    try {
      step();
    } catch (error) {
      for (const [, draft] of moves) if (statOf(draft)) rmSync(draft);
      throw new InputError('write-failed', `Could not write the file: ${causeOf(error)}`, { file });
    }
  }

  function writeDraft(file: string, text: string): void {
    const stats = statOf(file);
    // A device such as /dev/null must not be replaced, and a folder gives its error here.
    if (stats && !stats.isFile()) return writeFileSync(file, text);
    const target = targetOf(file);
    const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    if (!statOf(dirname(target))) mkdirSync(dirname(target), { recursive: true });
    moves.push([file, draft, target]);
    writeFileSync(draft, text);
    if (stats) chmodSync(draft, Number(stats.mode));
  }

  for (const [file, text] of textsByPath) attempt(file, () => writeDraft(file, text));
  for (const [file, draft, target] of moves) attempt(file, () => renameSync(draft, target));
}
