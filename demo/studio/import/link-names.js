import { FIELDS, misfit } from '../model/fields.js';

/** `color-onPrimary-default` and `on_primary` both come to `onprimary`. */
const essence = (name) =>
  name.toLowerCase().replace(/^(md-sys-)?colou?rs?[-_]|[-_](default|base)$|[-_]/g, '');

/** In shadcn's vocabulary these are pale fills, where the preview wants a strong colour and text. */
const SHADCN_FILLS = ['accent', 'muted'];

/** Moves aside the tokens whose names mean something else in the preview. Gives their new names. */
export function renameClashes(tokens) {
  const isShadcn = tokens.has('primary') && tokens.has('muted-foreground');
  const clashes = isShadcn ? SHADCN_FILLS.filter((name) => tokens.has(name)) : [];
  for (const name of clashes) {
    tokens.set(`${name}-fill`, tokens.get(name)).delete(name);
    const use = new RegExp(`var\\(\\s*--${name}(?![\\w-])`, 'g');
    for (const [token, value] of tokens) tokens.set(token, value.replace(use, '$&-fill'));
  }
  return new Map(clashes.map((name) => [`${name}-fill`, name]));
}

/** For each of the preview's tokens that a theme lacks, the theme's own name for it, if any. */
export function linkNames(tokens, resolved) {
  const byEssence = Map.groupBy(
    [...tokens.keys()].filter((name) => /^[\w-]+$/.test(name)),
    essence,
  );
  const links = new Map();
  for (const [name, { synonyms }] of FIELDS) {
    if (tokens.has(name)) continue;
    const source = [name, ...synonyms]
      .flatMap((synonym) => byEssence.get(essence(synonym)) ?? [])
      .find((candidate) => !misfit(name, resolved.get(candidate) ?? ''));
    if (source) links.set(name, source);
  }
  return links;
}
