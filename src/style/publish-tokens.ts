import { checkLimit, MAX_OUTPUT_LENGTH } from '../core/limits.js';
import { escapeName } from '../core/syntax/characters.js';
import type { Template } from '../core/template/compile.js';
import type { Keyframes } from '../core/template/keyframes.js';
import type { TokenMap } from '../core/tokens/flatten.js';
import { declarationOf } from '../core/tokens/declarations.js';
import { tokenName } from '../core/tokens/resolve.js';
import type { CompiledCss } from '../styler/compile.js';
import { inEitherScheme, mayBeBuiltIn } from '../themes/built-in.js';
import { hostSelector, isGlobal, ownScopeCondition, type StyleConfig } from './config.js';

/** An alias is a second custom property for a token, which no stylesheet or `style` attribute sets. */
export const aliasOf = (name: string): string => `tp-token-${name}`;

export const aliasReference = (name: string): string => `var(--${escapeName(aliasOf(name))})`;

/** A linked library may set any token by way of a provider's attributes, unless a feature finds out which. */
export const mayMatchLibrary = ({ options, environment }: StyleConfig): boolean =>
  !environment.readsPageRules && !!(options.schemeAttribute || options.themeAttribute);

/** Returns the selector of the rule that publishes the tokens. */
export function publishingSelector(config: StyleConfig): string {
  if (!isGlobal(config)) return ':host';
  // A linked library's rule for those attributes may be as specific as `:root:not([data-theme=dark])`.
  return hostSelector(config).repeat(mayMatchLibrary(config) ? 2 : 1);
}

/**
 * Writes the tokens as custom properties, for the host's rule and for its shadow root. A token in
 * the shadow root would lose to the stylesheet's own value for it, so the rule then reads an alias.
 * That keeps values out of the rules, which providers can then share. `skipped` are published
 * elsewhere.
 */
export function publish(
  tokens: TokenMap,
  { declares, uses, varPrefix }: Template,
  config: StyleConfig,
  skipped: TokenMap,
  keyframes?: Keyframes,
): [inRules: string, inShadow: string] {
  const { outerNames = [], tokensInShadow } = config;
  const { isServerRendered } = config.environment;
  const isRoot = isGlobal(config);
  // The browser fills in a kept token, and only in the rules do keyframes get their new names.
  const namesKeyframes = (value: string): unknown =>
    (config.options.native || config.options.keep?.length) &&
    keyframes?.size &&
    value.split(/[\s,()]+/).some((word) => keyframes.has(word));
  let [contested, others] = ['', ''];
  for (const name of outerNames)
    if (!tokens.has(name)) others += declarationOf(varPrefix + name, 'initial');
  tokens.forEach((value, name) => {
    if (skipped.has(name)) return;
    const property = varPrefix + name;
    const isContested = declares(property) || (tokensInShadow && mayMatchLibrary(config));
    if (
      isServerRendered ? isContested || uses(name) || uses(property) : isContested && tokensInShadow
    )
      others += declarationOf(aliasOf(name), value);
    // Other providers inherit this token, and must not take it for the page's own.
    if (isRoot && mayBeBuiltIn(`--${name}`)) others += declarationOf(builtInAlias(property), value);
    if (tokensInShadow && namesKeyframes(value)) contested += declarationOf(property, value);
    else if (isContested && tokensInShadow)
      contested += declarationOf(property, aliasReference(name));
    else others += declarationOf(property, value);
    checkLimit('Output', others.length, MAX_OUTPUT_LENGTH);
  });
  return tokensInShadow ? [contested, others] : [others, ''];
}

/*
 * Nobody asked for the built-in tokens, and a page may have its own of the same names. So the
 * cascade is arranged to let the page's win, which also works on a server and for stylesheets that
 * come later.
 */

/** This property repeats a provider's value, so that another provider can tell it from the page's. */
export const builtInAlias = (property: string): string => `tp-built-in-${property}`;

/** The CSS that publishes the built-in tokens so that the page can override them. */
export interface BuiltInTokens {
  tokens: TokenMap;
  /** These go beside the declarations of the other tokens. */
  declarations: string;
  rules: string[];
  /**
   * Returns what to write for a `var()`, so that the browser decides between our value and the
   * page's.
   */
  standIn?(reference: string): string | undefined;
}

const NO_BUILT_IN_TOKENS: BuiltInTokens = { tokens: new Map(), declarations: '', rules: [] };

/** Returns the built-in tokens that neither a theme nor the stylesheet's root has replaced. */
export function builtInOf(
  { values, builtInValues, options }: StyleConfig,
  { hostProperties }: CompiledCss,
): TokenMap {
  const isReplaced = (name: string): boolean =>
    values.has(name) || hostProperties.has(`--${(options.varPrefix ?? '') + name}`);
  return new Map([...(builtInValues ?? [])].filter(([name]) => !isReplaced(name)));
}

/** On the page's root, only an initial value is weaker than the page's first layer. */
function asInitialValues(properties: TokenMap, host: string): string {
  let [declarations, rules] = ['', ''];
  properties.forEach((value, property) => {
    declarations += declarationOf(builtInAlias(property), value);
    rules += `@property --${escapeName(property)}{syntax:"*";inherits:true;initial-value:${value}}`;
  });
  return `@layer theme-provider{${rules}}${host}{${declarations}}`;
}

/** Any other host keeps the value that it would inherit, unless that is a built-in one. */
function unlessInherited(properties: TokenMap): string {
  let [declarations, rules] = ['', ''];
  properties.forEach((value, property) => {
    const [own, alias] = [property, builtInAlias(property)].map((name) => `--${escapeName(name)}`);
    declarations += `${own}:${value};${alias}:${value};`;
    // Both tests are needed: one misses `@property` values, and one fails in Chromium 147.
    const isSet = `((not style(${own}:initial)) or style(${own}:var(${own},0)))`;
    rules += `@container ${isSet} and (not style(${own}:var(${alias}))){${own}:inherit}`;
  });
  return declarations + rules;
}

/** `builtIn` holds the built-in tokens that are in force, among `tokens`. */
export function publishBuiltIn(
  builtIn: TokenMap,
  tokens: TokenMap,
  config: StyleConfig,
): BuiltInTokens {
  const { levels, hidesPage } = config;
  const { platform } = config.environment;
  const { varPrefix = '' } = config.options;
  const isRoot = isGlobal(config);
  const hasScopedOuter = isRoot && !levels.every((level) => level.isGlobal);
  if (!builtIn.size || platform === 'simulated' || hidesPage || hasScopedOuter)
    return NO_BUILT_IN_TOKENS;
  const properties = new Map(
    [...builtIn].map(([name, value]) => [
      varPrefix + name,
      isRoot && platform === 'server' ? inEitherScheme(name) : value,
    ]),
  );
  const declarations = isRoot ? '' : unlessInherited(properties);
  const rules = isRoot
    ? [asInitialValues(properties, hostSelector(config) + ownScopeCondition(config))]
    : [];
  const standIn = (reference: string): string | undefined => {
    const name = tokenName(tokens, reference, varPrefix);
    if (builtIn.has(name)) return `var(--${escapeName(varPrefix + name)})`;
  };
  return { tokens: builtIn, declarations, rules, standIn };
}
