import { isObject } from '../core/entries.js';
import { ThemeError } from '../core/errors.js';

const MAX_SEARCH_DEPTH = 8;
const TOOL_KEYS = ['$themes', 'resolutionOrder', 'cssVars', 'coreColors'];

function holdsDesignToken(group: unknown, depth = 0): boolean {
  if (!isObject(group) || depth > MAX_SEARCH_DEPTH) return false;
  if ('$value' in group || ('value' in group && group.type === 'color')) return true;
  return Object.values(group).some((each) => holdsDesignToken(each, depth + 1));
}

/** A design tool's export would read as themes, but make no sense as them. */
export function refuseTokenFile(json: unknown, url?: string): void {
  if (!isObject(json) || !(TOOL_KEYS.some((key) => key in json) || holdsDesignToken(json))) return;
  const message = 'These are design tokens, not themes: convert them with themesFromTokens()';
  throw new ThemeError('invalid-theme', message, { url });
}
