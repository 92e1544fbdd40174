import type { Hold } from '../../choice/overrides.js';
import { themeColorOf } from '../../choice/theme-color.js';
import type { Look } from '../../style/state.js';
import { isGlobal } from '../../style/config.js';
import { pageValues } from '../inputs/state.js';

/** The colour that a look asks for: `null` for the page's own, and nothing if it has no say. */
function browserColor(host: Element, look: Look): string | null | undefined {
  const { theme, input, style } = look;
  if (!isGlobal(input) || !theme.name) return;
  // A built-in theme's colour is its background, and gives way with that.
  const givesWay =
    theme.themeColor === style.yielding.get('background') && pageValues(host, look)?.background;
  return (!givesWay && theme.themeColor) || (input.levels.length > 1 ? null : undefined);
}

const held = new WeakMap<Element, Hold | undefined>();

/** Keeps a global provider's colour in `<meta name="theme-color">`. */
export function showBrowserColor(host: Element, look: Look): void {
  const color = host.isConnected ? browserColor(host, look) : undefined;
  const hold = color === undefined ? undefined : themeColorOf(host.ownerDocument);
  const last = held.get(host);
  if (hold !== last) {
    last?.(host);
    held.set(host, hold);
  }
  hold?.(host, { color: color! }, look.input.levels.length);
}
