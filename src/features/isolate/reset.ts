import { INHERITED_PROPERTIES } from '../../core/prefix/inherited.js';
import type { StyleConfig } from '../../style/config.js';
import { mayBeBuiltIn } from '../../themes/built-in.js';
import { IS_WEBKIT } from './webkit.js';
import { keepMatcher } from '../../core/tokens/keep.js';
import type { ProviderState } from '../../style/state.js';

/*
 * A widget's CSS goes in one late layer. The page's rules outside layers would beat it, so heavier
 * ones of ours roll those back with `revert-layer`, and do the same in each of the page's layers.
 * That leaves what attributes such as `width` set, and other components' `:host` rules.
 */

/** Rules that are put straight into this layer apply inside isolated providers. */
export const ISOLATE_LAYER = 'theme-provider-isolate';

/** What the page's CSS is known to hold, or else may. */
export interface Intrusions {
  layers: string[];
  /** Beyond the usual ones, each as the end of a selector: `:is(p)::first-line`. */
  pseudoElements: string[];
  /** The custom properties that must not be inherited from the page. */
  inheritedProperties: string[];
  /** Those that the page's rules may set inside. */
  setProperties: string[];
}

/** What an element is to the isolation. */
export type Boundary = 'provider' | 'portal' | 'inner';

export function boundaryOf({ isPortal, isInsideIsolation }: StyleConfig): Boundary {
  if (isPortal) return 'portal';
  return isInsideIsolation ? 'inner' : 'provider';
}

/** The polyfill for layers gives rules several IDs' weight. */
const HEAVY = `:not(${'#_'.repeat(16)})`;
const PSEUDO_ELEMENTS = [
  'before',
  'after',
  'marker',
  'placeholder',
  'backdrop',
  'file-selector-button',
];
/** All the rest, on the provider, is the page's: that is how it places and sizes a widget. */
const DECORATION =
  'background border border-radius box-shadow outline padding text-decoration transition'.split(
    ' ',
  );

/**
 * A layer that we cannot name is undone by `revert` in a later one. That undoes attributes and
 * `:host` rules too, so it is only for elements that have neither.
 */
const UNADORNED =
  ':is(a,abbr,address,article,aside,b,blockquote,br,button,caption,cite,code,dd,del,details,dialog,' +
  'div,dl,dt,em,fieldset,figcaption,figure,footer,form,h1,h2,h3,h4,h5,h6,header,hr,i,img,input,ins,' +
  'kbd,label,legend,li,main,mark,meter,nav,ol,option,output,p,pre,progress,q,s,section,select,small,' +
  'span,strong,sub,summary,sup,table,tbody,td,textarea,tfoot,th,thead,time,tr,u,ul,video)' +
  ':not([align],[background],[bgcolor],[border],[bordercolor],[cellspacing],[clear],[color],' +
  '[contenteditable],[draggable],[frame],[height],[hidden],[hspace],[lang],[noshade],[nowrap],' +
  '[rules],[start],[valign],[vspace],[width],[wrap],hr[size],:is(ol,ul,li)[type],ol[reversed],' +
  'li[value],:is(svg,[border],[cellpadding],[rules]) *)';

const setAll = (properties: string[], value: string): string =>
  properties.map((property) => `${property}:${value};`).join('');

/** A global provider's built-in tokens are initial values, which only a failed `var()` undoes. */
const withoutValue = (properties: string[]): string =>
  setAll(properties.filter(mayBeBuiltIn), 'var(--tp-none)');

/** Where `initial` falls short: Firefox's is black in any scheme, and WebKit's keeps the font. */
const freshText = (host: string): string =>
  `${host}{color:CanvasText}@supports ${IS_WEBKIT}{${host}{font-family:-webkit-standard;font-size:medium}}`;

/** The rules that keep the page's CSS and inherited values out of `host`. */
export function resetCss(host: string, boundary: Boundary, page: Intrusions): string {
  const content = boundary === 'portal' ? `:is(${host},${host} *)` : `${host} *`;
  const own = boundary === 'provider' ? [...INHERITED_PROPERTIES, ...DECORATION] : [];
  const inherited =
    boundary === 'inner' ? [] : [...INHERITED_PROPERTIES, ...own, ...page.inheritedProperties];
  // A browser drops a whole list for one pseudo-element that it does not know.
  const pseudoRules = (weight: string, value: string): string =>
    [...PSEUDO_ELEMENTS.map((name) => `::${name}`), ...page.pseudoElements]
      .map((end) => `${content + weight + end}{all:${value};${setAll(page.setProperties, value)}}`)
      .join('');
  const rollBack =
    `${content + HEAVY}{${setAll(['all', 'direction', 'unicode-bidi', ...page.setProperties], 'revert-layer')}}` +
    `${host + HEAVY}{${setAll([...own, ...page.setProperties], 'revert-layer')}}` +
    pseudoRules(HEAVY, 'revert-layer');
  const fresh =
    `:where(${content + UNADORNED}){${setAll(['all', ...page.setProperties], 'revert')}}` +
    // Some browsers give cells this as if by an attribute.
    `:where(${content + UNADORNED}:is(td,th)){padding:1px}` +
    pseudoRules('', 'revert') +
    `${host}{${setAll([...new Set(inherited)], 'initial')}${withoutValue(inherited)}}` +
    (inherited.length ? freshText(host) : '');
  const layers = page.layers.filter((name) => !name.startsWith('theme-provider'));
  const inLayers = [...new Set(layers)].map((name) => `@layer ${name}{${rollBack}}`);
  return `@layer ${ISOLATE_LAYER}.reset{${fresh}}${inLayers.join('')}${rollBack}`;
}

/** The stylesheet's custom properties that are neither tokens nor asked for by `keep`. */
export function unwantedProperties({ config, style }: ProviderState): string[] {
  const { varPrefix = '', keep } = config.options;
  const isKept = keepMatcher(keep);
  return style.compiled.customProperties!.filter((property) => {
    const name = property.slice(2);
    return (
      !isKept(name) &&
      !(name.startsWith(varPrefix) && style.tokens.has(name.slice(varPrefix.length)))
    );
  });
}
