import { asScheme } from '../../../core/scheme.js';
import { isColor } from '../../colors/read-color.js';
import { checkNesting, isNoteKey, isWrittenToken, someToken } from '../input/written.js';
import { asText, childPath, isRecord, METADATA, type Entry, type Source } from '../members.js';
import { planOf, planOfSet, type Plan } from '../plan/plan.js';
import { fail } from '../problems.js';
import { fromRgbFields, isNumber } from '../reader/css/color-object.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';
import { tokenFile } from './token-file.js';

// Nested values with nothing around them, as in a Tailwind theme or Style Dictionary's `json/nested`.

const CSS_VALUE = /^(-?[\d.]+[a-z%]*( |$)|[a-z-]+\(|{)/i;

const MODE_NAME = /^(light|dark|desktop|tablet|mobile)( ?mode)?$/i;

const isComment = (text: string): boolean => /^\p{L}[^(]* /u.test(text) || !looksLikeCss(text);

const looksLikeCss = (text: string): boolean =>
  (CSS_VALUE.test(text) && !/^\d+\.\d+\./.test(text)) || isColor(text);

/** A code editor's theme has a colour named `comment`, and another named `type`. */
function isNote([key, member]: Entry): boolean {
  if (METADATA.test(key)) return true;
  return isNoteKey(key) && typeof member === 'string' && isComment(member);
}

/** With other values beside it, `value` is only a name, as in `{ label: …, value: … }`. */
const isToken = (member: Source): boolean =>
  isWrittenToken(member) &&
  Object.entries(member).every(
    ([key, other]) => /^(value|unit|alpha|darkValue)$/.test(key) || !looksLikeCss(asText(other)),
  );

const isPlainlyToken = ({ $value, type }: Source): boolean =>
  $value !== undefined || (typeof type === 'string' && !looksLikeCss(type));

/** Counts the values that stand alone, less the tokens. */
function surplusOfValues(group: Source, depth = 0): number {
  checkNesting(depth);
  return Object.entries(group).reduce((count, [key, member]) => {
    if (isNote([key, member]) || key === '$themes' || member === null) return count;
    if (!isRecord(member)) return count + 1;
    return count + (isWrittenToken(member) ? -1 : surplusOfValues(member, depth + 1));
  }, 0);
}

/** Tailwind writes a font size as `[size, lineHeight]` or `[size, { lineHeight, … }]`. */
function asFontSize(list: unknown, path: string): Source | undefined {
  if (!Array.isArray(list) || list.length !== 2 || !/(^|\.)fontSize\./.test(path)) return;
  const [size, rest] = list as unknown[];
  return { DEFAULT: size, ...(isRecord(rest) ? rest : { lineHeight: rest }) };
}

/** A list is one value if it is a font stack, a curve or a shadow's layers, and otherwise a scale. */
function typeOfList(list: unknown[], path: string): string | undefined {
  const isText = (item: unknown): boolean => typeof item === 'string' && !/^[\d.#]/.test(item);
  if (/font|typeface|famil/i.test(path) && !/weight|size/i.test(path) && list.every(isText)) {
    return 'fontFamily';
  }
  if (/eas(e|ing)|bezier|curve|timing/i.test(path) && list.length === 4 && list.every(isNumber)) {
    return 'cubicBezier';
  }
  const isLayer = (item: unknown): boolean => /^(inset|-?[\d.][\w.]*) /.test(asText(item));
  if (/shadows?\./i.test(path) && list.length && list.every(isLayer)) return 'shadow';
}

function read(file: Source, reading: Reading): Plan {
  let hasCss = false;

  function member(written: unknown, path: string, depth: number): unknown {
    reading.spend(1);
    const type = Array.isArray(written) ? typeOfList(written, path) : undefined;
    const isRgb = isRecord(written) && fromRgbFields(written) !== undefined;
    if (type || isRgb || typeof written !== 'object') {
      hasCss ||= isRgb || !!type || looksLikeCss(asText(written)) || /font/i.test(path);
      return { value: written, type: isRgb ? 'color' : type };
    }
    if (isRecord(written) && isToken(written)) return written;
    checkNesting(depth);
    const entries = Object.entries(asFontSize(written, path) ?? (written as Source)).flatMap(
      ([key, inner]): Entry[] => {
        if (isNote([key, inner])) return [[key, inner]];
        if (inner === null || inner === undefined) return [];
        // Tailwind's name for a group's own value, and the `$` of names that come from Sass.
        const name = key === 'DEFAULT' || key === '$root' ? '$root' : key.replace(/^\$/, '');
        return [[name, member(inner, childPath(path, key), depth + 1)]];
      },
    );
    return Object.fromEntries(entries);
  }

  const tokens = member(file, '', 0) as Source;
  if (!hasCss) fail('', 'has no colours, sizes or fonts in it, so it is not a file of tokens');
  const hasMode = (keys: readonly string[]): boolean =>
    keys.length > 1 && MODE_NAME.test(keys.at(-1)!);
  if (!someToken(tokens, (_, keys) => !hasMode(keys))) {
    const cure = 'Each is a token of its own, until you put light and dark at the top';
    for (const name of Object.keys(tokens)) reading.leaveOut(name, 'modes of variables', cure);
  }
  return tokenFile.read(tokens, reading);
}

/** A palette may have scales named `light` and `dark` among its others. */
const isSchemeGroup = ([key, member]: Entry): boolean =>
  asScheme(key.toLowerCase()) !== undefined &&
  isRecord(member) &&
  !isWrittenToken(member) &&
  !Object.keys(member).every((step) => /^(\d+|\$root)$/.test(step));

export const plainValues: Format = {
  recognises: (file) =>
    isRecord(file) && !someToken(file, isPlainlyToken) && surplusOfValues(file) > 0,
  read,
  plan(file, _, { tokensOf }) {
    const tokens = Object.entries(tokensOf(file));
    const schemes = tokens.filter(isSchemeGroup) as [string, Source][];
    if (schemes.length !== 2) return planOfSet(tokensOf(file));
    const shared = Object.fromEntries(tokens.filter((entry) => !isSchemeGroup(entry)));
    return planOf(schemes.map(([name, own]) => ({ name, sources: [shared, own] })));
  },
};
