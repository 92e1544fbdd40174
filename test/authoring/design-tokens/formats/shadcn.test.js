import { expect } from '@open-wc/testing';
import '../../../../src/entries/index.ts';
import { mountNow, styleOf } from '../../../support/helpers.js';
import { read, readCleanly, readWithWarning, refusal } from '../read.js';

const item = (name, cssVars, rest) => ({ name, type: 'registry:theme', cssVars, ...rest });

async function shown(theme, color) {
  const { provider, p } = mountNow('<theme-provider id="provider"><p id="p"></p></theme-provider>');
  Object.assign(provider, { css: `p { color: ${color} }`, theme });
  await provider.ready;
  return styleOf(p);
}

describe('shadcn: channels', () => {
  const light = {
    ring: '120 100% 25%',
    outline: 'hsl(var(--ring))',
    glow: 'hsl(var(--ring) / 50%)',
    halo: 'hsla(var(--ring), 0.5)',
    focus: 'var(--ring)',
    edge: '0 0 hsl(var(--focus, 0 0% 0%))',
    loud: 'HSL( var(--ring, var(--focus)) )',
    outside: 'hsl(var(--of-the-page))',
  };

  it('become colours, and so do the values that use them', async () => {
    const themes = await readCleanly(item('a', { light: { ...light, outside: 'red' } }));
    expect(await shown(themes.light, 'var(--outline)')).to.equal('rgb(0, 128, 0)');
    for (const name of ['glow', 'halo']) {
      expect(await shown(themes.light, `var(--${name})`)).to.equal('color(srgb 0 0.5 0 / 0.5)');
    }
    expect(themes.light.loud).to.equal('var(--ring)');
    expect(themes.light.edge).to.equal('0 0 var(--focus)');
  });

  it('are left to a variable that the file does not have', async () => {
    expect((await readCleanly(item('a', { light }))).light.outside).to.equal(light.outside);
  });

  it('stay as they are written with the option', async () => {
    const themes = await readCleanly(item('a', { light }), { channels: true });
    expect(themes.light).to.eql(light);
    const { ring } = themes.light;
    expect(await shown({ ring }, 'hsl(var(--ring))')).to.equal('rgb(0, 128, 0)');
  });

  it('of three plain numbers take the space that they are used in, or are named', async () => {
    const used = { primary: '255 0 0', ring: 'rgb(var(--primary))' };
    expect((await readCleanly(item('a', { light: used }))).light).to.eql({
      primary: 'rgb(255 0 0)',
      ring: 'var(--primary)',
    });
    const file = item('a', { light: { primary: '0.5 0.1 200', 'color-red-rgb': '255, 0, 0' } });
    const themes = await readWithWarning(file, 'ambiguous-color', /: "primary"\. .*channels: true/);
    expect(themes.light).to.eql(file.cssVars.light);
  });

  it('give away the variables of one scheme', async () => {
    const cssVars = { ring: '0 0% 0%', radius: '4px' };
    for (const file of [cssVars, { name: 'a', cssVars }, item('a', cssVars)]) {
      expect(await readCleanly(file)).to.eql({ default: { ring: 'hsl(0 0% 0%)', radius: '4px' } });
    }
  });

  it('give away cssVars that stand alone', async () => {
    expect(await readCleanly({ light: { ring: '0 0% 0%' }, dark: { ring: '0 0% 100%;' } })).to.eql({
      light: { ring: 'hsl(0 0% 0%)' },
      dark: { ring: 'hsl(0 0% 100%)' },
    });
  });
});

describe('shadcn: a registry', () => {
  const button = { name: 'button', type: 'registry:ui', files: [] };
  const sea = item('sea', { light: { primary: 'blue' }, dark: { primary: 'cyan' } });
  const matter = item('dark-matter', { light: { primary: 'gray' } });

  it('gives the themes of each item, under its name', async () => {
    for (const file of [{ name: 'acme', items: [button, sea, matter] }, [button, sea, matter]]) {
      expect(await readCleanly(file)).to.eql({
        'sea-light': { primary: 'blue' },
        'sea-dark': { primary: 'cyan' },
        'dark-matter-light': { primary: 'gray' },
      });
      expect(Object.values((await read(file)).schemes)).to.eql(['light', 'dark', 'light']);
    }
  });

  it('gives light and dark where one item is a theme', async () => {
    expect(await readCleanly({ items: [button, sea] })).to.have.keys('light', 'dark');
  });

  it('names what it does not read', async () => {
    const css = { '@layer base': { ':root': { '--gap': '1px' } } };
    await readWithWarning({ items: [{ ...sea, css }] }, 'left-out', /"css".*"sea"/);
    await readWithWarning({ items: [sea], include: ['more.json'] }, 'left-out', /"more.json"/);
    await readWithWarning(item('a', { ...sea.cssVars, sepia: {} }), 'left-out', /: "sepia"/);
    expect((await refusal({ items: [button] })).message).to.include('No item of the registry');
  });
});
