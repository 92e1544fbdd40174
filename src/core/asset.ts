/** One face of a font, or an image, as its URL alone. The weight and the style have been checked. */
export type Asset = readonly [url: string, fontFamily?: string, weight?: string, style?: string];

/** Groups fonts by their family. Each image is a group of its own. */
export function byFamily(assets: readonly Asset[]): Map<string, Asset[]> {
  const groups = new Map<string, Asset[]>();
  for (const asset of assets) {
    const [url, family] = asset;
    if (!family || !groups.get(family)?.push(asset)) groups.set(family ?? url, [asset]);
  }
  return groups;
}

/** A later list replaces all the files of a family, and each image is kept once. */
export const mergeAssets = (lists: Asset[][]): Asset[] =>
  [...new Map(lists.flatMap((assets) => [...byFamily(assets)])).values()].flat();
