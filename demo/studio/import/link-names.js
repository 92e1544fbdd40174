import { FIELDS, misfit } from '../model/fields.js';

/** `color-onPrimary-default` and `on_primary` both come to `onprimary`. */
const essence = (name) =>
  name.toLowerCase().replace(/^colou?rs?[-_]|[-_](default|base)$|[-_]/g, '');

/** For each of the preview's tokens that a theme lacks, the theme's own name for it, if any. */
export function linkNames(tokens) {
  const byEssence = Map.groupBy(
    [...tokens.keys()].filter((name) => /^[\w-]+$/.test(name)),
    essence,
  );
  const links = new Map();
  for (const [name, { synonyms }] of FIELDS) {
    if (tokens.has(name)) continue;
    const source = [name, ...synonyms]
      .flatMap((synonym) => byEssence.get(essence(synonym)) ?? [])
      .find((candidate) => !misfit(name, tokens.get(candidate)));
    if (source) links.set(name, source);
  }
  return links;
}
