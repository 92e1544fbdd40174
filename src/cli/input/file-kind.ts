import { isObject } from '../../core/entries.js';
import { flattenTokens } from '../../core/tokens/flatten.js';

/** Tells whether the stylesheets use a variable. */
export type IsUsed = (name: string) => boolean;

export type Json = Record<string, unknown>;

/** Only the documents of design tools have these keys at the top. */
const TOOL_KEY = /^(\$themes|\$metadata|tokenSetOrder|resolutionOrder|cssVars|coreColors|schemes)$/;
const SET_KEY = /^(themes|axes|system(Themes|_themes|_theme_config))$/;
const THEME_KEY = /^(vars|config|extends|fonts|preloadImages)$/;

/** These say what a group's tokens are for, which is not how a theme is named. */
const GROUP_NAME =
  /^(brand|text|backgrounds?|bg|foreground|fg|surfaces?|borders?|buttons?|links?|icons?|status|primary|secondary|accent|neutral|success|warning|error|colou?rs?|palettes?|spac(e|ing)|siz(es?|ing)|radi(us|i)|fonts?|typography|shadows?)$/i;

const hasKey = (group: unknown, key: RegExp): boolean =>
  isObject(group) && Object.keys(group).some((each) => key.test(each));

const isGroup = (value: unknown): value is Json => isObject(value) && !Array.isArray(value);

const holds = (group: unknown, isToken: (member: Json) => boolean, depth = 8): boolean =>
  depth > 0 &&
  isObject(group) &&
  (isToken(group) || Object.values(group).some((each) => holds(each, isToken, depth - 1)));

const namesIn = (tokens: unknown): string[] => [...flattenTokens(tokens, () => {}).keys()];

/**
 * `{ "a": { "b": "red" } }` is a theme `a` with the token `b`, or else the token `a-b`. The names that
 * the stylesheets use decide. Failing that, the names of the groups do, or else that themes are alike
 * in their tokens' names and groups are not.
 */
function areThemes(groups: Json, isUsed: IsUsed): boolean {
  const namesByGroup = Object.values(groups).map(namesIn);
  const inThemes = new Set(namesByGroup.flat());
  const lead = [...inThemes].filter(isUsed).length - namesIn(groups).filter(isUsed).length;
  if (lead) return lead > 0;
  if (Object.keys(groups).filter((name) => GROUP_NAME.test(name)).length > namesByGroup.length / 2)
    return false;
  const shared = [...inThemes].filter(
    (name) => !/^\d+$/.test(name) && namesByGroup.every((names) => names.includes(name)),
  );
  return shared.length > 0;
}

/** Groups of tokens can be called `config` and `fonts` too, so what they hold has to tell. */
const isOneTheme = ({ vars, config, fonts }: Json): boolean =>
  isObject(vars) ||
  hasKey(config, /^(colorScheme|label|browserThemeColor)$/) ||
  /\.(woff2?|[ot]tf)\b/i.test(JSON.stringify(fonts ?? ''));

/** Says what some JSON holds, and whether that had to be guessed. */
export function kindOf(
  json: unknown,
  isUsed: IsUsed,
): ['themes' | 'theme' | 'tokens', isGuess?: true] {
  const isTyped = (member: Json): boolean =>
    '$value' in member || ('value' in member && 'type' in member);
  if (!isGroup(json) || hasKey(json, TOOL_KEY) || holds(json, isTyped)) return ['tokens'];
  const entries = Object.entries(json).filter(([key]) => key !== '$schema');
  const members = entries.map(([, member]) => member);
  if (isOneTheme(json)) return ['theme'];
  if (entries.some(([key, member]) => SET_KEY.test(key) && isObject(member))) return ['themes'];
  if (!members.flat().some(isGroup)) return ['theme'];
  const groups = Object.fromEntries(entries.filter(([, member]) => isGroup(member)));
  const hasScheme = 'light' in groups || 'dark' in groups;
  // Themes have no plain value beside them, but their writer may not know that.
  if (!members.every(isGroup))
    return !hasScheme && Object.keys(groups).length > 1 && areThemes(groups, isUsed)
      ? ['tokens', true]
      : ['tokens'];
  if (members.some((member) => isObject(member.vars) || member.extends)) return ['themes'];
  if (holds(json, (member) => 'value' in member)) return ['tokens'];
  const areSchemes = entries.every(([key]) => /light|dark/i.test(key));
  if (areSchemes || members.some((member) => hasKey(member, THEME_KEY))) return ['themes'];
  const isThemes = areThemes(groups, isUsed);
  return hasScheme && isThemes ? ['themes'] : [isThemes ? 'themes' : 'tokens', true];
}
