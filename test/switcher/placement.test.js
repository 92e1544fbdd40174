import { expect } from '@open-wc/testing';
import { activate, click, itemsOf, mountSwitcher, nextFrame, press } from './helpers.js';

const MIDDLE = 'position:fixed;top:45%;left:50%';

async function openAt(style, options) {
  const mounted = await mountSwitcher(options);
  mounted.switcher.style.cssText = style;
  await activate(mounted.switcher);
  return mounted;
}

/** The corner of the button that the menu lies at, with `?` for a side that it is not aligned to. */
function cornerOf({ button, menu }) {
  const [from, to] = [button, menu].map((element) => element.getBoundingClientRect());
  const isNear = (a, b) => Math.abs(a - b) <= 1;
  const vertical = isNear(to.top, from.bottom + 4)
    ? 's'
    : isNear(to.bottom, from.top - 4)
      ? 'n'
      : '?';
  return vertical + (isNear(to.left, from.left) ? 'e' : isNear(to.right, from.right) ? 'w' : '?');
}

function expectOnScreen(element) {
  const { top, left, bottom, right } = element.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  expect(
    Math.min(top, left, innerHeight - bottom, clientWidth - right),
    `in ${clientWidth}×${clientHeight}`,
  ).to.be.at.least(0);
}

describe('the menu of a <theme-switcher>', () => {
  for (const corner of ['ne', 'se', 'sw', 'nw']) {
    for (const dir of ['ltr', 'rtl']) {
      it(`opens to the ${corner} when asked, in ${dir}`, async () => {
        expect(
          cornerOf(await openAt(MIDDLE, { attributes: `menu-placement="${corner}" dir="${dir}"` })),
        ).to.equal(corner);
      });
    }
  }

  for (const [attributes, corner] of [
    ['dir="ltr"', 'se'],
    ['dir="rtl"', 'sw'],
    ['menu-placement="up"', 'se'],
  ]) {
    it(`opens to the ${corner} with only ${attributes}`, async () => {
      expect(cornerOf(await openAt(MIDDLE, { attributes }))).to.equal(corner);
    });
  }

  for (const [place, asked, corner] of [
    ['top:9px;left:9px', 'nw', 'se'],
    ['top:9px;right:9px', 'ne', 'sw'],
    ['bottom:9px;left:9px', 'sw', 'ne'],
    ['bottom:9px;right:9px', 'se', 'nw'],
  ]) {
    it(`turns from ${asked} to ${corner} for lack of room`, async () => {
      expect(
        cornerOf(
          await openAt(`position:fixed;${place}`, { attributes: `menu-placement="${asked}"` }),
        ),
      ).to.equal(corner);
    });
  }

  it('stays on screen with many themes and long names, and scrolls to the focus', async () => {
    const themes = Object.fromEntries(
      Array.from({ length: 60 }, (_, index) => [`theme_${index}`, {}]),
    );
    const { switcher, menu } = await openAt(MIDDLE, {
      themes: { light: { config: { label: 'w'.repeat(300) } }, ...themes },
    });
    expectOnScreen(menu);
    expect(menu.scrollWidth).to.equal(menu.clientWidth);
    await press('End');
    expectOnScreen(itemsOf(switcher).at(-1));
  });

  it('follows the button, and stays on screen when the button leaves', async () => {
    const mounted = await openAt(MIDDLE);
    mounted.switcher.style.translate = '-70px -50px';
    await nextFrame();
    expect(cornerOf(mounted)).to.equal('se');
    mounted.switcher.style.translate = '0 -200vh';
    await nextFrame();
    expectOnScreen(mounted.menu);
  });

  it('takes a new placement while open', async () => {
    const mounted = await openAt(MIDDLE);
    mounted.switcher.menuPlacement = 'nw';
    await nextFrame();
    expect(cornerOf(mounted)).to.equal('nw');
  });

  for (const style of [
    'overflow:hidden',
    'overflow:hidden;transform:translate(40px,30px) scale(.9)',
    'contain:paint;filter:opacity(1)',
  ]) {
    it(`escapes an ancestor with ${style}`, async () => {
      const mounted = await mountSwitcher();
      const { provider, switcher, button } = mounted;
      provider.style.cssText = `height:44px;${style}`;
      await click(button);
      expect(cornerOf(mounted)).to.equal('se');
      await click(itemsOf(switcher).at(-1));
      expect(provider.theme).to.equal('humid_night');
    });
  }
});
