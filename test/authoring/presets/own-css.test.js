// The other tests of the presets need Chromium's own protocol. These run in every engine.
import { expect } from '@open-wc/testing';
import * as presets from '../../../src/entries/libraries.ts';
import { renderTheme } from '../../../src/entries/server.ts';
import { BUNDLE, openPage, serve, settled } from '../../support/helpers.js';

const YELLOW = 'rgb(255, 212, 0)';
const NAVY = 'rgb(10, 31, 68)';
const OWN = 'rgb(1, 2, 3)';

/** Each app has set the library's accent on its root, and has a part that is always dark. */
const APPS = {
  bootstrap: {
    stylesheet: 'bootstrap/dist/css/bootstrap.css',
    fill: 'bs-primary',
    css: `:root { --bs-primary: green } .btn-primary { --bs-btn-bg: green }
      body .btn-primary.own { --bs-btn-bg: ${OWN} }`,
    button: 'btn btn-primary',
    dark: 'data-bs-theme="dark"',
  },
  daisyui: {
    stylesheet: 'daisyui/daisyui.css',
    fill: 'color-primary',
    css: `:root { --color-primary: green } body .own { --color-primary: ${OWN} }`,
    button: 'btn btn-primary',
    dark: 'data-theme="dark"',
  },
  pico: {
    stylesheet: '@picocss/pico/css/pico.css',
    fill: 'pico-primary-background',
    css: `:root:not([data-theme=dark]) { --pico-primary-background: green }
      body .own { --pico-primary-background: ${OWN} }`,
    button: '',
    dark: 'data-theme="dark"',
  },
  shadcn: {
    stylesheet: '@rjsf/shadcn/dist/default.css',
    fill: 'primary',
    css: `:root { --primary: green } .dark { --primary: lime } body .own { --primary: ${OWN} }`,
    button: 'bg-primary text-primary-foreground',
    dark: 'class="dark"',
  },
};

for (const [name, { stylesheet, css, fill, button, dark }] of Object.entries(APPS)) {
  const preset = presets[name];
  const styles = `@import "/node_modules/${stylesheet}"; ${css} * { transition: none !important }`;
  const head = `${BUNDLE}<style>${styles}</style>`;
  const content = `<button class="${button}">Save</button>
    <nav ${dark}><button class="${button}">Join</button></nav>
    <button class="${button} own">Own</button>`;

  async function withProvider(markup, inputs) {
    const view = await openPage(markup);
    const provider = view.document.querySelector('theme-provider');
    async function show(brand) {
      await Object.assign(provider, preset({ brand }), { theme: 'light' }, inputs).ready;
      await settled(view.document);
      return view;
    }
    return show;
  }

  /** Each gives a function that shows a brand, and returns the window. */
  const WAYS = {
    'under a global provider': () =>
      withProvider(`${head}<theme-provider global contents>${content}</theme-provider>`),
    'under a scoped provider': () =>
      withProvider(`${head}<theme-provider>${content}</theme-provider>`),
    'under native': async () =>
      withProvider(`${BUNDLE}<theme-provider native>${content}</theme-provider>`, {
        src: await serve('app.css', styles),
      }),
    'compiled ahead': () => (brand) => {
      const compiled = renderTheme({ ...preset({ brand }), standalone: true, selector: ':root' });
      return openPage(`${head}<style>${compiled.css}</style>${content}`);
    },
  };

  describe(`the preset ${name}, in an app with CSS of its own`, () => {
    for (const [way, open] of Object.entries(WAYS)) {
      it(`replaces the app's accent and leaves its exception, ${way}`, async () => {
        const show = await open();
        const navyInDark = preset({ brand: NAVY }).themes.dark[fill];
        for (const [brand, inDark] of [
          [YELLOW, YELLOW],
          [NAVY, navyInDark],
        ]) {
          const view = await show(brand);
          const fills = [...view.document.querySelectorAll('button')].map(
            (each) => view.getComputedStyle(each).backgroundColor,
          );
          expect(fills).to.eql([brand, inDark, OWN]);
        }
      });
    }

    it('keeps no CSS of the brands before, as a picker is dragged', async () => {
      const show = await WAYS['under a global provider']();
      const rulesIn = ({ document: page }) =>
        [...page.adoptedStyleSheets, ...page.styleSheets].flatMap(({ cssRules }) =>
          [...cssRules].map(({ cssText }) => cssText),
        );
      const before = rulesIn(await show(NAVY)).length;
      for (let hue = 0; hue < 360; hue += 30) await show(`hsl(${hue} 90% 50%)`);
      expect(rulesIn(await show(NAVY))).to.have.length(before);
    });
  });
}
