import { expect } from '@open-wc/testing';
import { ThemeChoice } from '../../src/entries/choice.ts';
import { mount, onCleanup } from '../support/helpers.js';
import { click, mountSwitcher, nextFrame } from './helpers.js';

const fades = () =>
  document
    .getAnimations()
    .filter(({ effect }) => effect.pseudoElement?.includes('view-transition'));

async function untilFading() {
  while (!fades().length) await nextFrame();
}

(document.startViewTransition ? describe : describe.skip)('input during a view transition', () => {
  // The fade outlasts the test, so that even a slow machine acts while it runs.
  beforeEach(() => mount('<style>::view-transition-group(*) { animation-duration: 99s }</style>'));
  afterEach(() => {
    const last = document.startViewTransition();
    last.ready.catch(() => {});
    last.skipTransition();
    return last.finished;
  });

  async function mountToggle() {
    const mounted = await mountSwitcher({ themes: null });
    mounted.provider.transition = 'view';
    await mounted.provider.ready;
    return mounted;
  }

  it('counts each click on the switcher once', async () => {
    const { provider, button } = await mountToggle();
    for (const theme of ['dark', 'light', 'dark']) {
      await click(button);
      expect(provider.resolvedTheme).to.equal(theme);
      await untilFading();
    }
  });

  it('counts a second press that comes before the first is shown', async () => {
    const { provider, button } = await mountToggle();
    button.click();
    button.click();
    await provider.ready;
    expect(provider.resolvedTheme).to.equal('light');
  });

  it("gives the click to the page's own button, under a ThemeChoice too", async () => {
    const { own } = await mount('<button id="own"><b>Switch</b></button>');
    const choice = new ThemeChoice({ defaultTheme: 'light', transition: 'view' });
    onCleanup(() => choice.dispose());
    own.onclick = () => choice.setTheme(choice.scheme === 'dark' ? 'light' : 'dark');
    const heard = [];
    document.onclick = ({ target }) => void heard.push(target.localName);
    onCleanup(() => (document.onclick = null));
    await click(own);
    await untilFading();
    await click(own);
    expect([choice.scheme, heard]).to.eql(['light', ['b', 'b']]);
  });
});
