import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { BLACK, BLUE, GREEN, mount, RED, styleOf } from '../../support/helpers.js';

const filler = Array.from(
  { length: 60 },
  (_, n) => `.f${n}{top:var(--fixed)}::-no-such-part{top:0}`,
).join('');
const css = `${filler}p{color:var(--c)}:no-such{color:var(--c)}${filler}@media all{p{outline-color:var(--c)}}.last{color:green}`;
const provider = (id) =>
  `<theme-provider id="${id}"><p id="${id}Text"></p><p id="${id}Last" class="last"></p></theme-provider>`;
const inputs = (c) => ({ css, theme: { fixed: 0, c } });

async function change(host, c) {
  host.theme = inputs(c).theme;
  await host.ready;
}

describe('a small change to a large stylesheet', () => {
  it('is made in place, through pruning and back, among rules that the browser drops', async () => {
    const { a, aText, aLast } = await mount(provider('a'), { a: inputs('red') });
    const [sheet] = document.adoptedStyleSheets;
    const ruleCount = sheet.cssRules.length;
    for (const [value, color] of [
      ['blue', BLUE],
      [undefined, BLACK],
      ['green', GREEN],
    ]) {
      await change(a, value);
      expect([styleOf(aText), styleOf(aLast), styleOf(a, '--c')]).to.eql([
        color,
        GREEN,
        value ?? '',
      ]);
    }
    expect(styleOf(aText, 'outline-color')).to.equal(GREEN);
    expect([...document.adoptedStyleSheets]).to.have.members([sheet]);
    expect(sheet.cssRules.length).to.equal(ruleCount);
  });

  it('leaves alone a provider that shares the sheet', async () => {
    const { a, aText, bText } = await mount(provider('a') + provider('b'), {
      a: inputs('red'),
      b: inputs('red'),
    });
    await change(a, 'blue');
    expect([styleOf(aText), styleOf(bText)]).to.eql([BLUE, RED]);
  });

  it('keeps the old theme and the new apart for providers that come later', async () => {
    const { a, aText } = await mount(provider('a'), { a: inputs('red') });
    await change(a, 'blue');
    const { bText, cText } = await mount(provider('b') + provider('c'), {
      b: inputs('red'),
      c: inputs('blue'),
    });
    expect([aText, bText, cText].map((each) => styleOf(each))).to.eql([BLUE, RED, BLUE]);
    expect(document.adoptedStyleSheets).to.have.length(2);
  });

  it('reaches an inner provider', async () => {
    const { outer, aText } = await mount(
      `<theme-provider id="outer">${provider('a')}</theme-provider>`,
      { outer: inputs('red') },
    );
    await change(outer, 'blue');
    expect(styleOf(aText)).to.equal(BLUE);
  });
});
