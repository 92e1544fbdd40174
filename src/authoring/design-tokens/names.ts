/** A name that `var()` can spell without escapes. The core would drop a leading `--`. */
export const flatName = (path: string): string =>
  path
    .replace(/\.\$root$|^\$/, '')
    .replace(/[^\w\xa0-\uffff-]+/g, '-')
    .replace(/^(--)+/, '');

export const kebabCase = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
