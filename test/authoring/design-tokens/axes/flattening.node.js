import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { themesFromTokens } from 'theme-provider-element/tokens';
import { range } from '../../../core/large-inputs.js';
import { combinationsOf, combine, resolverOf } from './combine.js';

const EXAMPLES = new URL('../../../../node_modules/dtcg-examples/', import.meta.url);
const load = (path) => readFileSync(new URL(path, EXAMPLES), 'utf8');
const bytes = (json) => JSON.stringify(json).length;
const numbered = (count, make) => Object.fromEntries(range(count, make));

async function read(file, options) {
  const problems = [];
  const onError = (error) => problems.push(error);
  return [await themesFromTokens(file, { load, onError, ...options }), problems];
}

for (const [system, themes, axes, share] of [
  ['github-primer', 'light,light-hc,dark,dark-hc', 'size', 0.5],
  ['adobe-spectrum', 'light,dark', 'size', 0.65],
  ['apple-hig', 'light,light_ax,dark,dark_ax', 'size', 0.5],
  ['ibm-carbon', 'default', 'breakpoint', 0.5],
  ['microsoft-fluent', 'default,inverted', '', 1.01],
]) {
  test(`${system} has the tokens of its flattened themes in every combination`, async (context) => {
    const file = load(`${system}.resolver.json`);
    const [flat, flatProblems] = await read(file);
    const [result, problems] = await read(file, { axes: true });
    assert.equal(Object.keys(result.themes).join(), themes);
    assert.equal(Object.keys(result.axes).join(), axes);
    assert.equal(problems.length, flatProblems.length);
    for (const theme of Object.keys(result.themes)) {
      for (const chosen of combinationsOf(result)) {
        const name = [themes === 'default' ? [] : theme, Object.values(chosen)].flat().join('-');
        assert.deepEqual(combine(result, theme, chosen), flat[name].vars, name);
        assert.deepEqual(result.themes[theme].config, flat[name].config, name);
      }
    }
    context.diagnostic(`${bytes(result)} bytes with axes, ${bytes(flat)} without`);
    assert.ok(bytes(result) < share * bytes(flat));
  });
}

test('ten axes of ten values are read without their ten billion combinations', async () => {
  const tokens = (axis, value) => ({
    [`g${axis}`]: numbered(20, (n) => [`t${n}`, { $value: `${value + n}px` }]),
  });
  const file = resolverOf(
    numbered(10, (axis) => [`use${axis}`, { $value: `{g${axis}.t0} {g${(axis + 1) % 10}.t1}` }]),
    numbered(10, (axis) => [
      `a${axis}`,
      numbered(10, (value) => [`v${value}`, tokens(axis, value)]),
    ]),
  );
  const [result, problems] = await read(file, { axes: true });
  assert.deepEqual(problems, []);
  const all = combine(
    result,
    'default',
    numbered(10, (axis) => [`a${axis}`, `v${9 - axis}`]),
  );
  assert.deepEqual([all['g2-t5'], all.use3, all.use9], ['12px', '6px 6px', '0px 10px']);
  assert.ok(bytes(result) < bytes(file));
});

test('a token that too many axes bear on is named, and is right as far as it was checked', async () => {
  const contexts = (axis) =>
    numbered(10, (value) => [`v${value}`, value ? { gap: { $value: `${axis}${value}px` } } : {}]);
  const file = resolverOf(
    {},
    numbered(10, (axis) => [`a${axis}`, contexts(axis)]),
  );
  const [result, problems] = await read(file, { axes: true });
  assert.deepEqual(
    problems.map(({ code }) => code),
    ['limit'],
  );
  assert.match(problems[0].message, /"a0".*all bear on "gap".*more than \d of those axes/);
  assert.equal(combine(result, 'default', { a2: 'v3', a5: 'v1', a7: 'v4' }).gap, '74px');
});

test('more axes or values than a provider takes are refused', async () => {
  const contexts = (count) => numbered(count, (n) => [`v${n}`, {}]);
  for (const modifiers of [numbered(33, (n) => [`a${n}`, contexts(2)]), { a: contexts(1001) }]) {
    await assert.rejects(read(resolverOf({}, modifiers), { axes: true }), { code: 'limit' });
  }
});

// Few names, so that random sets replace, retype, inherit and refer to each other's tokens.
const PATHS = ['a', 'b', 'c', 'a-color', 'g.x', 'g.y', 'h.x', 'g'];
const anyAlias = fc.constantFrom(...PATHS).map((path) => `{${path}}`);
const anyToken = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom('1px', '2px', 3, 'red').map(($value) => ({ $value })) },
  { weight: 3, arbitrary: anyAlias.map(($value) => ({ $value })) },
  fc
    .tuple(anyAlias, fc.constantFrom(' ', ' * '), anyAlias)
    .map((parts) => ({ $value: parts.join('') })),
  anyAlias.map((width) => ({ $type: 'border', $value: { width, style: 'solid', color: 'blue' } })),
  fc.constantFrom('#/a', '#/g/x/$value', '#/a/$value/width', '#/g').map(($ref) => ({ $ref })),
);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary);
const anyGroup = (more) =>
  some({
    x: anyToken,
    y: rarely(anyToken),
    $type: rarely(fc.constantFrom('spacing', 'number')),
    ...more,
  });
const anySet = some({
  ...Object.fromEntries(PATHS.slice(0, 4).map((path) => [path, rarely(anyToken)])),
  g: rarely(fc.oneof({ weight: 4, arbitrary: anyGroup() }, anyToken)),
  h: rarely(anyGroup({ $extends: fc.constant('{g}') })),
}).map((set) => JSON.parse(JSON.stringify(set)));
const setsNamed = (...names) => fc.record(Object.fromEntries(names.map((name) => [name, anySet])));

const px = (amount) => ({ $value: `${amount}px` });
const BASE = { a: px(5), b: px(6), c: { $value: '{b}' }, g: { x: px(7), y: { $value: 8 } } };
const GROUPS = { p: ['p0', 'p1'], mode: ['light', 'dark'], q: ['q0', 'q1', 'q2'], r: ['r0', 'r1'] };
const OPTIONS = Object.values(GROUPS).flat();
const eachGroup = (make) => Object.entries(GROUPS).map(([group, names]) => make(group, names));

const anyResolver = setsNamed(...OPTIONS).map((sets) => {
  const contexts = (names) => Object.fromEntries(names.map((name) => [name, sets[name]]));
  return resolverOf(
    BASE,
    Object.fromEntries(eachGroup((group, names) => [group, contexts(names)])),
  );
});

const anyStatuses = fc.dictionary(
  fc.constantFrom('base', ...OPTIONS),
  fc.constantFrom('source', 'enabled'),
  { maxKeys: 1 },
);
const anyExport = fc
  .tuple(
    setsNamed(...OPTIONS),
    fc.shuffledSubarray(OPTIONS, { minLength: OPTIONS.length }),
    fc.record(Object.fromEntries(OPTIONS.map((name) => [name, anyStatuses]))),
  )
  .map(([sets, order, more]) => ({
    base: BASE,
    ...sets,
    $metadata: { tokenSetOrder: ['base', ...order] },
    $themes: eachGroup((group, names) =>
      names.map((name) => ({
        name,
        group,
        selectedTokenSets: { base: 'source', [name]: 'enabled', ...more[name] },
      })),
    ).flat(),
  }));

for (const [format, anyFile, nameOf] of [
  ['resolver', anyResolver, (names) => names.join('-')],
  [
    'Tokens Studio export',
    anyExport,
    (names) => names.filter((name) => !/0|light/.test(name)).join('-') || 'light',
  ],
]) {
  test(`in any ${format}, a combination has its flattened tokens or is named`, () =>
    fc.assert(
      fc.asyncProperty(anyFile, async (file) => {
        const [flat] = await read(file);
        const [result, problems] = await read(file, { axes: true });
        const reports = problems
          .filter(({ code }) => code === 'inexact-axes')
          .map(({ message }) => message.match(/give "(.*?)" in (.*) what/));
        for (const theme of GROUPS.mode) {
          for (const chosen of combinationsOf(result)) {
            const pairs = Object.entries(chosen).map((pair) => pair.join(':'));
            const isNamed = reports.some(
              ([, name, themes]) =>
                themes.includes(theme) && name.split(' ').every((pair) => pairs.includes(pair)),
            );
            const { vars } = flat[nameOf([chosen.p, theme, chosen.q, chosen.r])];
            const compare = isNamed ? assert.notDeepEqual : assert.deepEqual;
            compare(combine(result, theme, chosen), vars, `${theme} ${pairs}`);
          }
        }
      }),
      { numRuns: Number(process.env.RUNS ?? 150), seed: Number(process.env.SEED ?? 1) },
    ));
}
