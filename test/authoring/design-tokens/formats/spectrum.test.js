import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../../src/entries/tokens.ts';
import { read, readCleanly, refusal } from '../read.js';

const token = (value) => ({ value, uuid: 'a1' });
const withSets = (sets) => ({ component: 'card', uuid: 'b2', sets });

const file = {
  ink: withSets({ dark: token('#eee'), light: token('#111') }),
  gap: withSets({ desktop: token('8px'), mobile: token('10px') }),
  'card-ink': token('{ink}'),
};

describe("Spectrum's tokens", () => {
  it('give a theme for each combination of their sets', async () => {
    const themes = await readCleanly(file);
    expect(Object.entries(themes)).to.eql([
      ['light-desktop', { ink: '#111', gap: '8px', 'card-ink': '#111' }],
      ['light-mobile', { ink: '#111', gap: '10px', 'card-ink': '#111' }],
      ['dark-desktop', { ink: '#eee', gap: '8px', 'card-ink': '#eee' }],
      ['dark-mobile', { ink: '#eee', gap: '10px', 'card-ink': '#eee' }],
    ]);
  });

  it('are read from a file that has only sizes', async () => {
    expect(await readCleanly({ gap: file.gap })).to.eql({
      desktop: { gap: '8px' },
      mobile: { gap: '10px' },
    });
  });

  it('may have sets inside sets', async () => {
    const ink = withSets({ spectrum: { sets: file.ink.sets }, express: token('#00f') });
    expect(await readCleanly({ ink })).to.eql({
      'spectrum-light': { ink: '#111' },
      'spectrum-dark': { ink: '#eee' },
      'express-light': { ink: '#00f' },
      'express-dark': { ink: '#00f' },
    });
  });

  it('are left out of a theme for which they have no set', async () => {
    const { vars, schemes } = await read({
      ink: file.ink,
      glow: withSets({ darkest: token('#0ff') }),
    });
    expect(vars).to.eql({
      light: { ink: '#111' },
      dark: { ink: '#eee' },
      darkest: { glow: '#0ff' },
    });
    expect(schemes).to.eql({ light: 'light', dark: 'dark', darkest: 'dark' });
  });

  it('give fromDesignTokens the first theme, with a warning of the others', () => {
    const problems = [];
    const theme = fromDesignTokens(file, { onError: (error) => problems.push(error) });
    expect(theme).to.eql({ ink: '#111', gap: '8px', 'card-ink': '#111' });
    expect(problems.map(({ code }) => code)).to.eql(['left-out']);
    expect(problems[0].message).to.include('light-mobile');
  });

  it('are not seen in a group that is named sets', async () => {
    const icons = { sets: { light: { $value: '#111' }, dark: { value: '#eee' } } };
    expect(await readCleanly({ icons })).to.eql({
      default: { 'icons-sets-light': '#111', 'icons-sets-dark': '#eee' },
    });
  });

  it('are refused if their sets nest without end', async () => {
    const ink = withSets({});
    ink.sets.light = ink;
    expect((await refusal({ ink })).message).to.include('Nesting');
  });
});
