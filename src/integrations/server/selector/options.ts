import { ThemeError } from '../../../core/errors.js';
import { normalizePrefix } from '../../../core/prefix/prefix.js';
import {
  appendable,
  piecesOf,
  PSEUDO_ELEMENT,
  trim,
  weightOf,
} from '../../../core/prefix/selector.js';
import { normalize } from '../../../core/syntax/characters.js';
import { splitFunction, splitList } from '../../../core/syntax/scanner.js';
import { isSelfContained } from '../../../core/tokens/safety.js';
import type { RenderThemeOptions } from '../options.js';

const NAME = String.raw`(?!-?\d)(?:[\w\x80-\uffff-]|\\[^])+`;
const TYPE = new RegExp(`^(?:\\*|${NAME})$`);
const SIMPLE = new RegExp(`^(?:[.#]${NAME}|:${NAME}(?:\\([^]+\\))?)$`);
const ATTRIBUTE = new RegExp(
  `^\\[ *${NAME} *(?:[~|^$*]?= *(?:${NAME}|"[^]*"|'[^]*')(?: *[is])? *)?]$`,
  'i',
);

/** Returns `t` for a type, `s` for another simple selector, and a combinator as it is. */
function kindOf(piece: string): string {
  // The space that ends a long escape is part of a name.
  const text = piece.replace(/(\\[\da-f]+) /gi, '$1');
  const [name, inside = ''] = splitFunction(text);
  if (/^[\s>+~]/.test(text)) return text.trim() ? '>' : ' ';
  if (TYPE.test(text)) return 't';
  if (PSEUDO_ELEMENT.test(name) || (/^:(is|not|where)$/.test(name) && !isSelector(inside)))
    return '?';
  return SIMPLE.test(text) || ATTRIBUTE.test(text) ? 's' : '?';
}

/** Whether each item of a list selects elements. A browser would drop every rule for a bad one. */
const isSelector = (list: string): boolean =>
  splitList(list).every((selector) =>
    /^[ts]s*(?:(?: ?> ?| )[ts]s*)*$/.test(piecesOf(selector).map(kindOf).join('').trim()),
  );

const invalid = (message: string): ThemeError => new ThemeError('invalid-option', message);

/** Returns the options as `selector` leaves them. Without a `selector`, they stay as they are. */
export function withSelector(
  options: RenderThemeOptions,
  outer?: RenderThemeOptions,
): RenderThemeOptions {
  const { selector: given } = options;
  if (outer && !outer.selector !== (given === undefined))
    throw invalid('Give a selector to both the inner and the outer provider, or to neither');
  if (given === undefined) return options;
  const text = typeof given === 'string' ? normalize(given) : '';
  if (!isSelfContained(text) || !isSelector(text))
    throw invalid(`selector must select elements, unlike "${given}"`);
  if (!options.standalone) throw invalid(`The selector "${given}" needs standalone`);
  const global = /^(:root|html)$/i.test(trim(text));
  if (options.global && !global)
    throw invalid(`global is for the whole page, and so cannot go with the selector "${given}"`);

  let selector = global ? ':root' : appendable(normalizePrefix(given));
  // The outer provider's rules apply in here too, so ours have to be just as specific.
  if (outer && !outer.global && !global)
    selector = `:where(${selector})${weightOf(outer.selector!)}`;
  return { ...options, selector, global };
}
