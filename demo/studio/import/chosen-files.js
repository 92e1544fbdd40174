import { decode } from '../../../src/features/shared/loading/download.js';

const MAX_MEGABYTES = 5;

export async function readText(file) {
  if (file.size > MAX_MEGABYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEGABYTES} MB`);
  const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()), ['utf-8']);
  if (!encoding) throw new Error('It is not UTF-8 or UTF-16 text');
  if (!text.trim()) throw new Error('It is empty');
  return text;
}

/** Of several files, the one that refers to the others. */
export async function mainFile(files) {
  const named = (pattern) => files.filter(({ name }) => pattern.test(name));
  const tokenFiles = named(/\.(json|tokens)$/i);
  // A stylesheet beside token files was built from them.
  const candidates = tokenFiles.length ? tokenFiles : named(/\.css$/i);
  if (files.length === 1 || candidates.length === 1) return candidates[0] ?? files[0];
  const mains = [];
  for (const file of candidates) {
    const text = await readText(file).catch(() => '');
    // An export without themes has an empty `$themes.json`.
    const refers = /"(resolutionOrder|selectedTokenSets)"\s*:/.test(text);
    if (refers || file.name === '$themes.json') mains.push(file);
  }
  if (mains.length === 1) return mains[0];
  const found = mains.map(({ name }) => name).join(', ') || 'none';
  throw new Error(
    `Several files need exactly one resolver or $themes.json among them; found ${found}`,
  );
}

const addressOf = (file) =>
  new URL(file.webkitRelativePath.split('/').map(encodeURIComponent).join('/'), 'file:///');

/** Finds what `main` refers to among the chosen files. Nothing is fetched. */
export function loaderOf(main, files) {
  const claims = new Map();

  function byPath(path) {
    const wanted = decodeURIComponent(new URL(path, addressOf(main)).href);
    return files.find((file) => decodeURIComponent(addressOf(file).href) === wanted);
  }

  /** Files that were chosen one by one come without their folders. */
  function byName(path) {
    const name = path.split('/').at(-1);
    const matches = files.filter((file) => file.name === name);
    const plainPath = path.replace(/^\.\//, '');
    if (matches.length > 1 || (claims.get(name) ?? plainPath) !== plainPath) {
      throw new Error(`several are named ${name}, so choose their folder`);
    }
    claims.set(name, plainPath);
    return matches[0];
  }

  return (path) => {
    const file = main.webkitRelativePath ? byPath(path) : byName(path);
    if (!file) throw new Error('it is not among the chosen files');
    return readText(file);
  };
}
