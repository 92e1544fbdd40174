import { expect } from '@open-wc/testing';
import { readCleanly, readWithWarning } from '../read.js';

const schemes = { light: { primary: '#123' } };

describe('an export of Material Theme Builder', () => {
  it('names an extended colour without stray spaces, or else by its place', async () => {
    const extendedColors = [{ name: ' Sea ', color: '#00f' }, { color: '#f00' }];
    expect((await readCleanly({ schemes, extendedColors, coreColors: {} })).light).to.eql({
      'md-sys-color-primary': '#123',
      'md-extended-color-sea': '#00f',
      'md-extended-color-1': '#f00',
    });
  });

  it('names the groups that were added to it', async () => {
    await readWithWarning({ schemes, spacing: { m: '4px' } }, 'left-out', /: "spacing"\./);
  });
});
