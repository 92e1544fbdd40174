import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { compile } from 'tailwindcss';

const { resolve } = createRequire(import.meta.url);

export const classesIn = (html) =>
  [...html.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(/\s+/));

/** What Tailwind 4 builds for some HTML, with `dark:` following the class `dark`. */
export async function tailwindFor(html, more = '') {
  const source = `@import "tailwindcss"; @custom-variant dark (&:where(.dark, .dark *)); ${more}`;
  const { build } = await compile(source, {
    loadStylesheet: async () => ({
      content: await readFile(resolve('tailwindcss/index.css'), 'utf8'),
    }),
    loadModule: async (name) => ({ module: (await import(name)).default }),
  });
  return build(classesIn(html));
}
