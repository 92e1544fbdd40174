import { obtain } from '../../../core/cache.js';
import { declarationOf } from '../../../core/tokens/declarations.js';
import type { TokenMap } from '../../../core/tokens/flatten.js';
import { tokensOf } from '../../../features/axes/read.js';
import { aliasOf, publish } from '../../../style/publish-tokens.js';
import type { Style } from '../../../style/style.js';
import { withVariants } from '../../../themes/variants.js';
import type { Case } from '../cases.js';
import { ALWAYS, type Condition } from '../conditions.js';
import type { Provider } from '../provider.js';
import { isSetOnHost } from '../stand-ins.js';
import { axisCases, visitorAxes } from './choose.js';
import type { LayeredTheme, Layers } from './layers.js';
import type { AxisLookup } from './lookup.js';
import { OPTIONAL, type TokenGraph } from './token-graph.js';
import type { Versions } from './versions.js';

/** Declarations for the provider's element, and when they apply. */
export type Published = [declarations: string, condition: Condition];

const NO_TOKENS: TokenMap = new Map();

/** Writes the custom properties for the tokens that change with the cascaded axes. */
export class AxisPublisher {
  /** These go before the theme's tokens. They keep out what only the outer provider's axes set. */
  readonly resets: Published[];
  /** The tokens that those axes set. */
  readonly resetNames = new Set<string>();
  readonly #provider: Provider;
  readonly #graph: TokenGraph;
  readonly #declarationsOf: (tokens: TokenMap) => string;
  readonly #style: Style;
  /** The cascade cannot work out a token that may fail, or that is both given and a variant. */
  readonly #workedOut: Set<string>;
  readonly #cases: [axis: string, Case<string>[]][];

  constructor(provider: Provider, themes: LayeredTheme[], graph: TokenGraph, cascaded: string[]) {
    const { config, style } = themes[0]!.state;
    const { template } = style.compiled;
    const uses = (name: string): boolean => graph.referred.has(name) || template.uses(name);
    const alone = { ...config, outerNames: undefined };
    this.#provider = provider;
    this.#graph = graph;
    this.#style = style;
    this.#declarationsOf = (tokens) => publish(tokens, { ...template, uses }, alone, NO_TOKENS)[0];

    const all = [...new Set(themes.map(({ layers }) => layers))];
    const variants = new Set(all.flatMap((layers) => [...layers.variants.keys()]));
    const given = [...all, ...themes].flatMap((each) => [...each.given.keys()]);
    this.#workedOut = new Set([
      ...[...graph.changed].filter((name) => graph.gradeWhenSet(name) === OPTIONAL),
      ...given.filter((name) => variants.has(name)),
    ]);
    this.#cases = cascaded.map((axis) => [axis, this.#orderedCases(axis, all)]);
    this.resets = this.#resetsFor(themes[0]!);
  }

  #orderedCases(axis: string, all: Layers[]): Case<string>[] {
    const cases = axisCases(this.#provider, axis);
    const { size } = this.#provider.axes.get(axis)!.values;
    const canOverride = all.every(({ given, variants }) =>
      [...given.values(), ...variants.values()].every(
        (byAxis) => (byAxis.get(axis)?.size ?? size) === size,
      ),
    );
    // A query that a browser does not know matches neither way, so order is safer than negation.
    return canOverride ? cases.reverse().map((each) => ({ ...each, unlessMedia: [] })) : cases;
  }

  #resetsFor({ state }: LayeredTheme): Published[] {
    const { outer } = this.#provider;
    const graph = this.#graph;
    const { calculateVariants } = state.config.options;
    return (outer ? visitorAxes(outer) : []).flatMap((axis) =>
      axisCases(outer!, axis, this.#provider).map((each): Published => {
        const value = outer!.axes.get(axis)!.values.get(each.result)!;
        const tokens = [undefined, ...value.byTheme.keys()].flatMap((theme) => [
          ...withVariants(tokensOf(value, theme), () => {}, calculateVariants),
        ]);
        for (const [name] of tokens) this.resetNames.add(name);
        const optional = tokens
          .filter(([name]) => graph.gradeOf(name) === OPTIONAL && !isSetOnHost(name, this.#style))
          .filter(([name, text]) => {
            // The outer provider has no value either for a text that fails.
            const { grade, references } = graph.definitionOf(text);
            return grade !== OPTIONAL && !references.includes(name);
          })
          .map(([name]) => name);
        return [this.#declarationsOf(new Map(optional.map((name) => [name, 'initial']))), each];
      }),
    );
  }

  /** The aliases that the layers read, and an end to those that the outer provider would pass on. */
  aliases(tokens: TokenMap): Published {
    const { referred, changed } = this.#graph;
    const names = [...new Set([...referred, ...(this.#provider.outer ? changed : [])])].filter(
      (name) => tokens.has(name) || this.#graph.gradeOf(name) === OPTIONAL,
    );
    return [
      names.map((name) => declarationOf(aliasOf(name), tokens.get(name) ?? 'initial')).join(''),
      ALWAYS,
    ];
  }

  /** The theme's own texts for the tokens that change. */
  base({ base, builtIn }: LayeredTheme): Published {
    const graph = this.#graph;
    const own = new Map<string, string>();
    base.forEach((text, name) => {
      if (graph.changed.has(name) && !this.#workedOut.has(name) && !builtIn.has(name))
        own.set(name, graph.definitionOf(text).withAliases!);
    });
    return [this.#declarationsOf(own), ALWAYS];
  }

  /** The tokens of each value. The list has the same conditions for every theme. */
  layers({ given, variants }: Layers): Published[] {
    const byValue = new Map<string, Map<string, string>>();
    for (const [name, byAxis] of [...given, ...variants]) {
      for (const [axis, texts] of this.#workedOut.has(name) ? [] : byAxis) {
        texts.forEach((text, value) =>
          obtain(byValue, `${axis}\0${value}`, () => new Map()).set(
            name,
            text ? this.#graph.definitionOf(text).withAliases! : 'initial',
          ),
        );
      }
    }
    return this.#cases.flatMap(([axis, cases]) =>
      cases.map((each): Published => [
        this.#declarationsOf(byValue.get(`${axis}\0${each.result}`) ?? NO_TOKENS),
        each,
      ]),
    );
  }

  workedOut(lookup: AxisLookup, versions: Versions): Published[] {
    const byCondition = new Map<string, Published>();
    const { outer, axisValues, options } = this.#provider;
    const mayDiffer = outer && (axisValues.size || options.storageKey);
    for (const name of this.#workedOut) {
      // With other values of the axes, the outer provider may have a token that fails here.
      const hides = mayDiffer && !isSetOnHost(name, this.#style);
      const values = lookup.versionsOf(
        () => lookup.resolve(name, true) ?? (hides ? 'initial' : undefined),
      );
      for (const [value, condition] of versions.withConditions(values)) {
        obtain(byCondition, JSON.stringify(condition), (): Published => ['', condition])[0] +=
          this.#declarationsOf(new Map([[name, value]]));
      }
    }
    return [...byCondition.values()];
  }
}
