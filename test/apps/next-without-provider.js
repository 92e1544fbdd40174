import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const NEXT = resolve('demo/next/node_modules/next/dist/bin/next');

/** Builds the Next app as it was before its layout got a provider. Gives its folder in demo/. */
export function buildWithoutProvider() {
  const folder = 'demo/next/without-provider';
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  for (const name of ['app', 'package.json', 'postcss.config.js'])
    cpSync(`demo/next/${name}`, `${folder}/${name}`, { recursive: true });
  rmSync(`${folder}/app/(choice)`, { recursive: true });
  const layout = readFileSync(`${folder}/app/layout.jsx`, 'utf8').replace(
    /^.*ThemeProvider.*/gm,
    '',
  );
  assert.match(layout, /<body[^>]*>\s*{children}\s*<\/body>/);
  const files = {
    'app/layout.jsx': layout,
    'app/(element)/layout.jsx': 'export default ({ children }) => children;',
    'app/(element)/theme-button.jsx':
      'export const ThemeButton = () => <button className="h-9 w-12">light</button>;',
    'next.config.js': `export default ${JSON.stringify({ turbopack: { root: resolve('demo/next') } })};`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
  execFileSync(process.execPath, [NEXT, 'build'], { cwd: folder });
  return 'next/without-provider';
}
