import { placeOf, ThemeError } from '../../core/errors.js';
import { parseJson } from '../../themes/json.js';

/** Parses text, and passes on what is parsed already. */
export function readJson(json: unknown, url?: string): unknown {
  // Node's `readFile` gives bytes unless it is told an encoding.
  if (ArrayBuffer.isView(json)) return readJson(new TextDecoder().decode(json as Uint8Array), url);
  if (typeof json !== 'string') return json;
  // The caller decodes the file, and decoders mark the bytes they cannot read instead of failing.
  // UTF-16 that has no byte order mark shows by its zero bytes.
  const damage = json.search(/[\ufffd\0]/);
  if (damage < 0) return parseJson(json, url);
  const message = 'The file was read in the wrong encoding; save it as UTF-8';
  throw new ThemeError('invalid-json', message, placeOf({ text: json, url }, damage));
}
