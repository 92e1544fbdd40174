import { isObject } from '../../../core/entries.js';
import { isColor } from '../../colors/read-color.js';
import { somePart, someToken, type Sign } from '../input/written.js';
import { asText, isRecord } from '../members.js';
import { isNumberedMode } from '../names.js';
import { fail } from '../problems.js';
import type { Format } from './format.js';

// Formats that are known but not read. Each would otherwise be reported field by field, with no
// word of the cause.

const EXPORT_AGAIN = 'Export a mode of the collection as tokens instead';

const isNamedValue = (item: unknown): boolean =>
  isRecord(item) &&
  Object.keys(item).some((key) => /^(name|slug|label|title|id)$/i.test(key)) &&
  ('value' in item || '$value' in item || Object.values(item).map(asText).some(isColor));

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
    ({ version, settings, styles }) => typeof version === 'number' && isRecord(settings ?? styles),
    "WordPress's theme.json",
    'Pass the CSS that WordPress makes of it',
  ],
  [
    (part) => Object.keys(part).some(isNumberedMode),
    'a table of Figma variables by mode',
    EXPORT_AGAIN,
  ],
  [
    (part) => Array.isArray(part) && part.some(isNamedValue),
    'a list of tokens or swatches',
    'Nest them by name, as in { "ink": "#123" }',
  ],
];

const kindOf = (file: unknown): (typeof KINDS)[number] | undefined =>
  KINDS.find(([sign]) => somePart(file, sign));

const isFigmaData = (file: unknown): boolean => somePart(file, KINDS[0]![0]);

export const unread: Format<unknown> = {
  recognises: (file) =>
    !isRecord(file) || isFigmaData(file) || (!someToken(file) && !!kindOf(file)),
  read(file) {
    const [, what, cure] = kindOf(file) ?? [];
    fail('', what ? `is ${what}, which is not read. ${cure}` : 'is not an object of tokens');
  },
};
