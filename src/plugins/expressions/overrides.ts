import { classSelector } from '../../core/prefix/selector.js';
import { hash } from '../../core/hash.js';
import { isGroupRule, type CssNode } from '../../core/syntax/nodes.js';
import { keyframesIn } from '../../core/template/keyframes.js';
import { flattenTokens } from '../../core/tokens/flatten.js';
import { ThemeStyler } from '../../styler/theme-styler.js';
import { bindExpressions, type BindOptions } from './bind.js';
import type { Theme } from './theme.js';

const holdsSlot = (node: CssNode): boolean =>
  !!(node.compileBody || node.children?.some(holdsSlot));

/** The declarations that pass `test`, in their rules. `@keyframes` and its like come whole. */
const select = (nodes: CssNode[], test: (declaration: CssNode) => unknown): CssNode[] =>
  nodes.flatMap((node) => {
    if (node.type === 'declaration') return test(node) ? node : [];
    if (node.type !== 'rule' && !isGroupRule(node.name)) return holdsSlot(node) ? node : [];
    const children = select(node.children ?? [], test);
    return children.length ? { ...node, children } : [];
  });

/** CSS that overrides, under a theme's class, what that theme changes in a stylesheet. */
export function renderOverrides(stylesheet: CssNode[], theme: Theme, options: BindOptions): string {
  const { report } = options;
  const prunable = new Set<CssNode>();
  const bound = bindExpressions(stylesheet, { ...options, prunes: (node) => prunable.has(node) });
  // Themed keyframes get new names, so animations are repeated: all of them, to keep their order.
  const repeatsAnimations = keyframesIn(select(bound, holdsSlot)).size > 0;
  const overrides = select(
    bound,
    (node) =>
      (repeatsAnimations && /^(-\w+-)?animation/.test(node.name)) ||
      (node.compileBody && prunable.add(node)),
  );
  const prefix = classSelector(theme.className);
  const sheets = [{ nodes: overrides, scoping: { host: prefix } }];
  // The page's own `var()` references are the browser's to resolve.
  const styler = new ThemeStyler({ keep: '*', plugins: [] }, { sheets });
  const values = flattenTokens(theme.toThemeDefinition().vars, report);
  // A value that is unsafe is reported only if an expression tries to write it.
  const tokens = styler.resolveTokens(values, () => {});
  const suffix = `-${hash(prefix)}`;
  const input = { values, tokens, scheme: undefined, keyframeSuffix: () => suffix };
  return styler.fill(input, report).pieces.join('');
}
