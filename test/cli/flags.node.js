import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { BRAND_OPTIONS } from '../../dist/authoring/brand/options.js';
import { OPTION_NAMES } from '../../dist/integrations/server/options.js';
import { project } from './program.js';

const site = project({ 'a.css': 'a { color: red }' });
const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

describe('a call', { concurrency: 2 }, () => {
  it('prints the version', async () => {
    const { version } = JSON.parse(readFileSync('package.json'));
    assert.deepEqual(await site.run('--version'), { status: 0, out: `${version}\n`, messages: [] });
  });

  it("prints one command's help", async () => {
    const { status, out } = await site.run('check --help');
    assert.equal(status, 0);
    assert.match(out, /--unused/);
    assert.doesNotMatch(out, /--watch/);
  });

  it('has a flag for each option, or says why not, and the manual lists them all', async () => {
    const { out } = await site.run('--help');
    const flags = out.match(/(?<=^ {2})--[\w-]+/gm);
    const manual = readFileSync('docs/reference/command.md', 'utf8');
    assert.deepEqual(
      flags.filter((flag) => !manual.includes(`\`${flag}\``)),
      [],
    );
    const options = Object.keys({ ...OPTION_NAMES, ...BRAND_OPTIONS }).map(kebabCase);
    for (const name of options.filter((each) => !flags.includes(`--${each}`))) {
      const { status, messages } = await site.run(`build a.css --${name}`);
      if (status) assert.match(messages[0], new RegExp(`no flag --${name}: \\w`));
    }
  });

  for (const [args, message] of [
    ['', /Name a command/],
    ['biuld a.css', /no command "biuld"/],
    ['build', /needs a stylesheet, --themes or --brand/],
    ['build a.css --slector .a', /no flag --slector\. Did you mean --selector\?/],
    ['build a.css --darkSelector .a', /Did you mean --dark-selector\?/],
    ['build a.css --minify', /no flag --minify\. --help lists the flags/],
    ['build a.css --output x', /Did you mean --out\?/],
    ['build a.css --out dist/', /--out needs the name of a file/],
    ['build a.css --types -', /--types needs the name of a file/],
    ['build a.css --dark-class .dark', /Use --dark-selector "\.dark"/],
    ['build a.css --isolate', /--isolate needs --selector/],
    ['build a.css --storage cookie', /--storage needs --storage-key/],
    ['check a.css --native', /--native is a flag of build only/],
    ['build --brand red --library mui', /mui\. There are: bootstrap, .*web-awesome/],
    ['build --brand', /--brand needs a value.*quotes/],
    ['build a.css --out --native', /--out needs a value/],
    ['build a.css --native=false', /--native takes no value/],
    ['build a.css --out x.css --out y.css', /--out is given twice/],
    ['check a.css --watch', /--watch is a flag of build only/],
    ['check a.css --format xml', /--format is "xml", not text or json/],
    ['build a.css --library shadcn', /--library needs --brand/],
    ['build --brand red --library shadn', /Did you mean shadcn\?/],
    ['build --brand c2185b', /--brand: "c2185b" is not a colour; did you mean #c2185b/],
    ['build --brand red --default-theme drak', /No theme "drak"/],
    ['build a.css --storage-key k --storage disk', /No storage "disk"/],
    ['build a.css --selector a{', /selector/],
    ['build a.css --attribute-values dark', /Invalid JSON in --attribute-values/],
    ['build a.css --head h.html', /--head needs --storage-key/],
    ['build a.css --storage-key k --head h.js --nonce n', /A \.js file has no nonce/],
    ['build a.css --watch', /--watch needs --out/],
    ['build a.css --out x --types ./x', /--out and --types are the same file/],
  ]) {
    it(`exits with 2 and one message for "${args}"`, async () => {
      const { status, out, messages } = await site.run(args);
      assert.deepEqual([status, out, messages.length], [2, '', 1], messages.join('\n'));
      assert.match(messages[0], message);
    });
  }

  it('ends quietly when the reader closes the pipe', async () => {
    site.save('large.css', 'a { color: red }'.repeat(20_000));
    const child = site.start('build large.css');
    child.stdout.destroy();
    const [chunks, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    assert.deepEqual([status, chunks.join('')], [0, '']);
  });
});
