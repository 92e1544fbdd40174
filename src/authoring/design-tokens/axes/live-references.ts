// Where one axis decides which token is meant and another what that token is, no fixed text is
// right. A `var()` is, since a provider fills those in after it has laid the axes on.
import { reach } from '../collections.js';
import { QUOTED } from '../reader/css/terms.js';
import { sameText, type Layers, type Row, type TextFor } from './layers.js';

/** A colour or a size can be the same as its neighbour by chance, so a few rows are tried. */
const MAX_TRIES = 8;

/** Longer than any list of shadows. The search is slow in a text of thousands of terms. */
const MAX_LENGTH = 2000;

const REFERENCE = /var\(--([^(),\s]+)\)/g;

/** Whether a text starts and ends between terms of a value, where a `var()` can stand for it. */
function isWholeTerm(text: string, start: number, end: number): boolean {
  const isInside = (at: number): boolean =>
    [...text.matchAll(QUOTED)].some(
      ({ index, 0: { length } }) => index < at && at < index + length,
    );
  const isApart = /^[\s(,/]?$/.test(text.charAt(start - 1)) && /^[\s),/]?$/.test(text.charAt(end));
  return isApart && !isInside(start) && !isInside(end);
}

/** A text with a reference to `target` wherever it has that token's value. */
function referringTo(text: string, target: string, value: string): string {
  let result = text;
  for (let at = text.lastIndexOf(value); at >= 0; at = at ? text.lastIndexOf(value, at - 1) : -1) {
    const end = at + value.length;
    if (result.startsWith(value, at) && isWholeTerm(result, at, end)) {
      result = `${result.slice(0, at)}var(--${target})${result.slice(end)}`;
    }
  }
  return result;
}

/** The references that have been written into one theme and its axes. */
export class LiveReferences {
  readonly #targets = new Map<string, Set<string>>();

  /** Finds a token's text with references to some `targets`, where a fixed one will not do. */
  textFor(name: string, targets: string[]): TextFor {
    const allowed = targets.filter((target) => !this.#leadsTo(target, name));
    return (rows) => {
      const fixed = sameText(name)(rows);
      const isShort = ({ vars }: Row): boolean =>
        (vars.get(name)?.length ?? Infinity) <= MAX_LENGTH;
      if (fixed !== undefined || !rows.every(isShort)) return fixed;
      const isPartOf = (target: string, { vars }: Row): boolean =>
        vars.has(target) && vars.get(name)!.includes(vars.get(target)!);
      const used = allowed.filter(
        (target) => rows.every((row) => isPartOf(target, row)) && !sameText(target)(rows),
      );
      const fill = (text: string, { vars }: Row): string =>
        text.replace(REFERENCE, (all, target: string) =>
          used.includes(target) ? vars.get(target)! : all,
        );
      const step = Math.ceil(rows.length / MAX_TRIES);
      return rows
        .filter((_, index) => index % step === 0)
        .map(({ vars }) =>
          [...used]
            // A border goes before the colour in it.
            .sort((one, other) => vars.get(other)!.length - vars.get(one)!.length)
            .reduce(
              (text, target) => referringTo(text, target, vars.get(target)!),
              vars.get(name)!,
            ),
        )
        .find((text) => rows.every((row) => fill(text, row) === row.vars.get(name)));
    };
  }

  record(name: string, { base = '', byAxis }: Layers): void {
    const texts = [base, ...byAxis.flatMap((each) => [...each.values()])].join();
    this.#targets.set(name, new Set([...texts.matchAll(REFERENCE)].map(([, target]) => target!)));
  }

  /** Two tokens that are always equal must not each be given as the other. */
  #leadsTo(start: string, end: string): boolean {
    return reach([start], (name) => this.#targets.get(name) ?? []).has(end);
  }
}
