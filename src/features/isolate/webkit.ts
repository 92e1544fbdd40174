import { IMPORTANT } from '../../core/prefix/root-rules.js';
import { createNode, rulesIn, type CssNode } from '../../core/syntax/nodes.js';
import { components, isBlank } from '../../core/syntax/scanner.js';

export const IS_WEBKIT = '(background:-webkit-named-image(i))';

const TWO_SIDES =
  /^((?:scroll-)?(?:padding|margin)|inset|border(?=.*-.*-))(-block|-inline)(-width|-style|-color)?$/;

function longhandsOf(node: CssNode): CssNode[] {
  const [, property, axis, part = ''] = TWO_SIDES.exec(node.name) ?? [];
  if (!property || node.compileBody || !node.body.includes('var(')) return [];
  const important = IMPORTANT.exec(node.body)?.[0] ?? '';
  const values = components(node.body.replace(IMPORTANT, '')).filter((piece) => !isBlank(piece));
  return ['start', 'end'].map((side, index) => {
    const name = `${property}${axis}-${side}${part}`;
    return {
      ...node,
      name,
      head: `${name}:`,
      body: (values[index] ?? values[0]) + important,
      tail: ';',
    };
  });
}

/**
 * Reached through `revert-layer`, a shorthand such as `padding-block` loses its `var()` in WebKit.
 * So there its longhands follow it. Changes the stylesheet in place.
 */
export function addLogicalLonghands(stylesheet: CssNode[]): void {
  for (const rule of rulesIn(stylesheet)) {
    if (!rule.children!.some(({ name }) => TWO_SIDES.test(name))) continue;
    rule.children = rule.children!.flatMap((node) => {
      const children = longhandsOf(node);
      if (!children.length) return node;
      const supports = { name: 'supports', head: `@supports ${IS_WEBKIT}`, children };
      return [{ ...node, tail: ';' }, createNode('at-rule', supports)];
    });
  }
}
