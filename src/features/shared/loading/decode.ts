export interface Decoded {
  text: string;
  /** Unset if the bytes fit no encoding. The text then has U+FFFD for those that are not UTF-8. */
  encoding?: string;
}

/** Encodings to try in turn. One that is unset stands for UTF-8. */
export type Encodings = (string | undefined)[];

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 64));

/** The encoding that a file's first bytes give away, whatever it is labelled. */
export function evidentEncoding(bytes: Uint8Array): string | undefined {
  const start = startOf(bytes);
  if (/^(\xff\xfe|[^\0]\0)/.test(start)) return 'utf-16le';
  if (/^(\xfe\xff|\0)/.test(start)) return 'utf-16be';
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
}

/** The name in a stylesheet's `@charset`. */
export const declaredEncoding = (bytes: Uint8Array): string | undefined =>
  /^@charset "(?!utf-16)([\w-]+)"/i.exec(startOf(bytes))?.[1];

export function decode(bytes: Uint8Array, encodings: Encodings): Decoded {
  const evident = evidentEncoding(bytes);
  for (const label of evident ? [evident] : encodings) {
    try {
      const decoder = new TextDecoder(label, { fatal: true });
      return { text: decoder.decode(bytes), encoding: decoder.encoding };
    } catch {
      // On to the next encoding.
    }
  }
  return { text: new TextDecoder().decode(bytes) };
}
