import { ThemeError } from '../../../core/errors.js';
import { isColor } from '../../colors/read-color.js';
import { checkNesting, eachToken, isNoteKey, isWrittenToken, someToken } from '../input/written.js';
import {
  asText,
  childPath,
  extension,
  isMetadata,
  isRecord,
  METADATA,
  type Entry,
  type Source,
} from '../members.js';
import { NUMBERED_MODE, schemeIn } from '../names.js';
import { mergeSources } from '../plan/merge.js';
import { planOfSet, type Plan } from '../plan/plan.js';
import { canonicalType } from '../reader/token-types.js';
import type { Reading } from '../reading.js';
import type { Format } from './format.js';

// The standard's format (DTCG), and the same without `$`, as Tokens Studio and Style Dictionary 3
// write it. Figma exports a mode of its variables as the former.

/** Notes that may look like colours, or spell the token's own in another way. */
const COLOR_NOTE = /^(\$.*|name|key|type|category|group|comment|description)$|value|hex|rgb|hsl/i;

const UNIT_NAMES = new Map(
  Object.entries({ pixel: 'px', pixels: 'px', percent: '%', degree: 'deg', auto: '' }),
);

/** Each exporter keeps Figma's scopes under a name of its own. */
export function scopesOf(token: Source): unknown {
  const extensions = Object.entries(Object(token.$extensions ?? token.extensions) as Source);
  const recorded = extensions.map(([tool, record]) =>
    /(^|\.)scopes$/.test(tool) ? record : (Object(record) as Source).scopes,
  );
  return [...recorded, token.$scopes, token.scopes].find(
    (scopes) => Array.isArray(scopes) || typeof scopes === 'string',
  );
}

/** Some Figma plugins write `{ light: …, dark: … }` or `{ "Mode 1": … }` as a value. */
function valuesByMode(value: unknown): Entry[] {
  const entries = isRecord(value) ? Object.entries(value) : [];
  const isMode = ([key]: Entry): unknown =>
    NUMBERED_MODE.test(key) || (entries.length > 1 && schemeIn(key));
  return entries.every(isMode) ? entries : [];
}

function hasModes(token: Source): boolean {
  if (valuesByMode(token.$value ?? token.value).length > 1) return true;
  const { mode, modes } = Object(token.$extensions) as Source;
  const values = Object.values(Object(mode ?? modes) as Source);
  return token.darkValue !== undefined || (isRecord(mode ?? modes) && values.length > 1);
}

function valueOf({ $value, value, unit }: Source): unknown {
  const modes = valuesByMode($value ?? value);
  if (modes[0]) return (modes.find(([mode]) => schemeIn(mode) === 'light') ?? modes[0])[1];
  if ($value !== undefined) return $value;
  const hasUnit = typeof unit === 'string' && /^-?[\d.]+$/.test(asText(value));
  if (!hasUnit) return value;
  return asText(value) + (UNIT_NAMES.get(unit.toLowerCase()) ?? unit);
}

const isStrayColor = ([key, member]: Entry): boolean =>
  typeof member === 'string' && !COLOR_NOTE.test(key) && isColor(member);

const typeOf = ({ $type, type }: Source): unknown =>
  $type ?? (typeof type === 'string' ? type : undefined);

function isNote([key, member]: Entry): boolean {
  if (isNoteKey(key)) return typeof member === 'string' || member === null;
  // Style Dictionary carries this over from Tokens Studio into what it builds.
  if (key === 'tokenSetOrder') return Array.isArray(member);
  return key === 'extensions' && isRecord(member) && !someToken(member);
}

/** `{ "0.5": token }` is the token `5` in the group `0`, as an alias would spell it. */
const isDotted = ([key, member]: Entry): boolean =>
  !isMetadata(key) && key.includes('.') && someToken(member, (token) => !('$value' in token));

/** A file's tokens in the standard's spelling, with nothing beside them that the reader must skip. */
export function respell(file: Source, reading: Reading): Source {
  function token(written: Source, path: string, depth: number): Source {
    if (hasModes(written)) {
      reading.leaveOut(path, 'values for other modes', 'Join a file for each mode with a resolver');
    }
    for (const [key] of Object.entries(written).filter(isStrayColor)) {
      reading.leaveOut(childPath(path, key), 'colours beside a value', 'Write each as a token');
    }
    // What tools record in their own ways, the reader finds under one name each.
    const own = {
      ...Object.fromEntries(Object.entries(written).filter(([key]) => isMetadata(key))),
      $value: valueOf(written),
      $type: typeOf(written),
      $extensions: written.$extensions ?? written.extensions,
      $scopes: scopesOf(written),
      $modify: extension(written, 'studio.tokens', 'modify'),
      // To Primer, whose files have these, an alpha of 1 leaves a translucent colour as it is.
      $alpha: written.alpha === 1 ? undefined : written.alpha,
    };
    // Style Dictionary lets a token carry any notes, and keeps a copy of it under `original`.
    const inside = Object.entries(written).filter(
      ([key, member]) =>
        !/^(\$|(value|original|extensions|attributes)$)/.test(key) && someToken(member),
    );
    if (!inside.length) return own;
    if (written.$value !== undefined) {
      const message = `"${path}" is both a token and a group; name its own value $root`;
      reading.report(new ThemeError('invalid-token', message, { token: path }));
    }
    return { $root: own, ...group(Object.fromEntries(inside), path, depth) };
  }

  function group(written: Source, path: string, depth: number): Source {
    checkNesting(depth);
    const entries: Entry[] = [];
    const dotted: Source[] = [];
    for (const entry of Object.entries(written)) {
      reading.spend(1);
      const [key, inner] = entry;
      if (isNote(entry)) continue;
      if (isMetadata(key) && !METADATA.test(key) && (depth || someToken(inner))) {
        reading.leaveOut(childPath(path, key), 'names that start with "$"', 'Rename them');
      }
      const spelt = isMetadata(key) ? inner : member(inner, childPath(path, key), depth + 1);
      if (!isDotted(entry)) entries.push([key, spelt]);
      else dotted.push(nested(key.split('.'), spelt));
    }
    if (typeOf(written) !== undefined) entries.push(['$type', typeOf(written)]);
    const plain = Object.fromEntries(entries);
    return dotted.length ? mergeSources([plain, ...dotted], reading.spend) : plain;
  }

  function member(written: unknown, path: string, depth: number): unknown {
    if (!isRecord(written)) return written;
    return (isWrittenToken(written) ? token : group)(written, path, depth);
  }

  return member(file, '', 0) as Source;
}

function nested(keys: string[], member: unknown): Source {
  checkNesting(keys.length);
  return keys.reduceRight((inner, key) => ({ [key]: inner }), member) as Source;
}

function read(file: Source, reading: Reading): Plan {
  const tokens = respell(file, reading);
  const mode = extension(file, 'com.figma', 'modeName');
  const isOther = (token: Source): boolean =>
    canonicalType(asText(typeOf(token) ?? typeof token.value)) !== 'number';
  // Figma exports a collection without its name, which may be all that says what its numbers are.
  const isCollection = mode || someToken(file, (_, keys) => keys.length === 1);
  if (isCollection && !someToken(file, isOther))
    eachToken(tokens, (token) => (token.$mayBeSize = true));
  return planOfSet(tokens, schemeIn(asText(mode)));
}

export const tokenFile: Format = { recognises: isRecord, read };
