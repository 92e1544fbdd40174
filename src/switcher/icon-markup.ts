/** Markup and symbols start with neither a letter nor a digit; base64 and `data:` URLs do. */
const ENCODED = /^\s*\w.../;

/** A theme's icon as plain markup or text, or nothing if it cannot be read. */
export function iconMarkup(icon = ''): string | undefined {
  if (!ENCODED.test(icon)) return icon;
  try {
    const bytes = Uint8Array.from(atob(icon.split(',').pop()!), (byte) => byte.charCodeAt(0));
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
