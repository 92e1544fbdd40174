import { obtain, onePer } from '../../../core/cache.js';
import { MAX_DEPTH } from '../../../core/limits.js';
import type { Template } from '../../../core/template/compile.js';
import type { CustomProperty } from '../../../core/template/prune.js';
import { fill, type Part, type RenderContext } from '../../../core/template/slots.js';
import { resolveTokens } from '../../../core/tokens/resolve.js';
import { aliasOf, aliasReference } from '../../../style/publish-tokens.js';
import type { LayeredTheme, TextsByValue } from './layers.js';
import { ALIASED, aliasOr, fillOnce, INLINE, type TokenGraph } from './token-graph.js';
import type { KeyOfValue, Version, Versions } from './versions.js';

const byText = onePer(
  (texts: TextsByValue): KeyOfValue =>
    (value) =>
      texts.has(value) && texts.get(value),
);

/** With this key, all the values for which an alias can stand in count as one. */
const byStandIn = onePer((graph: TokenGraph) =>
  onePer((texts: TextsByValue): KeyOfValue => (value) => {
    const text = texts.get(value);
    return (text && graph.definitionOf(text).grade === ALIASED) || byText(texts)(value);
  }),
);

const candidatesByName = onePer(({ candidates }: Template) => {
  const byName = new Map<string, CustomProperty[]>();
  for (const candidate of candidates) obtain(byName, candidate.name, () => []).push(candidate);
  return byName;
});

/** Answers a template's questions about one theme's tokens, and asks for an axis only if it must. */
export class AxisLookup {
  /** The context to fill the template's parts with, inside `versionsOf`. */
  readonly context: RenderContext;
  readonly #theme: LayeredTheme;
  readonly #graph: TokenGraph;
  readonly #versions: Versions;
  readonly #template: Template;
  /** The context of the render, which has the tokens that no axis changes. */
  readonly #usual: RenderContext;
  readonly #declared = new Map<string, boolean>();
  readonly #fallbacks = new Map<Part<never>, string | undefined>();
  #depth = 0;

  constructor(
    theme: LayeredTheme,
    graph: TokenGraph,
    versions: Versions,
    template: Template,
    usual: RenderContext,
  ) {
    this.#theme = theme;
    this.#graph = graph;
    this.#versions = versions;
    this.#template = template;
    this.#usual = usual;
    this.context = {
      ...usual,
      token: (reference) => {
        const name = graph.nameOf(reference);
        return graph.changed.has(name) ? this.resolve(name, false) : usual.token(reference);
      },
      standIn: (reference, withFallback) => this.#standIn(reference, withFallback),
      isDeclared: (name) => this.#isDeclared(name),
    };
  }

  versionsOf<Result>(work: () => Result): Version<Result>[] {
    return this.#versions.of(() => {
      this.#declared.clear();
      this.#fallbacks.clear();
      return work();
    });
  }

  /** Returns a token's value. With `withAliases`, those stand in for the tokens that it refers to. */
  resolve(token: string, withAliases: boolean): string | undefined {
    const graph = this.#graph;
    const values = new Map<string, string>();
    const aliases = new Set<string>();
    const needed = new Set([token]);
    for (const name of needed) {
      const mayAlias = withAliases && name !== token && graph.changed.has(name);
      const text = this.#textOf(name, mayAlias);
      if (!text) continue;
      const { grade, references } = graph.definitionOf(text);
      const isAliased = mayAlias && grade === ALIASED;
      values.set(name, isAliased ? aliasReference(name) : text);
      if (isAliased) aliases.add(aliasOf(name));
      else for (const reference of references) needed.add(reference);
    }
    const isKept = (name: string): boolean => aliases.has(name) || this.#template.isKept(name);
    return resolveTokens(values, { ...this.#template, isKept }, this.#usual.report).get(token);
  }

  /** Returns the text that wins among those of the axes and the theme. */
  #textOf(name: string, mayAlias: boolean): string | undefined {
    const { layers, given, base } = this.#theme;
    for (const [setters, own] of [
      [layers.given, given],
      [layers.variants, base],
    ] as const) {
      for (const [axis, texts] of [...(setters.get(name) ?? [])].reverse()) {
        const value = this.#versions.choose(
          axis,
          (mayAlias ? byStandIn(this.#graph) : byText)(texts),
        );
        if (texts.has(value)) return texts.get(value);
      }
      if (own.has(name)) return own.get(name);
    }
  }

  #standIn(reference: string, withFallback?: Part<never>): string | undefined {
    const graph = this.#graph;
    const name = graph.nameOf(reference);
    if (!graph.changed.has(name)) return this.#usual.standIn?.(reference);
    // The page can override a built-in token, but not an axis's value for it.
    const builtIn = this.#theme.builtIn.get(name);
    if (!builtIn && graph.gradeOf(name) === ALIASED) return aliasReference(name);
    const rest =
      !builtIn &&
      graph.gradeWhenSet(name) === ALIASED &&
      fillOnce(this.#fallbacks, withFallback, this.context);
    if (rest) return aliasOr(name, rest);
    const text = this.#textOf(name, true);
    if (!text) return;
    if (text === builtIn) return this.#usual.standIn?.(reference);
    const { grade, withAliases } = graph.definitionOf(text);
    if (grade === ALIASED) return aliasReference(name);
    return grade === INLINE ? withAliases : this.resolve(name, true);
  }

  /** The stylesheet's own custom property is pruned along with a token that it needs. */
  #isDeclared(name: string): boolean {
    const candidates = candidatesByName(this.#template).get(name);
    if (!candidates || this.#depth > MAX_DEPTH) return this.#usual.isDeclared(name);
    return obtain(this.#declared, name, () => {
      const { missing } = this.context;
      const noted = missing.length;
      // This ends a circle of properties.
      this.#declared.set(name, false);
      this.#depth++;
      const isDeclared = candidates.some(({ requires }) =>
        requires.every((part) => fill(part, this.context) !== undefined),
      );
      this.#depth--;
      missing.length = noted;
      return isDeclared;
    });
  }
}
