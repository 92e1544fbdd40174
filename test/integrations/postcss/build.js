import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import postcss from 'postcss';
import * as sass from 'sass';
import { initThemify, themify } from 'theme-provider-element/postcss';

export const palette = {
  light: { paper: '#fafafa', ink: '#102030', brand: '#c80000', veil: 'rgba(0, 0, 0, 0.5)' },
  dark: { paper: '#141414', ink: '#e0e8f0', brand: '#ff9664', veil: '#fff' },
};

export const USE = "@use 'pkg:theme-provider-element/sass' as *;";

/** A project that has this package installed. */
const scratch = mkdtempSync(join(tmpdir(), 'palette-'));
after(() => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(
  join(import.meta.dirname, '../../..'),
  join(scratch, 'node_modules/theme-provider-element'),
  'junction',
);

export const SCSS_FILE = join(scratch, 'site.scss');

/** Options that write the fallback into a folder that does not exist yet. */
export function withFallback() {
  const folder = join(mkdtempSync(join(scratch, 'build-')), 'dist');
  const fallback = { cssPath: join(folder, 'old.css'), dynamicPath: join(folder, 'old.json') };
  return { screwIE11: false, fallback };
}

/** Any warning, a deprecation included, fails the compilation. */
export const compileSass = (source, options) =>
  sass.compileString(source, {
    url: pathToFileURL(SCSS_FILE),
    importers: [new sass.NodePackageImporter(scratch)],
    logger: {
      warn(message) {
        throw new Error(`Sass warned: ${message}`);
      },
    },
    ...options,
  });

export const buildCss = (css, options, from = 'site.css') =>
  postcss([themify({ palette, ...options })]).process(css, { from }).css;

export const init = (source, options, from = SCSS_FILE) =>
  postcss([initThemify({ palette, ...options })]).process(source, { from }).css;

/** The whole chain: `initThemify`, Sass, `themify`. */
export const buildScss = (source, options, sassOptions) =>
  buildCss(compileSass(init(`${USE}\n${source}`, options), sassOptions).css, options);
