/*
 * A provider's selectors change with its theme and its place, but its template should not. So a
 * template is scoped with placeholders. Each reads as one simple selector, and holds U+0000, which
 * no CSS or token can.
 */
const placeholder = (index: number): string => `[\0${index}]`;

export const SELF = placeholder(0);
export const OWN_REGION = placeholder(1);
export const layerHost = (layer: number): string => placeholder(2 + layer);

/** Stands for the end of keyframe names until the keyframes are rendered. */
export const SUFFIX = '\0suffix';

/** What a global provider is to those inside it. */
export const GLOBAL_HOST = ':root,body';

/** A condition that leaves out the elements which match `inner`, and all inside them. */
export const outsideOf = (inner: string): string => `:where(:not(${inner},${inner} *))`;

/**
 * `self` matches the provider, and `outerHosts` those around it, outermost first. `ownRegion` is a
 * condition that leaves out the elements which are not the provider's to style.
 */
export function bind(css: string, self: string, ownRegion: string, outerHosts: string[]): string {
  const layerHosts = outerHosts.map((_, layer) => `:is(${outerHosts.slice(layer)},${self})`);
  const selectors = [self, ownRegion, ...layerHosts];
  return css.replace(/\[\0(\d+)]/g, (_, index: number) => selectors[index]!);
}

/** Marks an element that `renderTheme` styled, and names the server's rules for it. */
export const SERVER_ATTRIBUTE = 'data-theme-server';
