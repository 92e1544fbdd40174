import { onePer } from '../../../core/cache.js';
import { ThemeError, type Report } from '../../../core/errors.js';
import { quote } from '../../../core/syntax/characters.js';
import type { Asset } from '../../../core/asset.js';
import { isSimulated } from '../../../dom/simulated.js';

const loadsOf = onePer(() => new Map<string, Promise<FontFace | void>>());

async function load(page: Document, [url, family]: Asset): Promise<FontFace | void> {
  if (isSimulated(page)) return;
  if (family === undefined) {
    const image = page.createElement('img');
    image.src = url;
    return image.decode();
  }
  return new page.defaultView!.FontFace(family, `url(${quote(url)})`).load();
}

/** Loads each asset once for a document. One that fails is reported and holds up nothing. */
export async function loadAssets(
  page: Document,
  assets: readonly Asset[],
  report: Report,
): Promise<void> {
  const loads = loadsOf(page);
  await Promise.all(
    assets.map((asset) => {
      const key = asset.join('\n');
      if (!loads.has(key)) loads.set(key, load(page, asset));
      return loads.get(key)!.then(
        (face) => {
          if (!face) return;
          // Themes may give one family different files, and the face added last wins.
          page.fonts.delete(face);
          page.fonts.add(face);
        },
        () => {
          loads.delete(key);
          const [url, family] = asset;
          report(
            new ThemeError(
              'asset-failed',
              `Could not load ${family ? `the font ${family}` : 'an image'}`,
              { url },
            ),
          );
        },
      );
    }),
  );
}
