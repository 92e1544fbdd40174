import { editorData } from './editor-data.mjs';

/** The analyzer lists files in the order that the disk answers, which differs between builds. */
const sortModules = {
  name: 'sort-modules',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    modules.sort((a, b) => (a.path < b.path ? -1 : 1));
  },
};

export default {
  globs: ['src/*/*-element.ts'],
  litelement: true,
  packagejson: false,
  plugins: [sortModules, editorData],
};
