import { bootstrap, pico } from '../../src/entries/libraries.ts';
import { renderTheme } from '../../src/entries/server.ts';
import { openPage } from '../support/helpers.js';
import { expectDifferent, expectSame, snapshot } from '../support/snapshot.js';
import { LIBRARIES } from './libraries.js';

const compiled = (options) =>
  renderTheme({ standalone: true, storageKey: 'tenants', ...options }).html;

describe("a preset's tenant computes what a sheet of its own brand does", function () {
  this.timeout(120_000);

  for (const [name, preset] of Object.entries({ Bootstrap: bootstrap, Pico: pico })) {
    for (const isolate of [false, true]) {
      it(`${name}, with isolate ${isolate}`, async () => {
        const { url, html, dark } = LIBRARIES[name];
        const library = await (await fetch(url)).text();
        const [usual, own] = ['#0a7d4f', '#c2185b'].map((brand) => preset({ brand }));
        const sheetFor = (inputs) =>
          compiled({
            ...inputs,
            css: library + inputs.css,
            selector: '.acme',
            native: true,
            isolate,
          });
        const tenant = compiled({ ...own, selector: '[data-tenant=zen]' });
        const looksWith = async (head) => {
          const { root, document: page } = await openPage(`${head}
            <div id="root" class="acme" data-tenant="zen" style="width:280px">${html}</div>`);
          const light = snapshot(root, /^animation-name$/);
          page.documentElement.setAttribute(dark, 'dark');
          return [light, snapshot(root, /^animation-name$/)];
        };

        const expected = await looksWith(sheetFor(own));
        expectDifferent(...expected, 'light and dark');
        expectDifferent((await looksWith(sheetFor(usual)))[0], expected[0], 'the two brands');
        const orders = { after: sheetFor(usual) + tenant, before: tenant + sheetFor(usual) };
        for (const [order, head] of Object.entries(orders))
          (await looksWith(head)).forEach((look, index) =>
            expectSame(look, expected[index], `${order}, ${index ? 'dark' : 'light'}`),
          );
      });
    }
  }
});
