import { expect } from '@open-wc/testing';
import { loadScript, onCleanup, openPage, settled, styleOf } from '../../support/helpers.js';
import { expectSame, snapshot } from '../../support/snapshot.js';
import { BLUE, GREEN, RED } from './fixtures.js';

describe('a server-rendered page in version 2 of the format', () => {
  it('is taken over with no change, and then switches', async () => {
    localStorage.setItem('theme', 'dark');
    onCleanup(() => localStorage.removeItem('theme'));
    // Frozen: never write this file anew.
    const response = await fetch(new URL('version-2-page.txt', import.meta.url));
    // Its script can miss the last providers of a document. Another script makes it see them all.
    const view = await openPage(`${await response.text()}<script>;</script>`);
    const { body, documentElement: root } = view.document;
    const shown = () => [
      root.className,
      styleOf(root, 'background-color'),
      ...[view.text, view.inner, view.widget].map((element) => styleOf(element)),
    ];
    const [styles, html] = [snapshot(body), body.outerHTML];
    expect(shown()).to.eql(['dark', 'rgb(27, 27, 31)', BLUE, GREEN, GREEN]);
    await loadScript(view);
    await settled(body);
    expectSame(snapshot(body), styles);
    expect(body.outerHTML).to.equal(html);
    body.querySelector('theme-provider').setTheme('light');
    expect(shown()).to.eql(['light', 'rgb(255, 255, 255)', RED, GREEN, GREEN]);
  });
});
