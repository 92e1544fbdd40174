import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

const NAME = 'theme-provider-element';
const PROPS = "{ css: 'p{color:var(--ink)}', theme: { ink: 'green' } }";

/** Each gives HTML. */
const PROGRAMS = {
  'the main entry': `import { ThemeError } from '${NAME}';
    import { renderTheme } from '${NAME}/server';
    let problem;
    const { html } = renderTheme({ ...${PROPS}, defaultTheme: '{', onError: (error) => (problem = error) });
    export default problem instanceof ThemeError && html;`,
  '/react': `import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    import { ThemeProvider, ThemeSwitcher } from '${NAME}/react';
    export default renderToString(createElement(ThemeProvider, ${PROPS}, createElement(ThemeSwitcher)));`,
  '/vue': `import { createSSRApp, h } from 'vue';
    import { renderToString } from 'vue/server-renderer';
    import { ThemeProvider, ThemeSwitcher } from '${NAME}/vue';
    export default renderToString(createSSRApp(() => h(ThemeProvider, ${PROPS}, () => h(ThemeSwitcher))));`,
};

/** As Cloudflare's and Vercel's bundlers set them, and each alone. */
const CONDITIONS = [
  ['workerd', 'worker', 'browser'],
  ['edge-light', 'browser'],
  ['workerd'],
  ['worker'],
];

for (const conditions of CONDITIONS) {
  for (const [name, contents] of Object.entries(PROGRAMS)) {
    test(`${name} renders with no DOM, under the conditions ${conditions}`, async () => {
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: process.cwd() },
        bundle: true,
        write: false,
        platform: 'neutral',
        format: 'iife',
        globalName: 'result',
        conditions,
        define: { 'process.env.NODE_ENV': '"production"' },
      });
      const runtime = {
        URL,
        TextEncoder,
        TextDecoder,
        Event,
        EventTarget,
        queueMicrotask,
        setTimeout,
        console,
      };
      // React's server for browsers makes one, which would keep this process running.
      runtime.MessageChannel = class {
        port1 = {};
      };
      const html = await runInNewContext(`${outputFiles[0].text};result.default`, runtime);
      assert.match(html, /<style.*color:green/);
      assert.equal(runtime.HTMLElement, undefined);
    });
  }
}
