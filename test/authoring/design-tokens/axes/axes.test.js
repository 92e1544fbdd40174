import { expect } from '@open-wc/testing';
import '../../../../src/entries/index.ts';
import { themesFromTokens } from '../../../../src/entries/tokens.ts';
import { mount, settled, styleOf } from '../../../support/helpers.js';
import { combinationsOf, combine, resolverOf } from './combine.js';

const tokens = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, $value]) => [name, { $value }]));

async function read(file) {
  const problems = [];
  const result = await themesFromTokens(file, {
    axes: true,
    onError: (error) => problems.push(error),
  });
  return { ...result, problems };
}

async function readCleanly(file) {
  const { problems, ...result } = await read(file);
  expect(problems.map(({ message }) => message)).to.eql([]);
  return result;
}

const color = (value) => ({ type: 'color', value });
const theme = (group, name, ...sets) => ({
  group,
  name,
  selectedTokenSets: { core: 'source', ...Object.fromEntries(sets.map((set) => [set, 'enabled'])) },
});

/** The brand gives the colours, the mode picks among them, and the density sizes the edge. */
const STUDIO = {
  core: {
    grey: Object.fromEntries([...'123456789'].map((n) => [`${n}00`, color(`#${n.repeat(6)}`)])),
    unit: { type: 'spacing', value: '4' },
  },
  acme: { brand: { deep: color('#880000'), pale: color('#ff8888') } },
  zen: { brand: { deep: color('#008800'), pale: color('#88ff88') }, leaf: color('#00ff00') },
  light: { paper: color('#ffffff'), accent: color('{brand.deep}') },
  dark: { paper: color('{grey.100}'), accent: color('{brand.pale}') },
  cosy: {
    gap: { type: 'spacing', value: '{unit} * 2' },
    line: { type: 'borderWidth', value: '2' },
  },
  compact: { gap: { type: 'spacing', value: '{unit}' }, line: { type: 'borderWidth', value: '1' } },
  parts: {
    edge: { type: 'border', value: { width: '{line}', style: 'solid', color: '{accent}' } },
  },
  $themes: [
    theme('Brand', 'Acme', 'acme'),
    theme('Brand', 'Zen', 'zen'),
    theme('Mode', 'Light', 'light', 'parts'),
    theme('Mode', 'Dark', 'dark', 'parts'),
    theme('Density', 'Cosy', 'cosy'),
    theme('Density', 'Compact', 'compact'),
  ],
};

const flatNameOf = (mode, { Brand, Density }) =>
  [Brand, mode, Density].filter((name) => !/Acme|Light|Cosy/.test(name)).join('-') || 'Light';

describe('themesFromTokens with axes: Tokens Studio', () => {
  it('gives every combination of three groups its flattened tokens, in under half the bytes', async () => {
    const flat = await themesFromTokens(STUDIO);
    const result = await readCleanly(STUDIO);
    expect(Object.keys(result.themes)).to.eql(['Light', 'Dark']);
    expect(Object.keys(result.axes)).to.eql(['Brand', 'Density']);
    for (const mode of ['Light', 'Dark']) {
      for (const chosen of combinationsOf(result)) {
        expect(combine(result, mode, chosen)).to.eql(flat[flatNameOf(mode, chosen)].vars);
      }
    }
    expect(JSON.stringify(result).length).to.be.below(JSON.stringify(flat).length / 2);
  });

  it('gives a provider those tokens through setAxis', async () => {
    const flat = await themesFromTokens(STUDIO);
    const themes = await readCleanly(STUDIO);
    const { provider, p, errors } = await mount(
      '<theme-provider id="provider"><p id="p"></p></theme-provider>',
      { provider: { themes, css: 'p { border: var(--edge); padding: var(--gap) }' } },
    );
    const withoutVariants = (all) =>
      Object.fromEntries(Object.entries(all).filter(([name]) => !name.includes('-alpha_')));
    for (const mode of ['Light', 'Dark']) {
      for (const chosen of combinationsOf(themes)) {
        provider.setTheme(mode);
        for (const [axis, value] of Object.entries(chosen)) provider.setAxis(axis, value);
        await settled();
        expect(provider.resolvedAxes).to.eql(chosen);
        expect(withoutVariants(provider.tokens)).to.eql(flat[flatNameOf(mode, chosen)].vars);
      }
    }
    expect(styleOf(p, 'border-top')).to.equal('1px solid rgb(136, 255, 136)');
    expect([styleOf(p, 'padding-top'), provider.scheme]).to.eql(['4px', 'dark']);
    expect(errors).to.eql([]);
  });

  it('lets an inner provider change one axis, and go back to a default', async () => {
    const { outer, inner, errors } = await mount(
      `<theme-provider id="outer" theme="Dark" axes="Brand:Zen Density:Compact">
        <theme-provider id="inner" axes="Brand:Acme"></theme-provider>
      </theme-provider>`,
      { outer: { themes: await readCleanly(STUDIO) } },
    );
    expect(outer.tokens).to.include({ edge: '1px solid #88ff88', leaf: '#00ff00' });
    expect(inner.tokens).to.include({ edge: '1px solid #ff8888' }).and.not.have.property('leaf');
    expect(errors).to.eql([]);
  });

  it('orders the axes as the sets are ordered, and drops the group from a shared name', async () => {
    const { axes } = await readCleanly({
      core: tokens({ gap: '1px' }),
      wide: tokens({ gap: '2px' }),
      touch: tokens({ gap: '3px' }),
      $themes: [
        theme('Input', 'Default'),
        theme('Input', 'Touch', 'touch'),
        theme('Screen', 'Default'),
        theme('Screen', 'Wide', 'wide'),
      ],
    });
    expect(Object.keys(axes)).to.eql(['Screen', 'Input']);
    expect(axes.Input).to.eql({
      default: 'Default',
      values: { Default: { vars: {} }, Touch: { vars: { gap: '3px' } } },
    });
  });

  it('makes an axis of the themes that are in no group, unless they are all that there is', async () => {
    const $themes = STUDIO.$themes.map((each) => ({
      ...each,
      group: each.group.replace('Brand', ''),
    }));
    const { themes, axes } = await readCleanly(STUDIO);
    expect(await readCleanly({ ...STUDIO, $themes })).to.eql({
      themes,
      axes: { theme: axes.Brand, Density: axes.Density },
    });
    const { core, acme, zen } = STUDIO;
    const alone = await readCleanly({ core, acme, zen, $themes: $themes.slice(0, 2) });
    expect([Object.keys(alone.themes), alone.axes]).to.eql([['Acme', 'Zen'], {}]);
  });

  it('follows merged fields, aliases of fields and aliases with a $', async () => {
    const text = (value) => ({ text: { type: 'typography', value } });
    const result = await readCleanly({
      core: {
        ...text({ fontFamily: 'serif', fontSize: '16' }),
        icon: { type: 'sizing', value: '{text.fontSize}' },
        half: { type: 'sizing', value: '$icon / 2' },
      },
      large: text({ fontSize: '20' }),
      $themes: [theme('Size', 'Usual'), theme('Size', 'Large', 'large')],
    });
    expect(result.axes.Size.values.Large.vars).to.eql({
      text: '400 20px/normal serif',
      'text-font-size': '20px',
      icon: '20px',
      half: '10px',
    });
  });
});

describe('themesFromTokens with axes: resolvers', () => {
  const MODE = { light: tokens({ ink: 'black' }), dark: tokens({ ink: 'white' }) };

  it('keeps the defaults in the themes, and in each value only what it changes', async () => {
    const file = resolverOf(tokens({ gap: '8px', link: 'blue' }), {
      mode: MODE,
      look: { usual: {}, quiet: tokens({ gap: '4px', link: '{ink}' }) },
    });
    expect(await readCleanly(file)).to.eql({
      themes: {
        light: {
          vars: { gap: '8px', link: 'blue', ink: 'black' },
          config: { colorScheme: 'light' },
        },
        dark: { vars: { gap: '8px', link: 'blue', ink: 'white' }, config: { colorScheme: 'dark' } },
      },
      axes: {
        look: {
          default: 'usual',
          values: {
            usual: { vars: {} },
            quiet: {
              vars: { gap: '4px' },
              themes: { light: { link: 'black' }, dark: { link: 'white' } },
            },
          },
        },
      },
    });
  });

  for (const [modifiers, themes, axes] of [
    [{ brand: ['Light Blue', 'Dark Red'], look: ['light', 'dark'] }, 'light,dark', 'brand'],
    [{ sidebar: ['light', 'dark'], mode: ['light', 'dark'] }, 'light,dark', 'sidebar'],
    [{ size: ['s', 'm'], look: ['usual', 'dark'] }, 'usual,dark', 'size'],
    [{ size: ['s', 'm'], theme: ['sea', 'sand'] }, 'sea,sand', 'size'],
    [{ size: ['s', 'm'], brand: ['only'] }, 'default', 'size'],
    [{ mode: ['dark'] }, 'dark', ''],
  ]) {
    it(`takes the themes ${themes} from ${JSON.stringify(modifiers)}`, async () => {
      const contexts = (names) => Object.fromEntries(names.map((name) => [name, {}]));
      const entries = Object.entries(modifiers).map(([name, names]) => [name, contexts(names)]);
      const result = await readCleanly(
        resolverOf(tokens({ a: 'red' }), Object.fromEntries(entries)),
      );
      expect([result.themes, result.axes].map((each) => Object.keys(each).join())).to.eql([
        themes,
        axes,
      ]);
    });
  }

  it('gives names that the axes attribute can spell, and keeps those of the file as labels', async () => {
    const file = resolverOf(
      {},
      {
        'font set': {
          'Open Sans': tokens({ face: 'serif' }),
          system: tokens({ face: 'system-ui' }),
        },
      },
    );
    const themes = await readCleanly(file);
    expect(themes.axes['font-set'].values['Open-Sans'].config).to.eql({ label: 'Open Sans' });
    const { provider } = await mount(
      '<theme-provider id="provider" axes="font-set:system-font-set"></theme-provider>',
      { provider: { themes } },
    );
    expect(provider.tokens.face).to.equal('system-ui');
  });

  it("keeps what is for dark from another dark theme, and takes tokens with the long form's names", async () => {
    const file = resolverOf(tokens({ link: 'gray' }), {
      mode: { ...MODE, 'dark-dim': tokens({ ink: 'gray' }) },
      look: {
        usual: {},
        quiet: tokens({ link: '{ink}', vars: '1px', themes: '2px', media: '3px' }),
      },
    });
    const { provider } = await mount(
      '<theme-provider id="provider" theme="dark-dim" axes="look:quiet"></theme-provider>',
      { provider: { themes: await readCleanly(file) } },
    );
    expect(provider.tokens).to.include({ link: 'gray', vars: '1px', themes: '2px', media: '3px' });
  });

  it('lets a later axis put back what an earlier one changed', async () => {
    const result = await readCleanly(
      resolverOf(tokens({ gap: '1px' }), {
        size: { s: {}, m: tokens({ gap: '2px' }) },
        fit: { loose: {}, tight: tokens({ gap: '1px' }) },
      }),
    );
    expect(combine(result, 'default', { size: 'm', fit: 'tight' }).gap).to.equal('1px');
  });

  it('writes a reference where one axis picks a token and another gives its value', async () => {
    const { axes } = await readCleanly(
      resolverOf(tokens({ link: '{pale}' }), {
        brand: {
          acme: tokens({ pale: 'pink', deep: 'red' }),
          zen: tokens({ pale: 'lime', deep: 'green' }),
        },
        contrast: { normal: {}, more: tokens({ link: '{deep}' }) },
      }),
    );
    expect(axes.contrast.values.more.vars).to.eql({ link: 'var(--deep)' });
  });

  it('names a combination that axes cannot give, and keeps the others right', async () => {
    const result = await read(
      resolverOf(tokens({ gap: '{unit} * {scale}' }), {
        mode: MODE,
        brand: { acme: tokens({ unit: '4px' }), zen: tokens({ unit: '5px' }) },
        density: { cosy: tokens({ scale: 2 }), roomy: tokens({ scale: 3 }) },
      }),
    );
    expect(result.problems).to.have.length(1);
    expect(result.problems[0]).to.include({ code: 'inexact-axes', token: 'gap' });
    expect(result.problems[0].message).to.include('"brand:zen density:roomy" in "light", "dark"');
    expect(combine(result, 'dark', { brand: 'zen' }).gap).to.equal('10px');
    expect(combine(result, 'dark', { density: 'roomy' }).gap).to.equal('12px');
  });

  it('keeps a token from the values that lack it, even where another combination is named', async () => {
    const result = await read(
      resolverOf(
        {},
        {
          brand: {
            acme: tokens({ unit: '4px', gap: '{unit} * {scale}' }),
            zen: {},
            big: tokens({ gap: '{scale} * 5px' }),
          },
          density: { cosy: tokens({ scale: 2 }), roomy: tokens({ scale: 3 }) },
        },
      ),
    );
    expect(combine(result, 'default', { brand: 'zen' })).not.to.have.property('gap');
    expect(combine(result, 'default', { density: 'roomy' }).gap).to.equal('12px');
  });

  it('says in which combination a token is bad', async () => {
    const file = resolverOf(
      {},
      { size: { s: tokens({ gap: '1px' }), m: tokens({ gap: '{none}' }) } },
    );
    const error = await themesFromTokens(file, { axes: true }).catch((thrown) => thrown);
    expect(error).to.include({ code: 'missing-token', token: 'gap' });
    expect(error.message).to.include('Theme "default" with "size:m"');
  });
});

it('themesFromTokens with axes gives the themes of any other file, and no axes', async () => {
  for (const file of [
    ':root { --a: red } .dark { --a: pink }',
    tokens({ a: 'red' }),
    { cssVars: { light: { a: 'red' } } },
  ]) {
    expect(await readCleanly(file)).to.eql({ themes: await themesFromTokens(file), axes: {} });
  }
});
