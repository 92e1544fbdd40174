import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { createThemes } from 'theme-provider-element/brand';
import { renderTheme } from 'theme-provider-element/server';

const themes = { light: { ink: '#111111', gap: '4px' }, dark: { ink: '#eeeeee', gap: '4px' } };
const css = '.a{color:var(--ink)}';
const render = (options) =>
  renderTheme({ css, themes, standalone: true, selector: '.acme', ...options });
const countOf = (text, part) => text.split(part).length - 1;

describe('the CSS for a selector', () => {
  it('is what one would write by hand', () => {
    const { css, attributes } = render();
    assert.deepEqual(attributes, {});
    assert.equal(
      css,
      `.acme .a {
  color: var(--ink);
}
.acme {
  color-scheme: light;
  --ink: #111111;
  --gap: 4px;
}
@media screen and (prefers-color-scheme:dark) {
  .acme {
    color-scheme: dark;
    --ink: #eeeeee;
  }
}
`,
    );
  });

  it('takes 600 bytes at most for one rule in two themes, and 7 KB for a brand', () => {
    const brand = { css: '', themes: createThemes({ brand: '#c2185b' }) };
    const themes = { light: { ink: '#111111' }, dark: { ink: '#eeeeee' } };
    for (const selector of ['.acme', ':root'])
      for (const more of [{}, { darkSelector: '.dark' }, { storageKey: 'theme' }]) {
        assert.ok(render({ selector, themes, ...more }).css.length <= 600);
        assert.ok(render({ selector, ...more, ...brand }).css.length <= 7000);
      }
  });

  it('has a rule once, however many themes and values of axes there are', () => {
    const axes = { density: { values: { cosy: { gap: '8px' }, tight: { gap: '2px' } } } };
    const rendered = render({
      css: '.a{color:var(--ink);margin:var(--gap)}',
      themes: { themes: { ...themes, forest: { ink: 'green', gap: '1px' } }, axes },
      storageKey: 'theme',
    });
    assert.equal(countOf(rendered.css, '.a {'), 1);
    assert.doesNotMatch(rendered.css, /--tp-|data-theme-server|invert-safe|alpha/);
  });

  it('has keyframes with a token in them once', () => {
    const rendered = render({ css: '@keyframes k{to{color:var(--ink)}}.a{animation:k 1s}' });
    assert.deepEqual(
      [countOf(rendered.css, '@keyframes'), countOf(rendered.css, 'animation')],
      [1, 1],
    );
  });

  it("reports an outer rule that may apply where an inner selector's theme drops it", () => {
    const problemsWith = (css) => {
      const problems = [];
      const onError = ({ message }) => problems.push(message);
      render({
        selector: '.inner',
        css: '',
        theme: { gap: '9px' },
        outer: render({ css }),
        onError,
      });
      return problems.join();
    };
    assert.equal(problemsWith('a{margin:var(--gap);top:var(--in-neither)}'), '');
    assert.match(problemsWith('@media (min-width:var(--gap)){a{top:0}}'), /cannot leave out/);
  });

  it('has the variants, built-in tokens and helper classes that the input names', () => {
    const variantsIn = (options) => [
      ...new Set(render(options).css.match(/(?<= )--[a-z-]+_\w+(?=:)/g)),
    ];
    assert.deepEqual(variantsIn({ css: 'a{color:var(--ink-alpha_tertiary)}' }), [
      '--ink-alpha_tertiary',
    ]);
    assert.deepEqual(variantsIn({ keep: 'ink-alpha_primary' }), ['--ink-alpha_primary']);
    assert.deepEqual(variantsIn({ keep: '*' }), []);
    assert.deepEqual(variantsIn({ calculateVariants: (name) => ({ [`${name}_x`]: 0 }) }), [
      '--ink_x',
      '--gap_x',
    ]);
    const builtIn = render({ css: 'a{color:var(--foreground)}', themes: undefined }).css;
    assert.match(builtIn, /--foreground:/);
    assert.doesNotMatch(builtIn, /--background/);
    assert.match(render({ css: '.invert-safe--light{top:0}' }).css, /filter: invert/);
  });

  it('leaves every rule and variant in a call without a selector', () => {
    render();
    const released = render({ selector: undefined }).css;
    for (const part of ['--ink-alpha_quaternary', 'invert-safe', '--tp-scheme', '--tp-opt-out'])
      assert.ok(released.includes(part), part);
  });

  it('keeps braces in a custom property, and text that looks like CSS', () => {
    const rule = '--a:{b:c} d;--e:";}";content:"a{b:c}"';
    assert.ok(render({ css: `p{${rule}}`, native: true }).css.includes(rule));
  });

  it('has the same bytes in another process, whatever was compiled before', () => {
    const options = {
      css: `@property --n{syntax:"<color>";inherits:true;initial-value:red}@layer{a{top:0}}@layer b{}
        @keyframes k{to{color:var(--ink)}}p{animation:k 1s;color:var(--ink-alpha_primary)}`,
      themes,
      standalone: true,
      selector: '.acme',
      storageKey: 'theme',
    };
    const inputs = [
      {},
      { native: true },
      { isolate: true },
      { selector: ':root' },
      { css: '' },
    ].map((more) => ({ ...options, ...more }));
    const code = `import { renderTheme } from 'theme-provider-element/server';
      const inputs = ${JSON.stringify(inputs)};
      console.log(JSON.stringify(inputs.reverse().map((each) => renderTheme(each).css).reverse()));`;
    const fresh = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code]));
    for (const each of inputs)
      for (const other of [
        { selector: undefined },
        { selector: '#b' },
        { schemeAttribute: 'class' },
      ])
        renderTheme({ ...each, ...other });
    assert.deepEqual(
      inputs.map((each) => renderTheme(each).css),
      fresh,
    );
  });
});

describe('a selector that cannot be used', () => {
  const BAD = [
    ...['', ' ', '.', '#1', '.a,', ',.a', '> .a', '.a >', '.a > > .b', '[a=1]', '[a', '.a)', '[]'],
    ...['.a::before', '.a:after', '&', '.a &', ':is()', ':not(.a,)', '@media print', '.a*', '.a\\'],
    ...['.a{}', '.a{}body', '}body', '.a;', '.a/*', '.a/**/', '[a="b]', '</style>', 7, null],
  ];
  for (const selector of BAD)
    it(`is named in an error: ${JSON.stringify(selector)}`, () => {
      assert.throws(() => render({ selector }), {
        code: 'invalid-option',
        message: `selector must select elements, unlike "${selector}"`,
      });
    });

  it('is refused without standalone, with global, and beside a provider that has none', () => {
    assert.throws(() => render({ standalone: false }), /".acme" needs standalone/);
    assert.throws(() => render({ global: true }), /cannot go with the selector ".acme"/);
    assert.throws(() => render({ outer: render({ selector: undefined }) }), /or to neither/);
    assert.throws(() => render({ selector: undefined, outer: render() }), /or to neither/);
  });
});
