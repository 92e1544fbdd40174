/*
 * A provider's selectors change with its theme and its place, but its template should not. So a
 * template is scoped with placeholders. Each reads as one simple selector, and holds U+0000, which
 * no CSS or token can.
 */
const placeholder = (index: number): string => `[\0${index}]`;

export const SUFFIX = placeholder(0);
export const SELF = placeholder(1);
export const OWN_REGION = placeholder(2);
export const layerHost = (layer: number): string => placeholder(3 + layer);

export type Bindings = [
  /** Ends the names of keyframes. */
  suffix: string,
  /** Matches the provider. */
  self: string,
  /** A condition that leaves out the elements which are not the provider's to style. */
  ownRegion: string,
  /** For each inherited layer of CSS, matches the providers from that layer's own to this one. */
  ...layerHosts: string[],
];

export const bind = (css: string, bindings: Bindings): string =>
  css.replace(/\[\0(\d+)]/g, (_, index: number) => bindings[index]!);

/** Marks an element that `renderTheme` styled, and names the server's rules for it. */
export const SERVER_ATTRIBUTE = 'data-theme-server';
