import { ThemeError } from '../../core/errors.js';
import type { ProviderState } from '../../style/state.js';
import { renamingsOf, type Renaming } from '../shared/renamings.js';

/* A provider changes its stylesheet, but not `style` attributes. These find where the two part. */

export interface StyleCheck {
  /** The same for checks that find the same. */
  key: string;
  problemsIn(element: HTMLElement): ThemeError[];
}

const outOfReach = (cause: string): ThemeError =>
  new ThemeError('style-attribute', `A style attribute ${cause}. Use a class instead`);

function prunedProperty(token: string): ThemeError {
  const message =
    `A style attribute sets --${token}, but the rules that use it were pruned, as the theme ` +
    `has no such token. Add keep="${token}" to the provider, or native for a library's CSS`;
  return new ThemeError('pruned-property', message, { token });
}

const prunedProperties = (missing: Set<string>): StyleCheck => ({
  key: `missing ${[...missing]}`,
  problemsIn: ({ style }) =>
    Array.from(style)
      .filter((property) => property.startsWith('--') && missing.has(property.slice(2)))
      .map((property) => prunedProperty(property.slice(2))),
});

function differsFromPageRem(host: Element, rem: string): boolean {
  const probe = host.shadowRoot!.appendChild(host.ownerDocument.createElement('i'));
  probe.style.cssText = `display:none;left:calc(${rem} - 1rem)`;
  const difference = parseFloat(getComputedStyle(probe).left);
  probe.remove();
  return Math.abs(difference) > 0.01;
}

function otherRem(host: Element, rem: string): StyleCheck {
  let differs: boolean | undefined;
  // The page sizes the provider itself, in its own `rem`.
  const isAffected = (element: HTMLElement): boolean =>
    element !== host &&
    /\drem\b/i.test(element.style.cssText) &&
    (differs ??= differsFromPageRem(host, rem));
  return {
    key: `rem ${rem}`,
    problemsIn: (element) =>
      isAffected(element) ? [outOfReach("has the page's rem, which is not the provider's")] : [],
  };
}

const renamed = ({ key, properties, isRenamed }: Renaming): StyleCheck => ({
  key: `${properties} ${key}`,
  problemsIn: ({ style }) =>
    properties
      .flatMap((property) => style.getPropertyValue(property).split(', '))
      .filter((name) => name && isRenamed(name))
      .map((name) => outOfReach(`names ${name}, which was renamed to keep it from the page`)),
});

export function styleChecksFor(host: Element, state: ProviderState): StyleCheck[] {
  const { missing, compiled } = state.style;
  return [
    missing.length > 0 && prunedProperties(new Set(missing)),
    state.config.tokensInShadow && compiled.rem && otherRem(host, compiled.rem),
    ...Object.values(renamingsOf(state)).map(renamed),
  ].filter((check) => !!check);
}
