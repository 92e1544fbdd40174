import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { activate, iconOf, labelsOf, nameOf, partOf } from '../../switcher/helpers.js';
import { GREEN, mount, onCleanup, RED, settled, styleOf } from '../../support/helpers.js';
import { css, themes } from './fixtures.js';

const mountWith = (inner = '', properties = {}) =>
  mount(`<theme-provider id="host" theme="light"><p id="text"></p>${inner}</theme-provider>`, {
    host: { css, themes, ...properties },
  });

describe('axes', () => {
  it('lays values over the theme, and then works out references and variants', async () => {
    const { host, text, errors } = await mountWith();
    expect([styleOf(text), styleOf(text, 'padding-top')]).to.eql([RED, '16px']);
    const events = [];
    host.addEventListener('theme-change', ({ detail }) => events.push(detail.resolvedAxes.brand));
    host.setAxis('brand', 'acme');
    host.setAxis('density', 'compact');
    await host.ready;
    expect([styleOf(text), styleOf(text, 'padding-top'), styleOf(text, 'background-color')]).to.eql(
      [GREEN, '8px', 'rgba(0, 128, 0, 0.6)'],
    );
    expect([host.dataset.density, events.at(-1), errors]).to.eql(['compact', 'acme', []]);
    host.setTheme('dark');
    await host.ready;
    expect(styleOf(text)).to.equal('rgb(0, 255, 0)');
  });

  it('changes one axis in an inner provider, which inherits the rest', async () => {
    const { host, inner, nested } = await mountWith(
      '<theme-provider id="inner" axes="density:compact contrast:normal"><p id="nested"></p></theme-provider>',
      { axes: 'contrast:more' },
    );
    host.setAxis('brand', 'acme');
    await settled();
    expect(inner.resolvedAxes).to.eql({ brand: 'acme', density: 'compact', contrast: 'normal' });
    expect([
      styleOf(nested),
      styleOf(nested, 'padding-top'),
      styleOf(nested, 'border-top-color'),
    ]).to.eql([GREEN, '8px', 'rgb(128, 128, 128)']);
  });

  it('reaches a portal', async () => {
    const { host } = await mountWith();
    const portal = document.body.appendChild(document.createElement('div'));
    onCleanup(() => portal.remove());
    portal.innerHTML = '<p></p>';
    host.attach(portal);
    host.setAxis('density', 'compact');
    await settled();
    expect([styleOf(portal.firstChild, 'padding-top'), portal.dataset.density]).to.eql([
      '8px',
      'compact',
    ]);
  });

  it('is switched by <theme-switcher axis>', async () => {
    const { host, switcher } = await mountWith(
      '<theme-switcher id="switcher" axis="contrast" mode="menu"></theme-switcher>',
    );
    expect(labelsOf(switcher)).to.have.members(['Normal', 'More', 'System']);
    await activate(switcher, 'More');
    await settled();
    expect([host.resolvedAxes.contrast, host.resolvedTheme]).to.eql(['more', 'light']);
  });

  for (const [attributes, name] of Object.entries({
    '': 'Density',
    'mode="menu"': 'Density',
    'mode="menu" menu-label="Dichte"': 'Dichte',
  })) {
    it(`shows the value in force in <theme-switcher axis ${attributes}>`, async () => {
      const { host, switcher } = await mountWith(
        `<theme-switcher id="switcher" axis="density" ${attributes}></theme-switcher>`,
      );
      const shown = () => [partOf(switcher, 'button').textContent, nameOf(switcher)];
      expect(shown()).to.eql([`${name}: Cosy`, `${name}: Cosy`]);
      host.setAxis('density', 'compact');
      await switcher.updateComplete;
      expect(shown()).to.eql([`${name}: Compact`, `${name}: Compact`]);
    });
  }

  it("shows a switcher's label as it is given", async () => {
    const { switcher } = await mountWith(
      '<theme-switcher id="switcher" axis="density" label="Rows"></theme-switcher>',
    );
    expect(partOf(switcher, 'button').textContent).to.equal('Rows');
  });

  it('shows only the icon of the value in force, if every value has one', async () => {
    const values = { small: { config: { icon: '▪' } }, large: { config: { icon: '■' } } };
    const { switcher } = await mountWith(
      '<theme-switcher id="switcher" axis="size"></theme-switcher>',
      { themes: { ...themes, axes: { size: { values } } } },
    );
    const button = partOf(switcher, 'button');
    expect([button.textContent, iconOf(button).textContent]).to.eql(['', '▪']);
    await activate(switcher);
    expect(iconOf(button).textContent).to.equal('■');
  });

  it('names an unknown axis or value, lists what there is, and applies the rest', async () => {
    const { text, errors } = await mountWith('', { axes: 'size:big density:tight brand:acme' });
    expect(errors.map(({ message }) => message)).to.eql([
      'No axis "size"; there are: brand, density, contrast',
      'No density "tight"; there are: cosy, compact, system',
    ]);
    expect(styleOf(text)).to.equal(GREEN);
  });

  for (const [kind, bad] of Object.entries({
    'no values': {},
    'a value named system': { values: { system: {} } },
    'an unknown default': { default: 'b', values: { a: {} } },
    'an attribute that runs code': { attribute: 'onclick', values: { a: {} } },
    'a media that ends its rule': { values: { a: { vars: {}, media: 'all{}p{color:red}' } } },
  })) {
    it(`leaves out an axis with ${kind}`, async () => {
      const { host, errors } = await mountWith('', {
        themes: { ...themes, axes: { ...themes.axes, bad } },
      });
      expect(errors.map(({ message }) => message).join()).to.contain('bad');
      expect(host.resolvedAxes).to.have.keys('brand', 'density', 'contrast');
    });
  }

  it("takes an axis's default from an inner provider's themes", async () => {
    const more = JSON.stringify({ themes: {}, axes: { density: { default: 'compact' } } });
    const { inner, errors } = await mountWith(
      `<theme-provider id="inner" axes="density:system" themes='${more}'></theme-provider>`,
    );
    expect([inner.resolvedAxes.density, errors]).to.eql(['compact', []]);
  });

  it('refuses too many axes, and keeps the theme', async () => {
    const axes = Object.fromEntries(
      Array.from({ length: 33 }, (_, index) => [`a${index}`, { values: { a: {} } }]),
    );
    const { text, errors } = await mountWith('', { themes: { ...themes, axes } });
    expect([errors.map(({ code }) => code), styleOf(text)]).to.eql([['limit'], RED]);
  });

  it('still reads a theme that is named axes', async () => {
    const { text } = await mountWith('', { themes: { axes: { accent: 'green' } }, theme: 'axes' });
    expect(styleOf(text)).to.equal(GREEN);
  });
});
