import { onePer } from '../../../core/cache.js';
import { onlyTexts } from '../../../core/entries.js';
import { ThemeError, type Report } from '../../../core/errors.js';
import { quote } from '../../../core/syntax/characters.js';
import { byFamily, type Asset } from '../../../core/asset.js';
import { isSimulated } from '../../../dom/simulated.js';

const assetsIn = onePer(() => ({
  loads: new Map<string, Promise<FontFace | void>>(),
  /** The files that were last asked for, and the faces that the document has, by family. */
  wanted: new Map<string, string>(),
  added: new Map<string, FontFace[]>(),
}));

async function load(page: Document, [url, family, weight, style]: Asset): Promise<FontFace | void> {
  if (isSimulated(page)) return;
  if (family === undefined) {
    const image = page.createElement('img');
    image.src = url;
    return image.decode();
  }
  const descriptors = onlyTexts({ weight, style });
  return new page.defaultView!.FontFace(family, `url(${quote(url)})`, descriptors).load();
}

/** Loads each asset once for a document. One that fails is reported and holds up nothing. */
export async function loadAssets(
  page: Document,
  assets: readonly Asset[],
  report: Report,
): Promise<void> {
  const { loads, wanted, added } = assetsIn(page);

  function loadOnce(asset: Asset): Promise<FontFace | void> {
    const key = asset.join('\n');
    if (!loads.has(key)) loads.set(key, load(page, asset));
    return loads.get(key)!.catch(() => {
      loads.delete(key);
      const [url, family] = asset;
      const message = `Could not load ${family ? `the font ${family}` : 'an image'}`;
      report(new ThemeError('asset-failed', message, { url }));
    });
  }

  await Promise.all(
    [...byFamily(assets)].map(async ([family, files]) => {
      wanted.set(family, `${files}`);
      const faces = (await Promise.all(files.map(loadOnce))).filter((face) => !!face);
      if (!faces.length || wanted.get(family) !== `${files}`) return;
      // Themes may give one family different files, and none of another theme's may stay.
      for (const face of added.get(family) ?? []) page.fonts.delete(face);
      for (const face of faces) page.fonts.add(face);
      added.set(family, faces);
    }),
  );
}
