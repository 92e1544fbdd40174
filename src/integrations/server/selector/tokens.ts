import { onePer } from '../../../core/cache.js';
import { splitLeading } from '../../../core/prefix/selector.js';
import { splitList } from '../../../core/syntax/scanner.js';
import { topLevelRules } from '../../../core/syntax/top-level-rules.js';
import { SELF } from '../../../style/placeholders.js';
import { reachOf } from '../conditions.js';
import { headAndBlock, type Chunk } from '../nest.js';
import type { Provider } from '../provider.js';
import { varyingRules } from '../varying.js';
import type { Visit } from '../visits.js';

/** One rule for the root that sets only tokens and the scheme. */
interface TokenRule {
  /** The selector, after that of the layer if there is one. */
  heads: string[];
  declarations: Map<string, string>;
}

const ROOTS = [SELF, `:where(${SELF})`, ':root', ':where(:root'];

const isForRoot = (selector: string): boolean =>
  ROOTS.some((root) => selector.startsWith(root)) && !splitLeading(selector).combinator;

/** Reads CSS that is one such rule. A later value of each of its properties always wins. */
export function tokenRuleOf(css: string, heads: string[] = []): TokenRule | undefined {
  if (topLevelRules(css).length !== 1) return;
  const [head, inner] = headAndBlock(css);
  if (inner === undefined) return;
  if (/^@layer \S/.test(head)) return tokenRuleOf(inner, [...heads, head]);
  if (!splitList(head).every(isForRoot)) return;
  const declarations = new Map<string, string>();
  for (const text of topLevelRules(inner).filter((each) => each.trim())) {
    const [, name] = /^\s*(--[^:]+|color-scheme):/.exec(text) ?? [];
    if (!name || /[{!]/.test(text.replace(/"[^"]*"/g, ''))) return;
    declarations.set(name, text.endsWith(';') ? text : `${text};`);
  }
  return { heads: [...heads, head], declarations };
}

const chunksOf = (heads: string[], declarations: string[]): Chunk[] =>
  declarations.length
    ? [[heads.reduceRight((inner, head) => `${head}{${inner}}`, declarations.join('')), false]]
    : [];

/** Writes the default theme's tokens with no condition, and for each other case only what differs. */
export function varyingTokenRules(visits: Visit<string>[], provider: Provider): Chunk[] {
  const byText = new Map(
    [...new Set(visits.map(({ result }) => result))].map((css) => [css, tokenRuleOf(css)!]),
  );
  const rules = [...byText.values()];
  const usual = byText.get(visits.at(-1)!.result)!;
  // A token can be written ahead only if every other case sets it again, in the same place.
  const isInOnePlace = rules.every(({ heads }) => `${heads}` === `${usual.heads}`);
  const base = new Set(
    [...usual.declarations]
      .filter(([name]) => isInOnePlace && rules.every(({ declarations }) => declarations.has(name)))
      .map(([, text]) => text),
  );
  const differenceOf = onePer(({ heads, declarations }: TokenRule) =>
    chunksOf(
      heads,
      [...declarations.values()].filter((text) => !base.has(text)),
    ),
  );
  const differences = visits.map(({ answers, result }) => ({
    answers,
    result: differenceOf(byText.get(result)!),
  }));
  // An inner provider's case may depend on the outer one's element.
  const reach = provider.outer ? reachOf(provider) : provider.options.global ? 'root' : 'host';
  return [...chunksOf(usual.heads, [...base]), ...varyingRules(differences, reach)];
}
