import { expect } from '@open-wc/testing';
import { loadScript, onCleanup, openPage, settled, styleOf } from '../../support/helpers.js';
import { BLUE, GREEN, RED } from './fixtures.js';
import { expectSame, snapshot } from '../../support/snapshot.js';

describe('a page that version 0.1.0 rendered', () => {
  it('is taken over with no change, and then switches', async () => {
    localStorage.setItem('theme', 'dark');
    onCleanup(() => localStorage.removeItem('theme'));
    // Frozen: never write this file anew.
    const response = await fetch(new URL('version-1-page.txt', import.meta.url));
    const view = await openPage(await response.text());
    const { body } = view.document;
    const [styles, html] = [snapshot(body), body.outerHTML];
    expect([styleOf(view.text), styleOf(view.inner)]).to.eql([BLUE, GREEN]);
    await loadScript(view);
    await settled(body);
    expectSame(snapshot(body), styles);
    expect(body.outerHTML).to.equal(html);
    body.querySelector('theme-provider').setTheme('light');
    expect([styleOf(view.text), styleOf(view.inner, 'border-top-left-radius')]).to.eql([
      RED,
      '0px',
    ]);
  });
});
