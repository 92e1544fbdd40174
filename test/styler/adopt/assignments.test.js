import { expect } from '@open-wc/testing';
import { record, Replayer } from 'rrweb';
import '../../../src/entries/index.ts';
import { renderTheme } from '../../../src/entries/server.ts';
import { markup } from '../../integrations/server/fixtures.js';
import {
  BLUE,
  GREEN,
  mount,
  nextTask,
  onCleanup,
  RED,
  settled,
  styleOf,
} from '../../support/helpers.js';

const css = 'p { color: var(--ink) }';
const themes = { light: { ink: 'red' }, dark: { ink: 'blue' } };
const provider = (id, more = '') =>
  `<theme-provider id="${id}" theme="light" css="${css}" themes='${JSON.stringify(themes)}' ${more}><p></p></theme-provider>`;
const pause = () => new Promise((resolve) => setTimeout(resolve, 20));

/** Starts rrweb. Gives the function that stops it, and gives the document at the replay's end. */
function startRecording() {
  const events = [];
  const stop = record({ emit: (event) => events.push(event) });
  onCleanup(stop);
  return async () => {
    await pause();
    stop();
    const { container } = await mount('');
    const replayer = new Replayer(JSON.parse(JSON.stringify(events)), {
      root: container,
      useVirtualDom: false,
    });
    await new Promise((resolve) => replayer.on('finish', resolve).play());
    return replayer.iframe.contentDocument;
  };
}

describe('a replay by rrweb', () => {
  for (const isRecorderFirst of [true, false]) {
    for (const more of ['', 'native']) {
      it(`shows a switch and a later provider, ${more || 'scoped'}, when it starts ${isRecorderFirst ? 'before' : 'after'} the first`, async () => {
        const early = isRecorderFirst && startRecording();
        const { first } = await mount(provider('first', more));
        const replay = early || startRecording();
        await pause();
        first.setTheme('dark');
        await mount(provider('later', more), { later: { theme: { ink: 'green' } } });
        const page = await replay();
        const texts = ['#first p', '#later p'].map((selector) => page.querySelector(selector));
        expect(texts.map((text) => styleOf(text))).to.deep.equal([BLUE, GREEN]);
        expect(texts.map((text) => styleOf(text, '--ink'))).to.deep.equal(['blue', 'green']);
      });
    }

    it(`shows a provider that comes after the last has left, when it starts ${isRecorderFirst ? 'before' : 'after'} the first`, async () => {
      const early = isRecorderFirst && startRecording();
      const { first } = await mount(provider('first'));
      const replay = early || startRecording();
      await pause();
      first.remove();
      await nextTask();
      await mount(provider('later'));
      expect(styleOf((await replay()).querySelector('#later p'))).to.equal(RED);
    });
  }

  it('lets us guard our sheets through its accessor, and again once it has put back its own', async () => {
    const stop = record({ emit() {} });
    const { first } = await mount(provider('first'));
    const colorAfterAssignment = async () => {
      document.adoptedStyleSheets = [];
      await nextTask();
      return styleOf(first.firstChild);
    };
    expect(await colorAfterAssignment()).to.equal(RED);
    stop();
    first.setTheme('dark');
    expect(await colorAfterAssignment()).to.equal(BLUE);
  });

  for (const isRecorderFirst of [true, false]) {
    it(`shows server-rendered providers ${isRecorderFirst ? 'that load after it starts' : 'that have hydrated'}`, async () => {
      const outer = renderTheme({ css, themes, theme: 'dark' });
      const middle = renderTheme({ outer, theme: { ink: 'green' } });
      const inner = markup(renderTheme({ outer: middle, theme: 'light' }), '<p></p>');
      const early = isRecorderFirst && startRecording();
      const { container } = await mount(
        markup(outer, `<p></p>${markup(middle, `<p></p>${inner}`)}`),
      );
      for (const each of early ? [] : container.querySelectorAll('theme-provider'))
        each.toggleAttribute('data-theme-hydrated');
      await nextTask();
      const page = await (early || startRecording())();
      expect([...page.querySelectorAll('p')].map((text) => styleOf(text))).to.deep.equal([
        BLUE,
        GREEN,
        RED,
      ]);
    });
  }

  it('shows a change to one rule among many', async () => {
    const replay = startRecording();
    const others = Array.from({ length: 40 }, (_, n) => `.c${n} { top: var(--top) }`).join('');
    const { first } = await mount(provider('first'), {
      first: { css: css + others, theme: { ink: 'red', top: 0 } },
    });
    first.theme = { ink: 'green', top: 0 };
    await settled();
    expect(styleOf((await replay()).querySelector('#first p'))).to.equal(GREEN);
  });
});
