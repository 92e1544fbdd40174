import { expect } from '@open-wc/testing';
import { readCleanly, readWithWarning } from '../read.js';

describe('a file of tokens', () => {
  it('has both a value and the tokens beside it, and aliases to each', async () => {
    const file = {
      link: {
        value: 'blue',
        type: 'color',
        hover: { value: 'navy' },
        on: { dark: { value: 'cyan' } },
      },
      a: { value: '{link}' },
      b: { value: '1px solid {link.value}' },
      c: { value: '{link.on.dark}' },
    };
    expect((await readCleanly(file)).default).to.eql({
      link: 'blue',
      'link-hover': 'navy',
      'link-on-dark': 'cyan',
      a: 'blue',
      b: '1px solid blue',
      c: 'cyan',
    });
  });

  it('reports that as a mistake beside $value, and keeps both', async () => {
    const file = { a: { $value: 1, b: { $value: 2 } } };
    const themes = await readWithWarning(file, 'invalid-token', /"a" is both.*\$root/);
    expect(themes.default).to.eql({ a: '1', 'a-b': '2' });
  });

  it('takes a dot in a name without $ for a group', async () => {
    const space = { 0: { value: '0' }, 0.5: { value: '2px' } };
    expect((await readCleanly({ space, 'a.b': { value: '{space.0.5}' } })).default).to.eql({
      'space-0': '0',
      'space-0-5': '2px',
      'a-b': '2px',
    });
  });

  it('skips the notes of a Style Dictionary build', async () => {
    const notes = { original: { $value: '{x}' }, attributes: { type: 'x' }, path: ['a'] };
    const file = { a: { $value: 'red', ...notes }, tokenSetOrder: ['core'] };
    expect((await readCleanly(file)).default).to.eql({ a: 'red' });
  });

  it('still takes measures beside a value for notes', async () => {
    expect((await readCleanly({ m: { value: '1rem', px: '16px' } })).default).to.eql({ m: '1rem' });
  });

  it('names the tokens whose other modes it does not read', async () => {
    const file = {
      a: { $value: 'white', $extensions: { mode: { light: 'white', dark: 'black' } } },
      b: { value: 'white', darkValue: 'black' },
    };
    await readWithWarning(file, 'left-out', /other modes.*"a", "b".*resolver/);
  });

  it('takes the light one of a value for each scheme, and says so', async () => {
    const file = { a: { $type: 'color', $value: { Dark: 'black', Light: 'white' } } };
    expect((await readWithWarning(file, 'left-out', /other modes/)).default).to.eql({ a: 'white' });
  });

  it('names a bare colour beside a value, unless it is a note on that value', async () => {
    const file = { link: { value: 'blue', name: 'blue', hex: '#00f', hover: 'navy' } };
    const themes = await readWithWarning(file, 'left-out', /: "link.hover"\./);
    expect(themes.default).to.eql({ link: 'blue' });
  });

  it("reads the first of Figma's numbered modes, and names any others", async () => {
    const file = ($value) => ({ a: { $type: 'color', $value } });
    expect((await readCleanly(file({ 'Mode 1': 'red' }))).default).to.eql({ a: 'red' });
    await readWithWarning(file({ 'Mode 1': 'red', 'Mode 2': 'blue' }), 'left-out', /other modes/);
  });

  it('names the keys with a $ that it does not know', async () => {
    const file = {
      $name: 'Ours',
      a: { $vaule: 'red' },
      $b: { $value: 'red' },
      c: { $value: 'red' },
    };
    await readWithWarning(file, 'left-out', /: "a.\$vaule", "\$b"\./);
  });

  it('names the fields of a composite that it does not know', async () => {
    const file = {
      a: { $type: 'shadow', $value: [{ x: 0, y: 1, blurRadius: 4, color: 'red' }] },
      b: { $type: 'border', $value: { width: 1, lineStyle: 'dashed', color: 'red' } },
    };
    await readWithWarning(file, 'left-out', /: "a.blurRadius", "b.lineStyle"\./);
  });

  it('says that it has no tokens', async () => {
    expect(await readWithWarning({ color: {} }, 'no-tokens', /no token/)).to.eql({ default: {} });
  });
});
