/** A font, as its URL and family, or an image, as its URL alone. */
export type Asset = readonly [url: string, fontFamily?: string];
