import type { Scheme } from '../core/template/slots.js';
import type { Assembly } from '../styler/assembly.js';
import { marked, OWN_REGION } from './placeholders.js';
import { hostOf, isGlobal, type TemplateInput } from './styler-for.js';

export interface SchemeInput extends TemplateInput {
  scheme?: Scheme;
  /** The outer provider has the same scheme, or neither has one. */
  continuesScheme?: boolean;
  hasShadow?: boolean;
}

const regionOf = ({ isConfined }: SchemeInput): string => (isConfined ? OWN_REGION : '');

/** Sets `color-scheme`, and inverts the images that are marked as drawn for the other scheme. */
export function schemeRules(input: SchemeInput): string[] {
  const region = regionOf(input);
  const rulesFor = (scheme: Scheme, host: string): string[] => {
    const mark = `invert-safe--${scheme === 'dark' ? 'light' : 'dark'}`;
    const images = [`.${mark}`, `[src$="#${mark}"]`].map(
      (image) => `:where(${host}) ${image}${region}`,
    );
    return [
      `${host}${region}{color-scheme:${scheme}}`,
      `${images}{filter:invert(1) hue-rotate(180deg)}`,
    ];
  };
  const host = hostOf(input);
  if (!input.hasShadow) return input.scheme ? rulesFor(input.scheme, host) : ['', ''];
  if (!input.scheme && !input.native) return ['', '', '', ''];
  // A mark chooses between them, so that light and dark share their rules.
  return (['light', 'dark'] as const).flatMap((scheme) =>
    rulesFor(scheme, `${host}:where(${marked(scheme)})`),
  );
}

/** A page's text takes its colour from the scheme, unless the stylesheet gives the root one. */
export function textColorOf(
  { native, scheme, continuesScheme, isPortal }: SchemeInput,
  { hostProperties }: Assembly,
): string {
  const hasScheme = scheme || hostProperties.has('color-scheme');
  const isLeftToScheme = native && hasScheme && !hostProperties.has('color');
  return isLeftToScheme && (isPortal || !continuesScheme) ? 'color:CanvasText' : '';
}

/** The colour must lose to every rule. With no shadow root to put it in, the first layer does. */
export function textColorRules(input: SchemeInput, textColor: string): string[] {
  if (!input.native || input.hasShadow || isGlobal(input)) return [];
  return [textColor && `@layer{${hostOf(input) + regionOf(input)}{${textColor}}}`];
}
