import { isObject } from '../../../core/entries.js';
import { isColor } from '../../colors/read-color.js';
import { somePart, someToken, type Sign } from '../input/written.js';
import { asText, isRecord, type Source } from '../members.js';
import { NUMBERED_MODE } from '../names.js';
import { fail } from '../problems.js';
import type { Format } from './format.js';

// Formats that are known but not read. Each would otherwise be reported field by field, with no
// word of the cause.

const EXPORT_AGAIN = 'Export a mode of the collection as tokens instead';
const NEST_BY_NAME = 'Nest the tokens by name, as in { "ink": "#123" }';

const hasKey = (part: unknown, keys: RegExp): boolean =>
  isRecord(part) && Object.keys(part).some((key) => keys.test(key));

const isSwatch = (item: Source): boolean =>
  hasKey(item, /^(name|slug|label|title|id|hex)$/i) &&
  (hasKey(item, /^(\$?value|hex)$/i) || Object.values(item).map(asText).some(isColor));

const KINDS: [Sign, what: string, cure: string][] = [
  [
    (part) => isObject(part.valuesByMode ?? part.resolvedValuesByMode),
    "raw data from Figma's API",
    EXPORT_AGAIN,
  ],
  [
    ({ modes, variables, collections }) =>
      Array.isArray(collections) ||
      (isObject(modes) && (isObject(variables) || Array.isArray(modes))),
    "a plugin's dump of Figma variables, by collections and modes",
    EXPORT_AGAIN,
  ],
  [
    ({ fileName, body, modes }) =>
      (typeof fileName === 'string' && isRecord(body)) || (isRecord(modes) && someToken(modes)),
    "a plugin's list of Figma collections",
    EXPORT_AGAIN,
  ],
  [
    ({ type, document }) => type === 'DOCUMENT' || Array.isArray(Object(document).children),
    'a Figma document',
    'Export its variables as tokens instead',
  ],
  [({ _class }) => typeof _class === 'string', 'data from Sketch', 'Export it as tokens instead'],
  [
    ({ tokenColors }) => Array.isArray(tokenColors),
    "a code editor's theme",
    'Pass its "colors" alone',
  ],
  [
    ({ version, settings, styles }) =>
      typeof version === 'number' &&
      hasKey(settings ?? styles, /^(color|typography|layout|spacing|blocks|elements)$/),
    "WordPress's theme.json",
    'Pass the CSS that WordPress makes of it',
  ],
  [(part) => hasKey(part, NUMBERED_MODE), 'a table of Figma variables by mode', EXPORT_AGAIN],
  [
    (part) => Array.isArray(part) && part.some(isSwatch),
    'a list of tokens or swatches',
    NEST_BY_NAME,
  ],
];

const kindOf = (file: unknown): (typeof KINDS)[number] | undefined =>
  KINDS.find(([sign]) => somePart(file, sign));

const isFigmaData = (file: unknown): boolean => somePart(file, KINDS[0]![0]);

export const unread: Format<unknown> = {
  recognises: (file) =>
    !isRecord(file) || isFigmaData(file) || (!someToken(file) && !!kindOf(file)),
  read(file) {
    const other = Array.isArray(file) ? 'a list' : 'a single value';
    const [, what = other, cure = NEST_BY_NAME] = kindOf(file) ?? [];
    fail('', `is ${what}, which is not read. ${cure}`);
  },
};
