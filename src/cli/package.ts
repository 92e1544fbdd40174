/** A file of this package. Both builds of the program have this module two folders deep. */
export const packageFile = (path: string): URL => new URL(`../../${path}`, import.meta.url);
