import { expect } from '@open-wc/testing';
import { BLUE, newFolder, openPage, RED, requestsFor, serve, styleOf } from '../support/helpers.js';
import { activate, iconOf, itemsOf, mountSwitcher, nextFrame, partOf, press } from './helpers.js';

const SQUARE = '<rect width="100" height="100"/>';
const svg = (content = SQUARE, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;
const base64 = (text) => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

/** A toggle that shows `icon`. */
async function mountIcon(icon) {
  const mounted = await mountSwitcher({
    themes: { light: { foreground: 'blue' }, dark: { config: { icon } } },
  });
  return { ...mounted, root: iconOf(mounted.button) };
}

function expectFillsIcon(element, switcher) {
  const [drawn, box] = [element, partOf(switcher, 'icon')].map((each) =>
    each.getBoundingClientRect(),
  );
  for (const side of ['left', 'top', 'width', 'height'])
    expect(drawn[side], side).to.be.closeTo(box[side], 1);
}

describe('a theme’s icon', () => {
  const PROLOG = `<?xml version="1.0"?>\n<!-- It's a <b> -->\n<!DOCTYPE svg [ <!ENTITY a "b"> ]>\n`;
  for (const [name, icon] of Object.entries({
    'plain SVG': svg(),
    'base64 SVG': base64(svg()),
    'base64 in lines, with a byte order mark': base64(`\uFEFF${svg()}`).replace(/.{40}/g, '$&\n'),
    'a base64 data: URL': `data:image/svg+xml;base64,${base64(svg())}`,
    'an XML prolog': PROLOG + svg(),
    'an XML prolog in base64': base64(PROLOG + svg()),
    'comments and metadata': svg(
      `<!-- don't <g> --><title>Moon</title><sodipodi:namedview a="b"/>${SQUARE}`,
    ),
    'a fixed size': svg(SQUARE, 'width="512" height="512" viewBox="0 0 100 100"'),
    'a fixed size and no view box': svg(SQUARE, "width='100px' height='100px'"),
    'a size in its style': svg(SQUARE, 'style="width:300px;height:300px" viewBox="0 0 100 100"'),
    'SVG inside HTML': `<div><span>${svg()}</span></div>`,
  })) {
    it(`is drawn to fit, in the text colour, from ${name}`, async () => {
      const { root, switcher } = await mountIcon(icon);
      expectFillsIcon(root.querySelector('rect'), switcher);
      expect([styleOf(root.querySelector('rect'), 'fill'), root.textContent.trim()]).to.eql([
        BLUE,
        '',
      ]);
    });
  }

  for (const [icon, text] of [
    ['🌙', '🌙'],
    [base64('☀️'), '☀️'],
    ['Aa', 'Aa'],
    ['&#x1F319;&#9728;', '🌙☀'],
    [base64('<b>Ü</b>'), 'Ü'],
  ]) {
    it(`shows ${icon} as ${text}`, async () => {
      expect((await mountIcon(icon)).root.textContent).to.equal(text);
    });
  }

  it('stays on one line in the menu', async () => {
    const { switcher } = await mountSwitcher({
      themes: { light: { config: { icon: 'WW' } } },
      attributes: 'mode="menu"',
    });
    await activate(switcher);
    expect(iconOf(itemsOf(switcher)[1]).host.offsetHeight).to.equal(20);
  });

  it('may be an image', async () => {
    const { root, switcher } = await mountIcon(
      `<img src="${await serve('icon.svg', svg())}" width="90">`,
    );
    await root.firstChild.decode();
    expectFillsIcon(root.firstChild, switcher);
  });

  it('falls back to the built-in one when it cannot be read', async () => {
    const { root: builtIn } = await mountIcon(undefined);
    const { root } = await mountIcon('base64 encoded svg or html');
    expect(root.innerHTML).to.contain('<path').and.to.equal(builtIn.innerHTML);
  });

  it('keeps its own colours, from attributes, styles and a style element', async () => {
    const { root } = await mountIcon(
      svg(
        '<style><![CDATA[ g > .a{fill:red} ]]></style><g><rect class="a"/></g><rect fill="red"/><rect style="fill:red"/>',
      ),
    );
    expect([...root.querySelectorAll('rect')].map((rect) => styleOf(rect, 'fill'))).to.eql([
      RED,
      RED,
      RED,
    ]);
  });

  it('does not share ids with other icons', async () => {
    const using = (width) => ({
      config: {
        icon: svg(`<defs><rect id="a" width="${width}" height="9"/></defs><use xlink:href="#a"/>`),
      },
    });
    const { switcher } = await mountSwitcher({
      themes: { light: using(10), dark: using(20), dusk: using(30) },
    });
    await activate(switcher);
    await nextFrame();
    expect(
      itemsOf(switcher)
        .slice(1)
        .map((item) => iconOf(item).querySelector('use').getBBox().width),
    ).to.eql([10, 20, 30]);
  });
});

describe('an untrusted icon', () => {
  const RUN = 'window.iconRan=true';
  for (const markup of [
    `<script>${RUN}</script>`,
    svg(`<script>${RUN}</script>`, `onload="${RUN}" OnClick='${RUN}' xlink:onload="${RUN}"`),
    `<img src="/served/none.png" onerror="${RUN}" ONERROR="${RUN}" onerror=${RUN}>`,
    svg(`<a href="javascript:${RUN}">${SQUARE}</a><use href="javascript:${RUN}"/>`),
    svg(`<set attributeName="onclick" to="${RUN}"/><animate onbegin="${RUN}"/>`),
    svg(
      `<foreignObject><iframe srcdoc="<script>parent.iconRan=true</script>"></iframe></foreignObject>`,
    ),
    `<object data="javascript:${RUN}"></object><theme-provider global="">`,
  ]) {
    it(`runs no script from ${markup}`, async () => {
      for (const icon of [markup, base64(markup)]) {
        const { root } = await mountIcon(icon);
        for (const element of root.querySelectorAll('*')) {
          expect(element.localName).to.be.oneOf(['svg', 'img', 'use']);
          expect([...element.attributes].filter(({ value }) => value.includes('iconRan'))).to.eql(
            [],
          );
          for (const type of ['load', 'error', 'click']) element.dispatchEvent(new Event(type));
        }
      }
      expect(window.iconRan).to.equal(undefined);
    });
  }

  it('loads no other document', async () => {
    const url = await serve('sprite.svg', svg());
    const { root } = await mountIcon(svg(`<use href="${url}#a"/><use xlink:href="${url}#b"/>`));
    await nextFrame();
    expect([root.querySelector('[href]'), await requestsFor(url)]).to.eql([null, 0]);
  });

  const COVER =
    'position:fixed!important;inset:0!important;width:100vw!important;height:100vh!important;contain:none!important;pointer-events:auto;interactivity:auto;background:red';
  for (const icon of [
    `<div popover="" style="display:block;${COVER}">x</div>`,
    `<style>:host,*{${COVER}}</style><b>x</b>`,
  ]) {
    it(`stays in its box with ${icon.slice(0, 14)}…`, async () => {
      const { button, root, switcher } = await mountIcon(icon);
      expect(styleOf(root.lastChild, 'position')).to.equal('fixed');
      const { right, bottom } = button.getBoundingClientRect();
      expect(button.offsetHeight).to.equal(38);
      // Hit testing stands in for painting here, and it would skip inert content.
      partOf(switcher, 'icon').inert = false;
      expect(document.elementFromPoint(right + 9, bottom + 9) === switcher).to.equal(false);
    });
  }

  it('cannot multiply itself through <use>', async () => {
    const level = (_, depth) =>
      `<g id="g${depth + 1}">${`<use href="#g${depth}"/>`.repeat(10)}</g>`;
    const { root } = await mountIcon(
      svg(`<rect id="g0"/>${Array.from({ length: 12 }, level).join('')}`),
    );
    expect(root.querySelectorAll('use').length).to.equal(16);
  });

  it('takes no focus', async () => {
    const { switcher } = await mountIcon(
      '<span tabindex="0" contenteditable="true" autofocus="">x</span>',
    );
    switcher.focus();
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  for (const piece of ['<g>', '<!--', 'a', '<style ', ' a="', '</b>']) {
    it(`is bounded when it repeats ${piece}`, async () => {
      const { root, provider, switcher } = await mountIcon(`<${piece.repeat(100_000)}`);
      expect(root.querySelectorAll('*').length).to.be.below(1000);
      await activate(switcher);
      expect(provider.resolvedTheme).to.equal('dark');
    });
  }
});

describe('<theme-switcher> under a strict content security policy', () => {
  it('is styled, draws icons and switches without a violation', async () => {
    const folder = newFolder();
    const icon = base64(svg('<style>.a{fill:red}</style><rect class="a" style="stroke:blue"/>'));
    await serve(
      'themes.json',
      JSON.stringify({ light: {}, dark: { config: { icon }, vars: { background: 'blue' } } }),
      { folder },
    );
    await serve(
      'watch.js',
      `window.violations = []; addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));`,
      { folder },
    );
    const page = await openPage(
      `<script src="watch.js"></script><script type="module" src="/src/entries/index.ts"></script>
       <theme-provider themes-src="themes.json"><theme-switcher mode="menu"></theme-switcher></theme-provider>`,
      {
        folder,
        headers: {
          'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
        },
      },
    );
    const switcher = page.document.querySelector('theme-switcher');
    await switcher.parentNode.ready;
    await activate(switcher);
    await activate(switcher, 'Dark');
    await nextFrame();
    const button = partOf(switcher, 'button');
    const shape = iconOf(button).querySelector('rect');
    expect([
      styleOf(button, 'background-color'),
      styleOf(shape, 'fill'),
      styleOf(shape, 'stroke'),
    ]).to.eql([BLUE, RED, BLUE]);
    expect([...page.violations]).to.eql([]);
  });
});
