import { editorData } from './editor-data.mjs';

/** The file behind the entry point that registers a tag. */
const entryOf = (tagName) => `dist/entries/${tagName === 'theme-editor' ? 'editor' : 'index'}.js`;

function moduleAt(path, elements) {
  const declarations = elements.filter(({ tagName }) => entryOf(tagName) === path);
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name, module: path } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name, module: path } },
  ]);
  return { kind: 'javascript-module', path, declarations, exports };
}

/** No entry exports a base class of ours, so an element takes that class's place. */
function withoutBaseClass(element, declarations) {
  const base = declarations.find(({ name }) => name === element.superclass.name);
  if (!base) return element;
  const text = JSON.stringify(element, (key, value) =>
    key === 'inheritedFrom' ? undefined : value,
  );
  return { ...JSON.parse(text), superclass: base.superclass };
}

/** The analyzer names the source files, which are not packed. Users get the elements from the entries. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const declarations = manifest.modules.flatMap((module) => module.declarations);
    const elements = declarations
      .filter(({ tagName }) => tagName)
      .map((element) => withoutBaseClass(element, declarations))
      // The files come in the order that the disk answers, which differs between builds.
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    manifest.modules = ['theme-provider', 'theme-editor'].map((tag) =>
      moduleAt(entryOf(tag), elements),
    );
  },
};

export default {
  globs: ['src/*/*-element.ts', 'src/editor/form-control.ts'],
  litelement: true,
  packagejson: false,
  plugins: [asPublished, editorData],
};
