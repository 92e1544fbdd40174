import { expect } from '@open-wc/testing';
import { fromDesignTokens } from '../../../src/entries/tokens.ts';

const TEXT = '{\r\n"café": { "$value": "#fff" }\r\n}';
const codes = (text) => [...text].map((character) => character.charCodeAt(0));
const read = (bytes) => new Response(bytes).text();

describe('a design-tokens file as people save it', () => {
  it('loads with a BOM and CRLF', () => {
    expect(fromDesignTokens(`\ufeff${TEXT}`)).to.eql({ café: '#fff' });
  });

  const misread = {
    'a legacy code page': Uint8Array.from(codes(TEXT)),
    'UTF-16': Uint16Array.from(codes(`\ufeff${TEXT}`)),
  };
  for (const [name, bytes] of Object.entries(misread)) {
    it(`names the encoding when ${name} was read as UTF-8`, async () => {
      const text = await read(bytes);
      expect(() => fromDesignTokens(text)).to.throw(/wrong encoding; save it as UTF-8 \(line \d/);
    });
  }
});
