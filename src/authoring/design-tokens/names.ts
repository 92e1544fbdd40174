import { asScheme, type Scheme } from '../../core/scheme.js';

/** A name that `var()` can spell without escapes. The core would drop a leading `--`. */
export const flatName = (path: string): string =>
  path
    .replace(/\.\$root$|^\$/, '')
    .replace(/[^\w\xa0-\uffff-]+/g, '-')
    .replace(/^-+/, ({ length }) => '-'.repeat(length % 2));

export const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** The words of a name or path, in lower case: `Font/lineHeight` has font, line and height. */
export const wordsOf = (name: string): string[] =>
  name
    .split(/[^a-zA-Z]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((word) => word.toLowerCase());

/** Figma gives a mode such a name until someone renames it. */
export const NUMBERED_MODE = /^mode ?\d+$/i;

export const opposite = (scheme: Scheme): Scheme => (scheme === 'dark' ? 'light' : 'dark');

/** The scheme that some names tell of. One that is just `dark` outweighs a `Light Blue`. */
export const schemeIn = (...names: string[]): Scheme | undefined =>
  [...names.map((name) => name.toLowerCase()), ...names.flatMap(wordsOf)]
    .map((word) => asScheme(word.replace(/(mode|theme)$/, '')))
    .find(Boolean);
