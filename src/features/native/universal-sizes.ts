import { setsSize } from '../../core/prefix/root-size.js';
import { mapRules, type CssNode } from '../../core/syntax/nodes.js';
import { splitList } from '../../core/syntax/scanner.js';

/** `*` is read as content, but the font size that it sets is also that of both roots. */
export const withUniversalSizes = (stylesheet: CssNode[]): CssNode[] =>
  mapRules(stylesheet, (rule) => {
    const isUniversal =
      rule.body.includes('*') && splitList(rule.body).some((each) => each.trim() === '*');
    const children = isUniversal ? rule.children!.filter(setsSize) : [];
    return children.length
      ? [rule, { ...rule, body: ':where(html),:where(body)', children }]
      : [rule];
  });
