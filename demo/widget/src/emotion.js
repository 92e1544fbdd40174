import createCache from '@emotion/cache';

/** For Emotion's `<CacheProvider>`: sends its rules to these roots, past the isolation. */
export function cacheFor(roots) {
  const sheet = new CSSStyleSheet();
  for (const root of roots) root.adoptedStyleSheets.push(sheet);
  const cache = createCache({ key: 'acme' });
  cache.sheet.insert = (rule) =>
    sheet.insertRule(`@layer theme-provider-isolate { ${rule} }`, sheet.cssRules.length);
  return cache;
}
