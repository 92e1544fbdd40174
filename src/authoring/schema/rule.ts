import { isObject } from '../../core/entries.js';
import { ThemeError } from '../../core/errors.js';
import { evaluate } from '../values/arithmetic.js';
import { isKnown, type Known } from '../values/quantity.js';
import { excess } from './bounds.js';
import { isDataType, NUMERIC_TYPES } from './data-types.js';
import { fit } from './fit.js';
import type { Restrictions, TokenRule } from './types.js';

/** One side of a `|`: a keyword, or a data type that `+` or `#` may make a list of. */
export type Alternative = { keyword: string } | { type: string; multiplier: string };

/** A schema's entry, parsed. */
export interface Rule extends Restrictions {
  syntax: string;
  alternatives: Alternative[];
  oneOf?: string[];
  default?: string;
  label?: string;
  hint?: string;
}

const FIELDS = [
  'syntax',
  'default',
  'min',
  'max',
  'origins',
  'base',
  'oneOf',
  'minAlpha',
  'label',
  'hint',
];

export function failRule(token: string, problem: string): never {
  throw new ThemeError('invalid-option', `The schema's "${token}" ${problem}`, { token });
}

function readAlternative(token: string, text: string): Alternative {
  if (/^-?[a-z][\w-]*$/i.test(text)) return { keyword: text };
  const [, type = '', multiplier = ''] = /^<([a-z-]+)>([+#]?)$/.exec(text) ?? [];
  if (!isDataType(type))
    failRule(token, `has "${text}", which is not a syntax that can be checked`);
  return { type, multiplier };
}

function readBound(token: string, bound: unknown, types: string[]): Known | undefined {
  if (bound === undefined) return;
  const numeric = types.flatMap((type) => NUMERIC_TYPES.get(type) ?? []);
  const text = String(bound).trim();
  const isBare = /\d$/.test(text);
  const quantity = evaluate(isBare ? text + (numeric[0]?.unit ?? '') : text);
  if (quantity && isKnown(quantity) && numeric.length) {
    if (quantity.amount === 0 || numeric.some(({ kinds }) => kinds.includes(quantity.kind))) {
      return quantity;
    }
  }
  failRule(token, `has the bound "${bound}", which does not suit its syntax`);
}

function readOrigin(token: string, origin: string): string {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url && /^https?:\/\/[^*]+$/.test(url.origin) && url.href === `${url.origin}/`) {
    return url.origin;
  }
  failRule(token, `has "${origin}", which is not an origin such as "https://example.com"`);
}

function readBase(token: string, base: string | undefined, types: string[]): URL | undefined {
  if (base === undefined) return;
  if (!types.includes('url')) failRule(token, 'has a base, which only a <url> can use');
  const url = URL.canParse(base) ? new URL(base) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  failRule(token, `has the base "${base}", which is not an address such as "https://example.com/"`);
}

function readMinAlpha(token: string, alpha: unknown, types: string[]): number | undefined {
  if (alpha === undefined) return;
  if (types.includes('color') && typeof alpha === 'number' && alpha >= 0 && alpha <= 1)
    return alpha;
  failRule(token, 'has a minAlpha, which needs a <color> and a number from 0 to 1');
}

function readOneOf(token: string, values: unknown, rule: Rule): string[] | undefined {
  if (values === undefined) return;
  if (!Array.isArray(values) || !values.length) failRule(token, 'needs a list of values in oneOf');
  return values.map((value) => {
    const verdict = fit(String(value).trim(), rule) ?? { refusal: `does not fit ${rule.syntax}` };
    if ('css' in verdict) return verdict.css;
    failRule(token, `has "${value}" in oneOf, which ${verdict.refusal}`);
  });
}

/** The schema is the site's own, so a mistake in it throws. */
export function readRule(token: string, entry: string | TokenRule): Rule {
  const fields: TokenRule = typeof entry === 'string' ? { syntax: entry } : entry;
  if (!isObject(fields) || typeof fields.syntax !== 'string') failRule(token, 'needs a syntax');
  const stranger = Object.keys(fields).find((key) => !FIELDS.includes(key));
  if (stranger) failRule(token, `has "${stranger}", which is not one of ${FIELDS.join(', ')}`);

  const { syntax, label, hint } = fields;
  if (typeof (label ?? '') !== 'string' || typeof (hint ?? '') !== 'string') {
    failRule(token, 'has a label or a hint that is not text');
  }
  const alternatives = syntax.split('|').map((text) => readAlternative(token, text.trim()));
  const types = alternatives.flatMap((each) => ('type' in each ? each.type : []));
  const origins = [fields.origins ?? []].flat().map((origin) => readOrigin(token, origin));
  const base = readBase(token, fields.base, types);
  if (base && !origins.includes(base.origin)) origins.push(readOrigin(token, base.origin));
  if (types.includes('url') && !origins.length) failRule(token, 'is a <url>, and needs origins');
  const min = readBound(token, fields.min, types);
  const max = readBound(token, fields.max, types);
  if (min && max && (excess(min, max) ?? 0) > 0) failRule(token, 'has a min above its max');
  const minAlpha = readMinAlpha(token, fields.minAlpha, types);
  const rule = { syntax, alternatives, min, max, origins, base: base?.href, minAlpha, label, hint };
  const oneOf = readOneOf(token, fields.oneOf, rule);
  return { ...rule, oneOf, default: fields.default?.toString().trim() };
}
