import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { mount, nextTask, settled, styleOf } from '../../support/helpers.js';

const color = (n) => `rgb(${n}, 0, 0)`;
const provider = (n) =>
  `<theme-provider css="p{color:var(--c)}" theme='{"c":"${color(n)}"}'><p></p></theme-provider>`;
const numbers = Array.from({ length: 100 }, (_, n) => n);
const colorsIn = ({ children }) => [...children].map(({ firstChild }) => styleOf(firstChild));
const adoptedCss = () =>
  document.adoptedStyleSheets
    .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
    .join('');

describe('many themes on one page', () => {
  it('are merged into one sheet that holds their values', async () => {
    const { container } = await mount(numbers.map(provider).join(''));
    expect(colorsIn(container)).to.eql(numbers.map(color));
    expect(document.adoptedStyleSheets).to.have.length(1);
    expect(adoptedCss()).to.include(`color: ${color(99)}`);
  });

  it('are merged when they arrive one by one too', async () => {
    const { container } = await mount('');
    for (const n of numbers) {
      container.insertAdjacentHTML('beforeend', provider(n));
      await container.lastChild.ready;
    }
    expect(colorsIn(container)).to.eql(numbers.map(color));
    expect(document.adoptedStyleSheets.length).to.be.below(25);
  });

  it('change one at a time without touching the merged sheet, and leave with their providers', async () => {
    const { container } = await mount(numbers.map(provider).join(''));
    const [merged] = document.adoptedStyleSheets;
    container.firstChild.theme = { c: color(200) };
    await settled();
    expect(colorsIn(container)).to.eql([200, ...numbers.slice(1)].map(color));
    expect([...document.adoptedStyleSheets]).to.include(merged);
    while (container.children.length > 3) container.lastChild.remove();
    await nextTask();
    expect(colorsIn(container)).to.eql([200, 1, 2].map(color));
    expect(adoptedCss()).not.to.include(color(50));
    container.replaceChildren();
    await nextTask();
    expect(document.adoptedStyleSheets).to.have.length(0);
  });

  it('are printed in one batch, which passes over those that printing does not change', async () => {
    const named = (theme) => `<theme-provider theme="${theme}"></theme-provider>`;
    const { container } = await mount(named('dark') + named('light') + named('dark'));
    const heard = [];
    container.addEventListener('theme-change', () =>
      heard.push([...container.children].map((each) => styleOf(each, 'color-scheme')).join()),
    );
    for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
    expect(heard).to.eql([
      'light,light,light',
      'light,light,light',
      'dark,light,dark',
      'dark,light,dark',
    ]);
  });
});
