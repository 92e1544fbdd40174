import { components, isBlank } from '../../core/syntax/scanner.js';
import { fill, type Part, type RenderContext, type Slot } from '../../core/template/slots.js';
import type { Site } from './program.js';

/** Text as written, and the expressions that may replace it. The last to yield something wins. */
interface Gap {
  sites: Site[];
  written: string;
}

/** A declaration's value, taken apart around its expressions. */
export interface SplitValue {
  whole: Gap;
  /** The gaps that are one component, or one comment, each. */
  gaps: Gap[];
  /** The value with the index of each of `gaps` in its place, between marks. */
  frame: string;
  important: boolean;
}

/** Parsed CSS never holds this character. */
const MARK = '\0';

/**
 * An expression stands for the whole value if it is `before` the declaration, ends the value, or
 * starts it and is alone. Any other stands for the component that follows it. With `inPlace`, each
 * one inside the value stands only for its own comment, and its result touches the text around it.
 */
export function splitValue(
  body: string,
  before: Site[],
  readSite: (comment: string, offset: number) => Site | undefined,
  inPlace?: boolean,
): SplitValue {
  const gaps: Gap[] = [];
  let trailing: Site[] = [];
  let important = false;
  const markOf = (gap: Gap): string => `${MARK}${gaps.push(gap) - 1}${MARK}`;

  /** `plain` is the text without its expressions and its `!important`. */
  function cut(text: string, offset: number, isTop?: boolean): [frame: string, plain: string] {
    let frame = '';
    let plain = '';
    let sites: Site[] = [];
    const addGap = (written: string): void => {
      frame += ` ${markOf({ sites, written })} `;
      sites = [];
    };
    for (const piece of components(text)) {
      const site = readSite(piece, offset);
      // Only a function has inner components. Strings and `url()` hold no comments.
      const head = piece.includes('/*![') && /^(?!url\()[\w-]*\(/i.exec(piece)?.[0];
      if (site && inPlace) {
        // A comment that yields nothing still keeps its neighbours apart.
        frame += markOf({ sites: [site], written: ' ' });
        plain += ' ';
      } else if (site) {
        sites.push(site);
        plain += ' ';
      } else if (important || (isTop && piece === '!')) {
        important = true;
      } else if (sites.length && !isBlank(piece)) {
        addGap(piece === ',' ? '' : piece);
        if (piece === ',') frame += piece;
        plain += piece;
      } else if (head) {
        const inner = cut(piece.slice(head.length, -1), offset + head.length);
        frame += `${head}${inner[0]})`;
        plain += `${head}${inner[1]})`;
      } else {
        frame += piece;
        plain += piece;
      }
      offset += piece.length;
    }
    if (isTop) trailing = sites;
    else if (sites.length) addGap('');
    return [frame, plain.trim()];
  }

  const [frame, written] = cut(body, 0, true);
  const startsAlone = !inPlace && gaps.length === 1 && frame.trim()[0] === MARK;
  const leading = startsAlone ? gaps.pop()!.sites : [];
  const whole = { sites: [...before, ...leading, ...trailing], written };
  return { whole, gaps, frame, important };
}

/** A slot for the value without its `!important`. It gives nothing unless an expression does. */
export function compileSplitValue(
  { whole, gaps, frame }: SplitValue,
  compile: (text: string) => Part,
  resultsFor: (context: RenderContext) => Map<Site, string | undefined>,
): Slot {
  const framePart = compile(frame);
  const defaults = [...gaps, whole].map(({ sites, written }) => {
    const part = compile(written);
    for (const site of sites) site.written = part;
    return part;
  });

  return (context) => {
    const results = resultsFor(context);
    const resultIn = ({ sites }: Gap): string | undefined =>
      sites.map((site) => results.get(site)).findLast(Boolean);
    const value = resultIn(whole);
    if (value || !gaps.some(resultIn)) return value;
    const pieces = fill(framePart, context)
      ?.split(MARK)
      .map((piece, index) =>
        index % 2 ? (resultIn(gaps[+piece]!) ?? fill(defaults[+piece]!, context)) : piece,
      );
    return pieces?.includes(undefined) ? undefined : pieces?.join('');
  };
}
