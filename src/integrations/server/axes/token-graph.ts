import { obtain } from '../../../core/cache.js';
import { checkLimit, MAX_DEPTH } from '../../../core/limits.js';
import { escapeName } from '../../../core/syntax/characters.js';
import { fill, type Lookup, type Part } from '../../../core/template/slots.js';
import { compileValue } from '../../../core/template/substitute.js';
import { tokenName } from '../../../core/tokens/resolve.js';
import { isSafeName, safeValue } from '../../../core/tokens/safety.js';
import { aliasOf, aliasReference } from '../../../style/publish-tokens.js';
import type { ProviderState } from '../../../style/state.js';
import { canUseVar } from '../stand-ins.js';
import type { LayeredTheme } from './layers.js';

/* What can be written for a token, from the least to the most that it has to know of the axes. */

/** `var()` of its alias can stand in for it. */
export const ALIASED = 0;
/** Its own text can, with aliases for the tokens that it refers to. */
export const INLINE = 1;
/** Its references have to be filled in. */
export const RESOLVED = 2;
/** It may have no value. */
export const OPTIONAL = 3;

/** One of a token's texts. */
interface Definition {
  grade: number;
  /** The tokens that it refers to. */
  references: string[];
  /** The text with aliases for those. */
  withAliases?: string;
}

export const aliasOr = (name: string, fallback: string): string =>
  `var(--${escapeName(aliasOf(name))},${fallback})`;

/** A slot fills its fallback again if that is pruned, which would double the work at each depth. */
export const fillOnce = (
  known: Map<Part<never>, string | undefined>,
  fallback: Part<never> | undefined,
  lookup: Lookup,
): string | undefined =>
  fallback && obtain(known, fallback, () => fill(fallback as Part<Lookup>, lookup));

/** What holds for each token under every theme, and every value of the cascaded axes. */
export class TokenGraph {
  /** The tokens that a layer sets, and those that refer to one of these. */
  readonly changed = new Set<string>();
  /** The tokens that one of those refers to. */
  readonly referred = new Set<string>();
  readonly #state: ProviderState;
  readonly #texts = new Map<string, Set<string>>();
  /** The tokens that some theme, with some values of the axes, has no text for. */
  readonly #unset = new Set<string>();
  readonly #grades = new Map<string, number>();
  readonly #definitions = new Map<string, Definition>();
  readonly #path = new Set<string>();

  constructor(themes: LayeredTheme[]) {
    this.#state = themes[0]!.state;
    const addText = (text: string | undefined, name: string): unknown =>
      text ? obtain(this.#texts, name, () => new Set()).add(text) : this.#unset.add(name);
    const counts = new Map<string, number>();
    for (const layers of new Set(themes.map(({ layers }) => layers))) {
      const alwaysSet = new Set<string>();
      for (const [name, byAxis] of [...layers.given, ...layers.variants]) {
        this.changed.add(name);
        byAxis.forEach((texts, axis) => {
          for (const text of texts.values()) addText(text, name);
          if (texts.size === this.#state.axes!.get(axis)!.axis.values.size) alwaysSet.add(name);
        });
      }
      const own = themes.filter((theme) => theme.layers === layers);
      const count = (name: string, more: number): unknown =>
        counts.set(name, (counts.get(name) ?? 0) + more);
      for (const name of alwaysSet) count(name, own.length);
      for (const { base } of own) {
        base.forEach(addText);
        for (const name of base.keys()) if (!alwaysSet.has(name)) count(name, 1);
      }
    }
    for (const name of this.#texts.keys())
      if (counts.get(name) !== themes.length) this.#unset.add(name);
    this.#findReferrers();
  }

  #findReferrers(): void {
    const referrers = new Map<string, Set<string>>();
    this.#texts.forEach((texts, name) => {
      for (const text of texts)
        for (const reference of text.includes('(') ? this.definitionOf(text).references : [])
          obtain(referrers, reference, () => new Set()).add(name);
    });
    for (const name of this.changed)
      for (const referrer of referrers.get(name) ?? []) this.changed.add(referrer);
    referrers.forEach((names, reference) => {
      if ([...names].some((name) => this.changed.has(name))) this.referred.add(reference);
    });
  }

  /** The token that `var(--reference)` means. */
  nameOf(reference: string): string {
    return tokenName(this.#texts as never, reference, this.#state.config.options.varPrefix);
  }

  gradeOf(name: string): number {
    return this.#unset.has(name) || !this.#texts.has(name) ? OPTIONAL : this.gradeWhenSet(name);
  }

  /** The highest grade among a token's texts. */
  gradeWhenSet(name: string): number {
    if (this.#path.has(name) || !isSafeName(name)) return OPTIONAL;
    return obtain(this.#grades, name, () => {
      checkLimit('A chain of tokens', this.#path.add(name).size, MAX_DEPTH, { token: name });
      let grade = ALIASED;
      for (const text of this.#texts.get(name) ?? [])
        grade = Math.max(grade, this.definitionOf(text).grade);
      this.#path.delete(name);
      return grade;
    });
  }

  definitionOf(text: string): Definition {
    return obtain(this.#definitions, text, () => this.#read(text));
  }

  #read(text: string): Definition {
    const { isKept, declares } = this.#state.style.compiled.template;
    const safe = safeValue(text);
    if (!safe) return { grade: OPTIONAL, references: [] };
    const part = compileValue(safe, { isKept });
    const references = new Set<string>();
    let grade = ALIASED;
    const fillWith = (forToken: (name: string) => string): string | undefined => {
      const fallbacks = new Map<Part<never>, string | undefined>();
      const lookup: Lookup = {
        missing: [],
        isDeclared: declares,
        token: () => undefined,
        standIn: (reference, withFallback) => {
          const name = this.nameOf(reference);
          if (!this.#texts.has(name)) return;
          references.add(name);
          if (this.gradeWhenSet(name) > ALIASED)
            grade = Math.max(grade, this.#path.has(name) ? OPTIONAL : RESOLVED);
          if (this.gradeOf(name) < OPTIONAL) return forToken(name);
          const written = declares(reference) ? `var(--${escapeName(reference)})` : undefined;
          const rest = fillOnce(fallbacks, withFallback, lookup) ?? written;
          return rest && aliasOr(name, rest);
        },
      };
      return fill(part, lookup);
    };
    const withAliases = fillWith(aliasReference);
    const ownGrade = !withAliases
      ? OPTIONAL
      : canUseVar(
            fillWith(() => '0')!,
            this.#state,
          )
        ? ALIASED
        : INLINE;
    return { grade: Math.max(grade, ownGrade), references: [...references], withAliases };
  }
}
