import { OPT_OUT_PROPERTY } from '../core/opt-out.js';
import { SCHEMES, type Scheme } from '../core/scheme.js';
import { marked } from './placeholders.js';
import { hostSelector, ownScopeCondition, type StyleConfig } from './config.js';

function lightValue({ environment, staysLight }: StyleConfig): string {
  if (environment.platform === 'server') return `light var(${OPT_OUT_PROPERTY},)`;
  return staysLight ? 'light only' : 'light';
}

/** Inverts the images that are marked as drawn for the other scheme. */
function imageRule(scheme: Scheme, host: string, ownScope: string): string {
  const mark = `invert-safe--${scheme === 'dark' ? 'light' : 'dark'}`;
  const images = [`.${mark}`, `[src$="#${mark}"]`].map(
    (image) => `:where(${host}) ${image}${ownScope}`,
  );
  return `${images}{filter:invert(1) hue-rotate(180deg)}`;
}

/** Returns the rules that invert images, each followed by the one that sets `color-scheme`. */
export function schemeRules(config: StyleConfig): string[] {
  const { scheme, environment } = config;
  const ownScope = ownScopeCondition(config);
  const host = hostSelector(config);
  const colorScheme = (each: Scheme): string =>
    `color-scheme:${each === 'dark' ? each : lightValue(config)}` +
    (environment.publishesScheme ? `;--tp-scheme:${each}` : '');
  const rulesFor = (each: Scheme, selector: string): string[] => [
    imageRule(each, selector, ownScope),
    `${selector}${ownScope}{${colorScheme(each)}}`,
  ];
  if (config.tokensInShadow) {
    // Empty rules keep each piece at its index. Under `native` all themes share the real ones.
    if (!scheme && !config.options.native) return ['', '', '', ''];
    // A mark chooses between the two schemes, so that light and dark can share one sheet.
    return SCHEMES.flatMap((each) => rulesFor(each, `${host}:where(${marked(each)})`));
  }
  if (!scheme) return ['', ''];
  if (environment.platform !== 'server') return rulesFor(scheme, host);
  // On a server a custom property chooses, so that each case has to set only the host's properties.
  const images = SCHEMES.map(
    (each) => `@container style(--tp-scheme:${each}){${imageRule(each, host, ownScope)}}`,
  );
  return [images.join(''), `${host}${ownScope}{${colorScheme(scheme)}}`];
}
