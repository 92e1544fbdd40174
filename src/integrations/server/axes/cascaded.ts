import { identityOf, obtain, onePer } from '../../../core/cache.js';
import type { Stylesheet } from '../../../core/stylesheet.js';
import { fill, type Part, type RenderContext } from '../../../core/template/slots.js';
import type { StyleConfig, StyleHooks } from '../../../style/config.js';
import type { ProviderState } from '../../../style/state.js';
import { createStyle, type Style } from '../../../style/style.js';
import { ALWAYS } from '../conditions.js';
import { rulesWithoutSelector } from '../nest.js';
import { chainOf, reportTo, type Provider } from '../provider.js';
import { isSetOnHost, isUsed, standInFor } from '../stand-ins.js';
import { layeredThemes, type LayeredTheme } from './layers.js';
import { AxisLookup } from './lookup.js';
import { piecesOf, underEach } from './pieces.js';
import { AxisPublisher, type Published } from './publish.js';
import { splittingAt } from './split.js';
import { ALIASED, OPTIONAL, TokenGraph } from './token-graph.js';
import { Versions, type Version } from './versions.js';

/** Stands for the declarations that publish tokens, and so shows which rule holds them. */
const PUBLISHED = '\0published';

/** An at-rule's condition can use any token, and takes no `var()` for it. */
export const hasTokenInCondition = onePer(({ text }: Stylesheet) => /@[^{;@]*var\(/i.test(text));

/**
 * Renders a provider's styles for all the values of some axes at once. Custom properties carry what
 * they can. A declaration that needs more is written for each value of only the axes that it reads.
 */
export class CascadedAxes {
  /** The axes that change a rule which takes no selector, and so cannot be left to the cascade. */
  readonly unfit = new Set<string>();
  readonly #provider: Provider;
  readonly #themes: LayeredTheme[];
  readonly #graph: TokenGraph;
  readonly #versions: Versions;
  readonly #publisher: AxisPublisher;
  readonly #splitting: StyleHooks[];
  readonly #layerRules = new Map<string, string[]>();

  constructor(provider: Provider, states: ProviderState[], axes: string[]) {
    this.#provider = provider;
    this.#themes = layeredThemes(states, axes, reportTo(provider));
    this.#graph = new TokenGraph(this.#themes);
    this.#versions = new Versions(provider);
    this.#publisher = new AxisPublisher(provider, this.#themes, this.#graph, axes);
    const { compiled } = states[0]!.style;
    const properties = [...this.#graph.changed]
      .filter((name) => isUsed(name, compiled) && this.#graph.gradeOf(name) !== ALIASED)
      .flatMap((name) => [`--${name}`, `--${compiled.template.varPrefix + name}`]);
    const needsSplitting =
      properties.length || chainOf(provider).some(({ sheet }) => hasTokenInCondition(sheet));
    this.#splitting = needsSplitting ? [splittingAt(properties)] : [];
  }

  /** Returns a style for each state. `var()` also stands in for the tokens in `varying`. */
  styles(varying: Set<string>): Style[] {
    return this.#themes.map((theme) => this.#styleOf(theme, varying));
  }

  /** The config of a theme without the tokens that change. */
  #configOf({ state: { config, style }, base, builtIn }: LayeredTheme): StyleConfig {
    const { changed } = this.#graph;
    const { resetNames } = this.#publisher;
    return {
      ...config,
      options: { ...config.options, calculateVariants: () => undefined },
      values: new Map([...base].filter(([name]) => !changed.has(name) && !builtIn.has(name))),
      builtInValues: builtIn,
      outerNames: config.outerNames?.filter(
        (name) =>
          this.#graph.gradeOf(name) === OPTIONAL &&
          !resetNames.has(name) &&
          !isSetOnHost(name, style),
      ),
    };
  }

  #styleOf(theme: LayeredTheme, varying: Set<string>): Style {
    const { style: original } = theme.state;
    const publisher = this.#publisher;
    // The rules for the layers are rendered with the first theme that has them.
    const layersKey = [
      identityOf(theme.layers),
      original.keyframeSuffix,
      original.nameSuffix,
    ].join();
    const layers = this.#layerRules.has(layersKey) ? [] : publisher.layers(theme.layers);
    const filled: Version<string>[][] = [];
    let tokenRules: string[] = [];
    const hooks: StyleHooks = {
      name: 'cascaded',
      beforeFill: (filling, { template }) => {
        const { published, tokens } = filling;
        const lookupFor = onePer(
          (context: RenderContext) =>
            new AxisLookup(theme, this.#graph, this.#versions, template, context),
        );
        filling.published = PUBLISHED;
        filling.keyframeSuffix = () => original.keyframeSuffix;
        filling.fillPart = (part, context) => {
          const lookup = lookupFor(context);
          const versions = this.#versionsOf(part, lookup);
          const isForTokens = versions[0]!.result.includes(PUBLISHED);
          filled.push(isForTokens ? [{ values: new Map(), result: '' }] : versions);
          if (!isForTokens) return versions[0]!.result;
          const groups: Published[][] = [
            publisher.resets,
            [[published!, ALWAYS]],
            [publisher.aliases(tokens)],
            [publisher.base(theme)],
            publisher.workedOut(lookup, this.#versions),
            ...layers.map((layer) => [layer]),
          ];
          const ruleFor = (text: string): string =>
            text && fill(part, { ...context, published: text })!;
          tokenRules = groups.map((group) =>
            underEach(group.map(([text, when]) => [ruleFor(text), when])),
          );
        };
      },
      // This runs before the other features' hooks, so that they see these pieces too.
      afterFill: (style) => {
        const own = style.pieces.slice(0, -filled.length);
        // The first part has lost any `@namespace` to the style's first piece.
        if (filled[0]!.length === 1) filled[0]![0]!.result = style.pieces[own.length]!;
        style.pieces = [...own, ...piecesOf(filled, this.#versions, this.#provider), ...tokenRules];
      },
    };
    const config = this.#configOf(theme);
    // The hooks for a `selector` add to what is published, so they stay first.
    const all = config.hooks.toSpliced(this.#provider.options.selector ? 1 : 0, 0, hooks);
    const style = createStyle(
      original.key,
      { ...config, hooks: [...all, ...this.#splitting] },
      { style: original, standIn: standInFor(varying, theme.state) },
    );
    const { pieces } = style;
    const rules = obtain(this.#layerRules, layersKey, () =>
      pieces.splice(pieces.length - layers.length),
    );
    return { ...style, pieces: pieces.concat(rules) };
  }

  #versionsOf(part: Part, lookup: AxisLookup): Version<string>[] {
    const versions = lookup.versionsOf(() => fill(part, lookup.context) ?? '');
    const { result } = versions[0]!;
    if (versions.every((version) => version.result === result))
      return [{ values: new Map(), result }];
    const withoutSelector = versions.map(({ result }) => rulesWithoutSelector(result).join(''));
    if (new Set(withoutSelector).size > 1)
      for (const { values } of versions) for (const axis of values.keys()) this.unfit.add(axis);
    return versions;
  }
}
