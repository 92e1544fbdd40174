import { expect } from '@open-wc/testing';
import { forgetChoices } from '../../choice/pages.js';
import { loadScript, openPage, settled, styleOf } from '../../support/helpers.js';
import { expectSame, snapshot } from '../../support/snapshot.js';
import { BLUE, GREEN, RED } from './fixtures.js';

/** These files are frozen: never write them anew. */
const frozen = async (name) => (await fetch(new URL(name, import.meta.url))).text();

function shownIn({ document: page, text, inner }) {
  const { className, dataset } = page.documentElement;
  const styles = (element) =>
    ['color', 'padding-top', 'border-top-left-radius'].map((name) => styleOf(element, name));
  return [[className, dataset.theme, dataset.density], styles(text), styles(inner)];
}

const STORED = { theme: 'dark', 'theme:density': 'compact', 'theme:corners': 'round' };
const AS_STORED = [
  ['dark', 'dark', 'compact'],
  [BLUE, '8px', '6px'],
  [GREEN, '16px', '6px'],
];
const AS_SWITCHED = [
  ['light', 'light', 'cosy'],
  [RED, '16px', '0px'],
  [GREEN, '16px', '0px'],
];

function switchAll(subject) {
  subject.setTheme('light');
  subject.setAxis('density', 'cosy');
  subject.setAxis('corners', 'square');
}

describe('a server-rendered page in version 3 of the format', () => {
  afterEach(forgetChoices);

  it('is taken over with no change, switches, and opens again as it was left', async () => {
    for (const [key, value] of Object.entries(STORED)) document.cookie = `${key}=${value};path=/`;
    const html = await frozen('version-3-page.txt');
    const view = await openPage(html);
    const { body } = view.document;
    const [styles, markup] = [snapshot(body), body.outerHTML];
    expect(shownIn(view)).to.eql(AS_STORED);
    await loadScript(view);
    await settled(body);
    expectSame(snapshot(body), styles);
    expect(body.outerHTML).to.equal(markup);
    switchAll(body.querySelector('theme-provider'));
    await settled(body);
    expect(shownIn(view)).to.eql(AS_SWITCHED);

    const next = await openPage(html);
    await loadScript(next);
    await settled(next.document);
    expect(shownIn(next)).to.eql(AS_SWITCHED);
  });
});

describe('standalone CSS in version 1 of the format, with its choice and its script', () => {
  afterEach(forgetChoices);

  it('is right at first, is switched by ThemeChoice, and opens again as it was left', async () => {
    Object.assign(localStorage, STORED);
    const html = await frozen('standalone-version-1-page.txt');
    expect(shownIn(await openPage(html))).to.eql(AS_STORED);
    const view = await openPage(`${html}<script type="module">
      import { ThemeChoice } from '/src/entries/choice.ts';
      window.choice = new ThemeChoice(JSON.parse(options.textContent));
    </script>`);
    expect(shownIn(view)).to.eql(AS_STORED);
    view.choice.forcedTheme = 'forest';
    expect([shownIn(view)[0], styleOf(view.text)]).to.eql([['dark', 'forest', 'compact'], GREEN]);
    view.choice.forcedTheme = undefined;
    switchAll(view.choice);
    expect(shownIn(view)).to.eql(AS_SWITCHED);
    expect(shownIn(await openPage(html))).to.eql(AS_SWITCHED);
  });
});
