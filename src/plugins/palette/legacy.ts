import { ThemeError } from '../../core/errors.js';

/** Not an adopted sheet: no browser that lacks custom properties has those. */
let replacementStyle: HTMLStyleElement | undefined;

export const hasCustomProperties = (): boolean => globalThis.CSS?.supports?.('--a', '0');

export function showFallback(css: string): void {
  replacementStyle ??= document.createElement('style');
  replacementStyle.textContent = css;
  document.head.append(replacementStyle);
}

/**
 * Links the static fallback CSS if the browser lacks custom properties. The callback is the link's
 * load listener; the promise also resolves when there is nothing to load.
 */
export async function loadCSSVariablesFallback(
  url: string,
  callback?: (event: Event) => void,
): Promise<void> {
  if (hasCustomProperties()) return;
  const event = await new Promise<Event>((onload, reject) => {
    const onerror = (): void =>
      reject(new ThemeError('load-failed', 'Could not load the fallback', { url }));
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { rel: 'stylesheet', href: url, onload, onerror }));
    // Colours that were replaced earlier must still come last.
    if (replacementStyle) link.after(replacementStyle);
  });
  callback?.(event);
}
