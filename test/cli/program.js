// Runs the real program, in a folder of its own.
import { execFile, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { after } from 'node:test';

const PROGRAM = resolve(JSON.parse(readFileSync('package.json')).bin['theme-provider-element']);

const root = realpathSync(mkdtempSync(join(tmpdir(), 'command-')));
after(() => rmSync(root, { recursive: true }));

/** Arguments are a list, or one text with spaces between them. */
const listOf = (args) => (Array.isArray(args) ? args : args.split(' ').filter(Boolean));

/** Resolves to the exit status, the standard output, and the lines of standard error. */
export const run = (args, cwd, input = '') =>
  new Promise((done) => {
    const options = { cwd, maxBuffer: Infinity };
    const child = execFile(process.execPath, [PROGRAM, ...listOf(args)], options, (_, out, err) =>
      done({ status: child.exitCode, out, messages: err.split('\n').filter(Boolean) }),
    );
    child.stdin.on('error', () => {}).end(input);
  });

/** Makes a folder with these files. A plain object is saved as JSON. */
export function project(files = {}) {
  const folder = mkdtempSync(join(root, 'project-'));
  const path = (name) => join(folder, name);
  function save(name, content) {
    const isText = typeof content === 'string' || Buffer.isBuffer(content);
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), isText ? content : JSON.stringify(content, null, 2));
  }
  for (const [name, content] of Object.entries(files)) save(name, content);
  return {
    path,
    save,
    read: (name) => readFileSync(path(name), 'utf8'),
    run: (args, input) => run(args, folder, input),
    start: (args) => spawn(process.execPath, [PROGRAM, ...listOf(args)], { cwd: folder }),
  };
}

/** Each message up to its second colon after the place, which is `file:line:column: severity`. */
export const placesOf = ({ messages }) =>
  messages.map((message) => /^.*?: (error|warning)/.exec(message)[0]);
