import type { Asset } from '../core/asset.js';
import { Cache, identityOf } from '../core/cache.js';
import type { ThemeError } from '../core/errors.js';
import { hash } from '../core/hash.js';
import { replaceEach } from '../core/long-text.js';
import type { Scoping } from '../core/prefix/host.js';
import { within } from '../core/prefix/selector.js';
import { nodesOf } from '../core/stylesheet.js';
import { defaultPlugins } from '../core/template/plugin.js';
import type { RenderInput } from '../core/template/render.js';
import { isSlot } from '../core/template/slots.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { arePlain } from '../core/tokens/safety.js';
import type { CompiledCss } from '../styler/compile.js';
import { ThemeStyler } from '../styler/theme-styler.js';
import { withVariants } from '../themes/variants.js';
import { schemeRules } from './color-scheme.js';
import { isGlobal, ownScopeCondition, type StyleConfig } from './config.js';
import { SELF, startAt } from './placeholders.js';
import {
  builtInOf,
  mayMatchLibrary,
  publish,
  publishBuiltIn,
  publishingSelector,
} from './publish-tokens.js';

/** One styler serves all the providers that have the same CSS and options. */
interface SharedStyler {
  styler: ThemeStyler;
  /** Equal templates have an equal key. */
  key: string;
  problems: ThemeError[];
}

const stylers = new Cache<SharedStyler>(16);

/** Returns where the CSS that comes from the provider at this depth applies, within this provider. */
function scopingOf(config: StyleConfig, depth: number): Scoping {
  const { levels } = config;
  const region = ownScopeCondition(config);
  if (depth === levels.length - 1) return { host: isGlobal(config) ? '' : SELF, region };
  // The innermost global provider decides for the whole page, and so for the outer's CSS there.
  if (isGlobal(config) && levels[depth]!.isGlobal) return { host: '', region };
  const start = levels[depth]!.isGlobal ? '' : startAt(depth);
  return { host: SELF, start, region: within(SELF) + region };
}

function createStyler(key: string, config: StyleConfig): SharedStyler {
  const { keep, plugins, varPrefix } = config.options;
  const problems: ThemeError[] = [];
  const hooks = config.hooks.flatMap((hook) => hook.compile?.(config) ?? []);
  const sheets = config.levels.map((level, depth) => ({
    nodes: level.sheets.flatMap(nodesOf),
    scoping: scopingOf(config, depth),
  }));
  const publishOn = publishingSelector(config);
  const styler = new ThemeStyler(
    { keep, plugins, onError: (problem) => problems.push(problem) },
    { sheets, hooks, varPrefix, namespace: config.namespace, publishOn },
  );
  return { styler, key: hash(key), problems };
}

/** Returns the styler for a provider, which is made once for each set of stylesheets and options. */
function stylerFor(config: StyleConfig): SharedStyler {
  const { plugins = defaultPlugins, keep, varPrefix } = config.options;
  const key = JSON.stringify([
    config.levels.map(({ sheets, isGlobal }) => [!isGlobal, ...sheets.map(({ id }) => id)]),
    config.hooks.map((hook) => [hook.name, hook.templateKey?.(config)]),
    plugins.map(identityOf),
    keep ?? [],
    varPrefix ?? '',
    config.namespace,
    publishingSelector(config),
    !config.environment.hasInnerScopes,
  ]);
  return stylers.obtain(key, () => createStyler(key, config));
}

/** A provider's rules and tokens for one theme. The selectors still hold placeholders. */
export interface Style {
  /** Equal configs have an equal key. */
  key: string;
  templateKey: string;
  /** The pieces that differ among the styles of one template. Each is one rule or none. */
  varying: string[];
  styler: ThemeStyler;
  compiled: CompiledCss;
  keyframeSuffix: string;
  /** The CSS, as runs of whole rules. The first holds any `@namespace`, which must come first. */
  pieces: string[];
  /** The declarations for the provider's shadow root. */
  inShadow: string;
  tokens: TokenMap;
  /** The built-in tokens among `tokens` that the page may override. */
  builtIn: TokenMap;
  missing: string[];
  problems: ThemeError[];
  /** Set by `isolate`: the theme's fonts and images, with the fonts renamed. */
  assets?: Asset[];
  /** Set by `isolate`: the end of the names that have to differ from all of the page's. */
  nameSuffix?: string;
}

/** With these, a server renders a style again with `var()` in place of some tokens. */
export interface StandIns {
  /** The first render, whose suffixes are kept. */
  style: Partial<Style>;
  standIn(name: string): string | undefined;
}

const LEADING_NAMESPACES = /^(@namespace[^;]*;)+/i;

/** Stands for the end of keyframe names until the keyframes are rendered. */
const KEYFRAME_SUFFIX = /\0keyframes/g;

const styles = new Cache<Style>(16);

/**
 * Returns the suffix for the names that some at-rules define. It is a hash of what they hold, so a
 * switch that leaves them alone replays no animation, and the server gets the same names as the
 * element.
 */
export const suffixFor = (atRule: RegExp, varying: string[], ...more: unknown[]): string =>
  `-${hash([...more, ...varying.filter((piece) => piece[0] === '@' && atRule.test(piece))].join())}`;

/** Has the styler fill its CSS with one theme's tokens, and adds the provider's own rules. */
export function createStyle(key: string, config: StyleConfig, standIns?: StandIns): Style {
  const shared = stylerFor(config);
  const { styler } = shared;
  const { compiled } = styler;
  const { template, keyframes } = compiled;
  const { calculateVariants } = config.options;
  const problems = [...shared.problems];
  const report = (problem: ThemeError): unknown => problems.push(problem);

  const builtIn = builtInOf(config, compiled);
  const given = builtIn.size ? new Map([...builtIn, ...config.values]) : config.values;
  const values = withVariants(given, report, calculateVariants);
  // The default variants of plain values need no checking, and they are most of the tokens.
  const tokens =
    !calculateVariants && arePlain(given) ? values : styler.resolveTokens(values, report);
  const builtInTokens = publishBuiltIn(builtIn, tokens, config);
  const [inRules, inShadow] = publish(tokens, template, config, builtInTokens.tokens, keyframes);

  const filling: RenderInput = {
    values,
    tokens,
    scheme: config.scheme,
    keyframeSuffix: () => '\0keyframes',
    // A server expects this rule to come last in every style, so a space stops its pruning.
    published: config.tokensInShadow ? inRules : inRules + builtInTokens.declarations || ' ',
    standIn: (name) => builtInTokens.standIn?.(name) ?? standIns?.standIn(name),
  };
  for (const hook of config.hooks) hook.beforeFill?.(filling, compiled);
  const { pieces, missing } = styler.fill(filling, report);

  const ownRules = [...builtInTokens.rules, ...schemeRules(config)];
  const isFilled = (index: number): boolean => isSlot(template.parts[index]!);
  const filled = pieces.filter((_, index) => isFilled(index));
  const keyframeSuffix =
    standIns?.style.keyframeSuffix ??
    (keyframes.size ? suffixFor(/@(-\w+-)?keyframes/i, filled) : '');
  const named = (css: string, index: number): string =>
    keyframeSuffix && isFilled(index)
      ? replaceEach(css, KEYFRAME_SUFFIX, () => keyframeSuffix)
      : css;
  const [first = '', ...others] = pieces.map(named);
  const [namespaces = ''] = LEADING_NAMESPACES.exec(first) ?? [];
  const style: Style = {
    key,
    templateKey: `${shared.key}-${ownRules.length}`,
    varying: [ownRules.at(-1)!, ...builtInTokens.rules, ...filled],
    styler,
    compiled,
    keyframeSuffix,
    pieces: [namespaces, ...ownRules, first.slice(namespaces.length), ...others],
    inShadow:
      compiled.rewritePublished(inShadow) +
      (config.tokensInShadow ? builtInTokens.declarations : ''),
    tokens,
    builtIn: builtInTokens.tokens,
    missing,
    problems,
  };
  for (const hook of config.hooks) hook.afterFill?.(style, config, standIns?.style);
  return style;
}

/** Returns the style for a config, from the cache if it was made lately. */
export function styleFor(config: StyleConfig): Style {
  const { options, environment, builtInValues } = config;
  let key = JSON.stringify([
    stylerFor(config).key,
    config.assets,
    config.continuesScheme,
    config.scheme,
    config.staysLight,
    config.outerNames,
    !config.tokensInShadow,
    mayMatchLibrary(config),
    environment.platform,
    !environment.isServerRendered,
    environment.publishesScheme,
    options.calculateVariants && identityOf(options.calculateVariants),
    builtInValues && [...builtInValues],
  ]);
  for (const [name, value] of config.values)
    key += `${name.length},${value.length},${name}${value}`;
  return styles.obtain(key, () => createStyle(key, config));
}
