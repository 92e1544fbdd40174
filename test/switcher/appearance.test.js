import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';
import { BLACK, BLUE, GREEN, mount, RED, styleOf, WHITE } from '../support/helpers.js';
import { activate, isShown, itemsOf, mountSwitcher, partOf, press } from './helpers.js';

/** Any CSS colour as `rgb()`. */
function asRgb(color) {
  const context = document.createElement('canvas').getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return `rgb(${context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
}

const colorsOf = (element) =>
  ['color', 'background-color'].map((property) => asRgb(styleOf(element, property)));

async function expectAccessible(switcher) {
  const { violations, passes } = await window.axe.run(switcher);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`)).to.eql([]);
  expect(passes.map(({ id }) => id)).to.include('button-name');
}

describe('<theme-switcher> accessibility', () => {
  for (const theme of ['light', 'dark']) {
    for (const attributes of [
      '',
      'label="Theme"',
      'mode="menu"',
      'mode="menu" label="Look" dir="rtl"',
    ]) {
      it(`passes axe in ${theme} with [${attributes}], before and after a press`, async () => {
        const { switcher } = await mountSwitcher({ themes: null, theme, attributes });
        await expectAccessible(switcher);
        await activate(switcher);
        await expectAccessible(switcher);
      });
    }
  }

  it('has the roles and states of a menu button', async () => {
    const { switcher, button, menu } = await mountSwitcher();
    expect([button.ariaHasPopup, button.ariaExpanded, menu.role]).to.eql(['menu', 'false', 'menu']);
    expect(itemsOf(switcher).map(({ role, ariaChecked }) => `${role} ${ariaChecked}`)).to.eql(
      [false, true, false, false].map((isChecked) => `menuitemradio ${isChecked}`),
    );
  });

  it('marks the focus and the checked item by more than colour', async () => {
    const { switcher, before } = await mountSwitcher();
    before.focus();
    await press('Tab', 'ArrowDown');
    const [focused, checked] = itemsOf(switcher);
    expect([styleOf(focused, 'outline-style'), styleOf(focused, 'outline-width')]).to.eql([
      'solid',
      '2px',
    ]);
    expect(
      [focused, checked].map((item) => styleOf(item, 'border-bottom-style', '::after')),
    ).to.eql(['none', 'solid']);
  });

  it('puts the icon on the right from right to left', async () => {
    const { switcher } = await mountSwitcher({ attributes: 'dir="rtl"' });
    await activate(switcher);
    const [icon, label] = [...itemsOf(switcher)[0].children].map((child) =>
      child.getBoundingClientRect(),
    );
    expect(icon.left - label.right).to.be.closeTo(8, 1);
  });
});

describe('<theme-switcher> colours', () => {
  for (const [tokens, colors] of [
    [{ foreground: 'red', background: 'blue' }, [RED, BLUE]],
    [{ background: 'blue' }, [WHITE, BLUE]],
    [{ background: '#ffff00' }, [BLACK, 'rgb(255, 255, 0)']],
    [{ foreground: 'white' }, [WHITE, BLACK]],
    [{ foreground: 'green' }, [GREEN, WHITE]],
    [{}, [BLACK, WHITE]],
  ]) {
    it(`are legible with ${JSON.stringify(tokens)}`, async () => {
      const { switcher, button, menu } = await mountSwitcher({
        themes: { light: tokens },
        attributes: 'mode="menu"',
      });
      await activate(switcher);
      expect([colorsOf(button), colorsOf(menu)]).to.eql([colors, colors]);
    });
  }

  it('are the system’s dark ones for a dark theme without either, whatever came before', async () => {
    const { switcher, button } = await mountSwitcher({
      themes: { light: { foreground: 'blue' }, dark: {} },
    });
    await activate(switcher);
    const [text, fill] = colorsOf(button).map((color) => Number(color.match(/\d+/)));
    expect(text).to.be.above(200);
    expect(fill).to.be.below(60);
  });

  it('come from the provider that it controls, whatever the prefix', async () => {
    const { switcher } = await mount(
      `<theme-provider id="target" var-prefix="stp-" theme="a"></theme-provider>
       <theme-provider theme="dark"><theme-switcher id="switcher" for="target"></theme-switcher></theme-provider>`,
      {
        target: {
          themes: { a: { foreground: 'red', background: 'blue', button_radius: '3px' }, b: {} },
        },
      },
    );
    const button = partOf(switcher, 'button');
    expect([...colorsOf(button), styleOf(button, 'border-top-left-radius')]).to.eql([
      RED,
      BLUE,
      '3px',
    ]);
  });
});

describe('restyling a <theme-switcher>', () => {
  it('works through custom properties', async () => {
    const { container, button, menu } = await mountSwitcher();
    container.style.cssText = `--theme-switcher-color: red; --theme-switcher-background: blue;
      --theme-switcher-border-color: green; --theme-switcher-radius: 7px`;
    for (const element of [button, menu]) {
      expect(colorsOf(element)).to.eql([RED, BLUE]);
      expect([
        styleOf(element, 'border-top-color'),
        styleOf(element, 'border-top-left-radius'),
      ]).to.eql([GREEN, '7px']);
    }
  });

  it('keeps the menu a box when the button is a pill', async () => {
    const { button, menu } = await mountSwitcher({
      attributes: 'style="--theme-switcher-radius: 99px"',
    });
    expect([button, menu].map((each) => styleOf(each, 'border-top-left-radius'))).to.eql([
      '99px',
      '16px',
    ]);
  });

  for (const part of ['button', 'menu', 'item', 'checked', 'icon', 'label']) {
    it(`works through the part "${part}" in themable CSS`, async () => {
      const { provider, switcher } = await mountSwitcher({
        themes: { light: { accent: 'red' } },
        attributes: 'mode="menu"',
      });
      provider.css = `theme-switcher::part(${part}) { color: var(--accent) }`;
      await activate(switcher);
      expect(styleOf(partOf(switcher, part))).to.equal(RED);
    });
  }

  it('obeys hidden', async () => {
    expect(isShown((await mountSwitcher({ attributes: 'hidden' })).switcher)).to.equal(false);
  });
});
