import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../../src/entries/tokens.ts';
import { readCleanly, refusal } from '../read.js';

const variables = [{ name: 'gap', type: 'number', value: 4 }];
const tokens = { gap: { $value: '4px' } };

describe('a format that is not read', () => {
  for (const [file, name] of [
    [
      { version: '1', collections: [{ name: 'a', modes: [{ name: 'Light', variables }] }] },
      'dump of Figma variables',
    ],
    [[{ name: 'a', modes: ['Light'], variables }], 'dump of Figma variables'],
    [{ data: { variables: [{ name: 'a', resolvedValuesByMode: {} }] } }, "Figma's API"],
    [[{ Theme: { modes: { Light: tokens } } }], 'list of Figma collections'],
    [[{ fileName: 'a.json', body: tokens }], 'list of Figma collections'],
    [{ name: 'a', document: { type: 'DOCUMENT', children: [] } }, 'a Figma document'],
    [{ colors: [{ _class: 'swatch' }] }, 'Sketch'],
    [{ colors: { 'editor.background': '#000' }, tokenColors: [] }, "editor's theme"],
    [{ values: { global: variables } }, 'a list of tokens'],
    [variables, 'a list of tokens'],
    [[{ name: 'Ink', hex: '112233' }], 'swatches'],
    [{ title: 'Ours', colors: [{ label: 'Ink', code: '#123' }] }, 'swatches'],
    [['#123', '#456'], 'is a list,'],
    [
      { version: 3, settings: { color: { palette: [{ slug: 'ink', color: '#123' }] } } },
      'WordPress',
    ],
    [{ version: 2, styles: { color: { text: '#123' } } }, 'WordPress'],
    [{ ink: { 'Mode 1': '#123' } }, 'Figma variables by mode'],
    [{ 'Mode 1': { ink: '#123' } }, 'Figma variables by mode'],
    ["{\n  ink: { $value: 'red' },\n}", 'JSON5'],
    ['// Colours\n{ "ink": { "$value": "red" } }', 'JSON5'],
    ['{ "--ink": "red", }', 'JSON5'],
    ['ink:\n  value: "#f00"\n', 'YAML'],
    ['export default {\n  ink: "red" }', 'JavaScript'],
    ['const css = `:root { --ink: red }`', 'JavaScript'],
    ['```css\n:root { --ink: red }\n```', 'Markdown'],
    ['```json\n{}\n```', 'Markdown'],
    ['<style>:root { --ink: red }</style>', 'HTML'],
    ['[color]\nink = "red"', 'TOML'],
    ['/* Reset */\n[hidden] { display: none }', 'CSS without variables'],
    ['$ink: red;', 'Sass'],
    ["@property --a { syntax: '*' }", 'CSS without variables'],
    ['a { color: red }', 'CSS without variables'],
    ['<!doctype html><title>Not found</title>', 'HTML'],
  ]) {
    it(`is named: ${JSON.stringify(file).slice(0, 60)}`, async () => {
      const { code, message } = await refusal(file);
      expect(message).to.include(name).and.to.include('which is not read. ');
      expect(code).to.equal(typeof file === 'string' ? 'invalid-json' : 'invalid-token');
      expect(() => fromDesignTokens(file)).to.throw(name);
    });
  }

  it('is not seen in an empty file', async () => {
    expect((await refusal(' \n')).message).to.match(/^The file is empty/);
  });

  it('is not seen in JSON that is only cut short', async () => {
    const { message } = await refusal('{ "a": { "$description": "it\'s // a, b: c", "$val');
    expect(message).to.match(/^Invalid JSON/);
  });

  it('is not seen in plain values that have a version', async () => {
    const file = { version: 1, styles: { link: 'red' } };
    expect((await readCleanly(file)).default).to.include({ 'styles-link': 'red' });
  });

  it('is not seen in groups that have its names', async () => {
    const file = { collections: { modes: tokens, variables: tokens } };
    expect((await readCleanly(file)).default).to.have.keys(
      'collections-modes-gap',
      'collections-variables-gap',
    );
  });
});
