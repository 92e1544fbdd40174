import { expect } from '@open-wc/testing';
import '../../../src/entries/index.ts';
import { GREEN, mount, styleOf } from '../../support/helpers.js';

describe('the tags that WordPress puts in a child <style> or <script>', () => {
  for (const gap of ['</p>\n<p>', '</p><p>', '<br />\n']) {
    it(`count as space: ${JSON.stringify(gap)}`, async () => {
      const { text, errors } = await mount(`<theme-provider>
        <script type="application/json">{"a":${gap}{"ink":"green"}}</script>
        <style type="text/theme"><p>i{top:0}${gap}b{top:1px;${gap}color:var(--ink);--tag:"<p>"}${gap}</style>
        <b id="text"></b></theme-provider>`);
      expect([styleOf(text), styleOf(text, '--tag'), errors]).to.eql([GREEN, '"<p>"', []]);
    });
  }
});
