import { editorData } from './editor-data.mjs';

/** The file behind the package's main entry point. */
const ENTRY = 'dist/entries/index.js';

/** The analyzer names the source files, which are not packed. Users get the elements from the entry. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const declarations = manifest.modules
      .flatMap((module) => module.declarations.filter(({ tagName }) => tagName))
      // The files come in the order that the disk answers, which differs between builds.
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const exports = declarations.flatMap(({ name, tagName }) => [
      { kind: 'js', name, declaration: { name, module: ENTRY } },
      { kind: 'custom-element-definition', name: tagName, declaration: { name, module: ENTRY } },
    ]);
    manifest.modules = [{ kind: 'javascript-module', path: ENTRY, declarations, exports }];
  },
};

export default {
  globs: ['src/*/*-element.ts'],
  litelement: true,
  packagejson: false,
  plugins: [asPublished, editorData],
};
