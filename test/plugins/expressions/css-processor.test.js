import { expect } from '@open-wc/testing';
import { CSSProcessor, Theme, ThemeRegistry } from '../../../src/entries/expressions.ts';
import {
  BLACK,
  BLUE,
  GREEN,
  mountNow,
  newFolder,
  onCleanup,
  RED,
  serve,
  styleOf,
} from '../../support/helpers.js';

const themeOf = (data, name = 'night', namespace = 'shop') => new Theme({ namespace, name, data });

const INK = 'p { /*![shop.ink]*/ color: green }';

/** A page with a themed box and a processor, whose themes are removed when the test ends. */
function setUp(head, options) {
  const page = mountNow(
    `${head}<div id="box" class="shop-night"><p id="p"></p></div><p id="outside"></p>`,
  );
  const onError = (error) => page.errors.push(error);
  const processor = new CSSProcessor({ namespace: 'shop', onError, ...options });
  function add(theme) {
    onCleanup(() => processor.removeTheme(theme));
    return processor.addTheme(theme);
  }
  return { ...page, processor, add };
}

const styled = (css, options) => setUp(`<style>${css}</style>`, options);

describe('CSSProcessor', () => {
  it('themes the style elements at once, wherever the theme is applied', () => {
    const { outside, add } = styled(`p {
      /*![shop.paper]*/ background-color: white;
      /*![shop.ink]*/ color: green;
      /*![toPx(shop.size)]*/ font-size: 10px;
      /*![opacify(shop.ink, 0.4)]*/ outline-color: black;
    }`);
    const properties = ['background-color', 'color', 'font-size', 'outline-color'];
    const theme = themeOf({ paper: '#00f', ink: '#f00', size: 21 });
    add(theme);
    theme.applyTo(document.body);
    const themed = properties.map((property) => styleOf(outside, property));
    theme.removeFrom(document.body);
    expect(themed).to.eql([BLUE, RED, '21px', 'rgba(255, 0, 0, 0.4)']);
    expect(styleOf(outside)).to.equal(GREEN);
  });

  it('overrides only what the theme yields, even where that is the value as written', () => {
    const { p, add } =
      styled(`p { /*![shop.no]*/ color: red; stroke: red; /*![shop.fill]*/fill:red }
      p { color: green; stroke: green; fill: green }`);
    add(themeOf({ fill: 'red' }));
    expect(['color', 'stroke', 'fill'].map((name) => styleOf(p, name))).to.eql([GREEN, GREEN, RED]);
  });

  it('lets themes coexist, and be replaced and removed', () => {
    const { p, box, add, processor } = styled(INK);
    const day = themeOf({ ink: 'blue' }, 'day');
    add(themeOf({ ink: 'red' }));
    add(day);
    expect(styleOf(p)).to.equal(RED);
    box.className = day.className;
    expect(styleOf(p)).to.equal(BLUE);
    add(themeOf({ ink: 'black' }, 'day'));
    expect([styleOf(p), document.adoptedStyleSheets.length]).to.eql([BLACK, 2]);
    processor.removeTheme(day);
    expect(styleOf(p)).to.equal(GREEN);
  });

  it('escapes the class', () => {
    const { outside, container, add } = styled(INK);
    const theme = themeOf({ ink: 'red' }, 'deep sea/v1.2', '3d');
    add(theme);
    theme.applyTo(container);
    expect(styleOf(outside)).to.equal(RED);
  });

  it('keeps at-rules, nesting, media attributes and !important', () => {
    const { p, add } = setUp(`<style>
        @media print { p { /*![shop.ink]*/ color: green } }
        @supports (top: 0) { @media screen { p { & { /*![shop.ink]*/ fill: green } } } }
        @layer base { p { /*![shop.ink]*/ stroke: green } }
        p { stroke: blue; /*![shop.ink]*/ caret-color: green !important }
      </style>
      <style media="print">${INK}</style>`);
    add(themeOf({ ink: 'red' }));
    const properties = ['color', 'fill', 'stroke', 'caret-color'];
    expect(properties.map((name) => styleOf(p, name))).to.eql([BLACK, RED, BLUE, RED]);
  });

  it('themes keyframes for the themed elements only', () => {
    const { p, outside, add } = styled(`p { animation: glow 9s paused }
      @keyframes glow { from, to { /*![shop.ink]*/ color: green; /*![shop.no]*/ fill: blue } }`);
    add(themeOf({ ink: 'red' }));
    expect([styleOf(p), styleOf(p, 'fill'), styleOf(outside)]).to.eql([RED, BLUE, GREEN]);
  });

  it("leaves the page's var() to the browser", () => {
    const { p, add } = styled('#box { --line: 3px } p { margin: var(--line) /*![shop.gap]*/ 0 }');
    add(themeOf({ gap: 'calc(var(--line) * 2)', line: '50px' }));
    expect(styleOf(p, 'margin')).to.equal('3px 6px');
  });

  it('takes an address that would be no CSS value by itself', () => {
    const { p, add, errors } = styled('p { /*![url(shop.dot)]*/ background-image: none }');
    add(themeOf({ dot: 'data:image/gif;base64,AAAA' }));
    expect([styleOf(p, 'background-image'), ...errors]).to.eql([
      'url("data:image/gif;base64,AAAA")',
    ]);
  });

  it('reads the items of arrays, whatever they hold', () => {
    const { p, add, errors } = styled(`p {
      /*![shop.fonts.1]*/ font-family: cursive; /*![shop.series.1.ink]*/ color: green;
      /*![toPx(shop.grid.1.0)]*/ margin: 0; /*![shop.ink.0]*/ fill: green }`);
    const fonts = ['Inter, sans-serif', 'Georgia, serif'];
    add(themeOf({ fonts, series: [{}, { ink: 'red' }], grid: [[1], [2, 3]], ink: 'red' }));
    const values = ['font-family', 'color', 'margin', 'fill'].map((name) => styleOf(p, name));
    expect([...values, ...errors]).to.eql(['Georgia, serif', RED, '2px', GREEN]);
  });

  it('replaces comments where they stand, with inPlace', () => {
    const css = 'p{border:3px solid /*![shop.ink]*/;margin:/*![shop.n]*/px}';
    const { p, outside, add } = styled(css, { inPlace: true });
    add(themeOf({ ink: 'red', n: 5 }));
    expect([styleOf(p, 'border-top'), styleOf(p, 'margin')]).to.eql([`3px solid ${RED}`, '5px']);
    expect(styleOf(outside, 'border-top')).to.equal(`3px solid ${BLACK}`);
  });

  it('shows a value that was set, once the theme is added again', () => {
    const { p, add } = styled(INK);
    const theme = themeOf({ ink: 'red' });
    add(theme);
    theme.setValue('ink', 'blue');
    add(theme);
    expect(styleOf(p)).to.equal(BLUE);
  });

  it('honours setRuleScope', () => {
    const { box, add } = styled('#box { /*![setRuleScope(#box)]*/ /*![shop.ink]*/ color: green }');
    add(themeOf({ ink: 'red' }));
    expect(styleOf(box)).to.equal(RED);
  });

  it('skips sheets that are not in force', () => {
    const { p, off, add } = setUp(
      `<style type="text/theme">${INK}</style><style id="off">${INK}</style>`,
    );
    off.disabled = true;
    add(themeOf({ ink: 'red' }));
    expect(styleOf(p)).to.equal(BLACK);
  });

  it('fills in registered defaults', () => {
    ThemeRegistry.registerCascade('depot', { ink: 'blue' });
    const { p, box, add } = styled('p { /*![depot.ink]*/ color: green }', { namespace: undefined });
    box.className = 'depot-night';
    add(themeOf({}, 'night', 'depot'));
    expect(styleOf(p)).to.equal(BLUE);
  });

  it('calls a registered function with the Theme', () => {
    const { p, add, processor } = styled('p { /*![darken(shop.level, 0.5)]*/ color: green }');
    const theme = themeOf({ level: 200 });
    let given;
    processor.registerFunction('darken', (_call, current, _source, _position, [level, share]) => {
      given = current;
      return `rgb(${level * parseFloat(share)}, 0, 0)`;
    });
    add(theme);
    expect(styleOf(p)).to.equal('rgb(100, 0, 0)');
    expect(given).to.equal(theme);
  });

  it('shares globals between processors, but not locals', () => {
    styled('/*![global(tone, blog.a)]*/ /*![local(tone, blog.a)]*/', { namespace: 'blog' }).add(
      themeOf({ a: 'red' }, 'night', 'blog'),
    );
    const { p, add } = styled(
      'p { /*![global(tone)]*/ color: green; /*![local(tone)]*/ fill: green }',
    );
    add(themeOf({}));
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, GREEN]);
  });
});

describe('preprocessors and postprocessors', () => {
  it('see each override once, in turn', () => {
    const seen = [];
    const note = (result) => (theme, override) => {
      seen.push({ theme: theme.name, ...override });
      return result;
    };
    const { p, add } = styled(
      'p[id] { /*![shop.ink]*/ --ink: green !important; color: var(--ink) }',
      {
        postprocessors: [note('blue')],
        preprocessors: [note('tan'), note()],
      },
    );
    add(themeOf({ ink: 'red' }));
    const override = {
      theme: 'night',
      name: 'p[id]',
      prop: '--ink',
      key: 'p[id]|--ink',
      important: true,
    };
    expect(seen).to.eql(['red', 'tan', 'tan'].map((value) => ({ ...override, value })));
    expect(styleOf(p)).to.equal(BLUE);
  });

  it('may change an override in place', () => {
    const insist = (_, override) =>
      void Object.assign(override, { value: 'blue', important: true });
    const { p, add } = styled(`${INK} #p { color: tan }`, { preprocessors: [insist] });
    add(themeOf({ ink: 'red' }));
    expect(styleOf(p)).to.equal(BLUE);
  });

  for (const [name, process, codes] of [
    ['return an empty string', () => '', []],
    ['return something unsafe', () => 'red;}', ['unsafe-expression']],
    ['throw', () => JSON.parse('{'), ['expression-failed']],
  ]) {
    it(`drop the override if they ${name}`, () => {
      const { p, add, errors } = styled(INK, { postprocessors: [process] });
      add(themeOf({ ink: 'red' }));
      expect([styleOf(p), ...errors.map(({ code }) => code)]).to.eql([GREEN, ...codes]);
    });
  }
});

describe('linked sheets', () => {
  const link = (url, attributes = 'rel="stylesheet"') => `<link ${attributes} href="${url}">`;

  it('are themed in the order of the page, with their imports and their own addresses', async () => {
    const folder = newFolder();
    await serve('part.css', 'p { background-image: url(a.png), /*![shop.image]*/ none }', {
      folder,
    });
    const css = `@import "part.css"; /*![local(late, shop.late)]*/ ${INK} p { /*![shop.ink]*/ fill: green }`;
    const { p, add } = setUp(
      `${link(await serve('main.css', css, { folder }))}<style>p { /*![local(late)]*/ fill: green }</style>`,
    );
    await add(themeOf({ ink: 'red', late: 'blue', image: 'none' }));
    expect([styleOf(p), styleOf(p, 'fill')]).to.eql([RED, BLUE]);
    expect(styleOf(p, 'background-image')).to.contain(`${folder}/a.png`);
  });

  it('are also found through the imports of a style element', async () => {
    const { p, add } = styled(`@import "${await serve('a.css', INK)}";`);
    await add(themeOf({ ink: 'red' }));
    expect(styleOf(p)).to.equal(RED);
  });

  it('are skipped if alternate or disabled', async () => {
    const url = await serve('a.css', INK);
    const { p, add } = setUp(
      link(url, 'rel="alternate stylesheet" title="a"') + link(url, 'rel="stylesheet" disabled'),
    );
    await add(themeOf({ ink: 'red' }));
    expect(styleOf(p)).to.equal(BLACK);
  });

  it('are reported if unreadable, as each other problem is: once', async () => {
    const absent = `${newFolder()}/absent.css`;
    const url = await serve('a.css', `${INK}\np { /*![lost()]*/ top: 0 }`);
    const { p, add, errors } = setUp(`<style>/*![gone()]*/</style>${link(absent)}${link(url)}`);
    await add(themeOf({ ink: 'red' }));
    expect(styleOf(p)).to.equal(RED);
    expect(errors.map(({ code, url }) => [code, url?.replace(location.origin, '')])).to.eql([
      ['unknown-function', undefined],
      ['load-failed', absent],
      ['unknown-function', url],
    ]);
    expect(errors[2].line).to.equal(2);
  });

  it('do not bring back a theme that was removed meanwhile', async () => {
    const { p, add, processor } = setUp(link(await serve('a.css', INK)));
    const theme = themeOf({ ink: 'red' });
    const added = add(theme);
    processor.removeTheme(theme);
    await added;
    expect(styleOf(p)).not.to.equal(RED);
    expect(document.adoptedStyleSheets).to.have.length(0);
  });
});
