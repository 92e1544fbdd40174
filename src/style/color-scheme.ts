import { OPT_OUT_PROPERTY } from '../core/opt-out.js';
import { SCHEMES, type Scheme } from '../core/scheme.js';
import { marked } from './placeholders.js';
import { hostSelector, regionCondition, type StyleInput } from './config.js';

function lightValue({ surroundings, staysLight }: StyleInput): string {
  if (surroundings.environment === 'server') return `light var(${OPT_OUT_PROPERTY},)`;
  return staysLight ? 'light only' : 'light';
}

/** Inverts the images that are marked as drawn for the other scheme. */
function imageRule(scheme: Scheme, host: string, region: string): string {
  const mark = `invert-safe--${scheme === 'dark' ? 'light' : 'dark'}`;
  const images = [`.${mark}`, `[src$="#${mark}"]`].map(
    (image) => `:where(${host}) ${image}${region}`,
  );
  return `${images}{filter:invert(1) hue-rotate(180deg)}`;
}

/** The rules for images, each followed by the one that sets `color-scheme`. */
export function schemeRules(input: StyleInput): string[] {
  const { scheme, surroundings } = input;
  const region = regionCondition(input);
  const host = hostSelector(input);
  const colorScheme = (each: Scheme): string =>
    `color-scheme:${each === 'dark' ? each : lightValue(input)}` +
    (surroundings.publishesScheme ? `;--tp-scheme:${each}` : '');
  const rulesFor = (each: Scheme, selector: string): string[] => [
    imageRule(each, selector, region),
    `${selector}${region}{${colorScheme(each)}}`,
  ];
  if (input.hasShadow) {
    if (!scheme && !input.sharesRules) return ['', '', '', ''];
    // A mark chooses between them, so that light and dark share their rules.
    return SCHEMES.flatMap((each) => rulesFor(each, `${host}:where(${marked(each)})`));
  }
  if (!scheme) return ['', ''];
  if (surroundings.environment !== 'server') return rulesFor(scheme, host);
  // There a custom property chooses, so that each case needs only to set properties on the host.
  const images = SCHEMES.map(
    (each) => `@container style(--tp-scheme:${each}){${imageRule(each, host, region)}}`,
  );
  return [images.join(''), `${host}${region}{${colorScheme(scheme)}}`];
}
