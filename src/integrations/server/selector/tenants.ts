import {
  createNode,
  declaration,
  layerBlock,
  groupRulesIn,
  ruleOf,
  rulesIn,
  type CssNode,
} from '../../../core/syntax/nodes.js';
import { NAME_SUFFIX } from '../../../features/isolate/rename.js';
import { isIsolated } from '../../../features/isolate/style.js';
import { isGlobal, type StyleConfig, type StyleHooks } from '../../../style/config.js';
import { OWN_SCOPE, SELF } from '../../../style/placeholders.js';
import type { CompileHooks } from '../../../styler/compile-hooks.js';
import { headAndBlock } from '../nest.js';

/* One `native` sheet can serve many tenants, whose tokens are in sheets of their own. */

const inherits = ({ name, body }: CssNode): boolean => name === 'inherits' && /true/i.test(body);

/** Returns the descriptors of each registered property that is inherited. */
function inheritedProperties(stylesheet: CssNode[]): Map<string, CssNode[]> {
  const nodes = [stylesheet, ...groupRulesIn(stylesheet).map(({ children = [] }) => children)];
  const registered = nodes
    .flat()
    .filter(({ name, children }) => name === 'property' && children?.some(inherits));
  return new Map(registered.map(({ body, children }) => [body.trim(), children!]));
}

/**
 * `isolate` renames a property that `@property` registers, and a tenant knows only the first name.
 * So the root is given its value by that name, and passes it on to the new one.
 */
const registeredPropertyHooks: CompileHooks = {
  afterPrefixing({ facts, rewrites }, nodes) {
    const properties = inheritedProperties(nodes);
    if (!properties.size) return;
    for (const rule of rulesIn(nodes)) {
      // The rule that lets a `style` attribute read the first name would close a circle on the root.
      if (rule.body.startsWith('[style*="var(--')) rule.body += `:where(:not(${SELF}))`;
      rule.children = rule.children!.flatMap((node) =>
        properties.has(node.name) ? [{ ...node, head: `${node.name}:`, tail: ';' }, node] : node,
      );
    }
    const passOn = (name: string): CssNode =>
      createNode('declaration', { head: `${name}${NAME_SUFFIX}:var(${name});` });
    nodes.push(ruleOf(`${SELF}:not(#_)${OWN_SCOPE}`, ...[...properties.keys()].map(passOn)));
    facts.customProperties!.push(...properties.keys());
    // The page may have registered the first name too, with another initial value.
    const initial = [...properties].flatMap(([name, descriptors]) =>
      descriptors
        .filter((node) => node.name === 'initial-value')
        .map(({ body }) => declaration(name, body)),
    );
    const layer = layerBlock('', [ruleOf(SELF + OWN_SCOPE, ...initial)]);
    nodes.splice(nodes.findLastIndex(({ name }) => name === 'namespace') + 1, 0, layer);

    const rename = rewrites.get('names')!;
    const renamedHead = new RegExp(`(--[\\w-]+)${NAME_SUFFIX}:`, 'g');
    // The declaration that publishes the tokens is called `--`.
    rewrites.set('names', (text, node) =>
      node.name === '--'
        ? rename(text, node).replace(renamedHead, (head, name: string) =>
            properties.has(name) ? `${name}:` : head,
          )
        : rename(text, node),
    );
  },
};

/** This has one ID more than the rule by which `isolate` undoes the page's custom properties. */
const OUTRANKING_HOST = `:host:not(${'#_'.repeat(17)})`;

/** A tenant is tokens alone, or a preset, which has a `schemeAttribute`. */
function isTenant(config: StyleConfig): boolean {
  const { native, isolate, schemeAttribute } = config.options;
  const hasCss = config.levels.some(({ sheets }) => sheets.some(({ text }) => text.trim()));
  return !isGlobal(config) && (!hasCss || (!!schemeAttribute && !native && !isolate));
}

/** These hooks let a tenant's tokens outrank a shared sheet's. They run after those of `isolate`. */
export const tenantStyle: StyleHooks = {
  name: 'tenants',
  templateKey: isTenant,
  compile(config) {
    if (isTenant(config)) return { publishOn: OUTRANKING_HOST };
    return isIsolated(config) ? registeredPropertyHooks : {};
  },
  afterFill(style, config) {
    if (!isTenant(config)) return;
    // Tokens would lose in the layer of `isolate`, and the text colour of `native` might win in its own.
    style.pieces = style.pieces
      .map((piece) => (isIsolated(config) ? (headAndBlock(piece)[1] ?? '') : piece))
      .map((piece) => (config.options.native && piece.startsWith('@layer{') ? '' : piece));
  },
};
