import { expect } from '@open-wc/testing';
import { ThemeStyler } from '../../src/entries/core.ts';
import { GREEN, mountNow, onCleanup, RED, styleOf } from '../support/helpers.js';

/** A shadow root whose host is `.a[big]`, inside `.night`. */
function shadowRoot(html = '') {
  const { host } = mountNow('<div class="night"><div id="host" class="a" big><i></i></div></div>');
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `${html}<p class="b"><b></b></p><slot></slot>`;
  return root;
}

function styled(options, html) {
  const root = shadowRoot(html);
  const styler = new ThemeStyler({ root, ...options });
  onCleanup(() => styler.destroy());
  styler.applyTheme({ ink: 'red' });
  return root;
}

const look = (root) =>
  [root.host, root.host.firstChild, ...root.querySelectorAll('p,b')].flatMap((element) =>
    ['', '::before'].map((pseudo) => styleOf(element, 'outline-color', pseudo)),
  );

/** Rules with a selector, and what they stand for in a shadow root if that differs. */
const SELECTORS = [
  [':host'],
  [':host([big])'],
  [':host([small]), b'],
  [':host(div.a) > p'],
  [':host(:not([small])) b'],
  [':host([big])::before'],
  [':host-context(.night) p'],
  [':host-context(.day) p'],
  [':is(:host([big]), .none) p'],
  ['b:is(:host([big]) *)'],
  [':host([big]) ::slotted(i)'],
  [':host[big]', ':host([big])'],
  [':root', ':host'],
  ['html.a body p', ':host p'],
  ['body[big] > p', ':host > p'],
  [':root:not(.a), b', 'b'],
  [':root:has(b) p', ':host:has(b) p'],
];

for (const options of [
  {},
  { prefix: ':host' },
  { prefix: ':host(.a)' },
  { native: true },
  { prefix: ':host', native: true },
]) {
  describe(`a ThemeStyler in a shadow root, with ${JSON.stringify(options)}`, () => {
    for (const [selector, meaning = selector] of SELECTORS) {
      it(selector, () => {
        const expected = look(shadowRoot(`<style>${meaning}{outline-color:red}</style>`));
        const css = `${selector}{outline-color:var(--ink)}`;
        expect(look(styled({ css, ...options }))).to.eql(expected);
      });
    }

    for (const css of [
      ':host{&[big]{color:green}}',
      ':host([big]){color:green} :host{color:red}',
      'body{color:green} html{color:red}',
      '.b{color:green} body p{color:red}',
      '@scope (:host([big]) p){:scope{color:green}}',
    ])
      it(css, () =>
        expect(styleOf(styled({ css, ...options }).querySelector('p'))).to.equal(GREEN),
      );
  });
}

describe('a ThemeStyler in a shadow root', () => {
  it('writes conditions in the brackets of :host', () =>
    expect(ThemeStyler.prefixCss(':host', ':host([big]){top:0}')).to.equal(':host([big]){top:0}'));

  it('leaves other selectors and keyframes as they are without a prefix', () => {
    const css = 'p{color:green} @keyframes glow{from,to{color:var(--ink)}}';
    const root = styled({ css }, '<style>.b{color:red} b{color:blue;animation:glow 9s}</style>');
    expect([...root.querySelectorAll('p,b')].map((each) => styleOf(each))).to.eql([RED, RED]);
  });
});
