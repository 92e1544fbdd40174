#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { build } from './build/build.js';
import { outputsOf } from './build/outputs.js';
import { nextChange } from './build/watch.js';
import { check } from './check/check.js';
import { helpFor, readCall, type Call } from './flags.js';
import { causeOf, InputFiles } from './input/files.js';
import { packageFile } from './package.js';
import {
  hasErrors,
  inOrder,
  InputError,
  printMessage,
  printProblem,
  problemBehind,
  shownPath,
  UsageError,
  type Problem,
} from './problems.js';

const EXIT = { success: 0, badInput: 1, wrongCall: 2 };

/** Gives a command's problems, with the one that stopped it. A wrong call is thrown. */
const problemsOf = (command: Promise<Problem[]>): Promise<Problem[]> =>
  command.then(inOrder, (error: unknown) => {
    if (error instanceof UsageError) throw error;
    return [problemBehind(error)];
  });

/** An edit can make the call wrong, as by removing its theme, so only the first build ends on that. */
async function watch(call: Call): Promise<never> {
  for (let isFirst = true; ; isFirst = false) {
    const files = new InputFiles(outputsOf(call.flags));
    const problems = await problemsOf(build(call, files)).catch((error: unknown) => {
      if (isFirst) throw error;
      return [problemBehind(error)];
    });
    problems.forEach(printProblem);
    const { out } = call.flags;
    printMessage(
      `${hasErrors(problems) ? `Left ${out} as it was` : `Built ${out}`}. Watching for changes.`,
    );
    await nextChange(files);
  }
}

async function run(args: string[]): Promise<number> {
  const call = readCall(args);
  const { command, flags } = call;
  if (flags.help || flags.version) {
    const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
    process.stdout.write(flags.help ? helpFor(command) : `${version}\n`);
    return EXIT.success;
  }
  if (!command) throw new UsageError('Name a command: build or check. --help lists their flags');
  if (flags.watch) return watch(call);
  const problems = await problemsOf(
    command === 'check' ? check(call) : build(call, new InputFiles(outputsOf(flags))),
  );
  if (flags.format === 'json') {
    const listed = problems.map((each) => ({ ...each, file: each.file && shownPath(each.file) }));
    process.stdout.write(`${JSON.stringify(listed, null, 2)}\n`);
  } else {
    problems.forEach(printProblem);
  }
  return hasErrors(problems) ? EXIT.badInput : EXIT.success;
}

function fail(error: unknown): void {
  printProblem(problemBehind(error));
  process.exitCode = error instanceof UsageError ? EXIT.wrongCall : EXIT.badInput;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` closes the pipe once it has enough, which is no failure.
  if (error.code !== 'EPIPE')
    fail(new InputError('write-failed', `Could not write the output: ${causeOf(error)}`));
});
process.stderr.on('error', () => {});
run(process.argv.slice(2)).then((status) => (process.exitCode ??= status), fail);
