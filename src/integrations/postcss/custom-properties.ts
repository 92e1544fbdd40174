import type { ChildNode, Helpers, Root } from 'postcss';
import type { Choice, Shade } from '../../plugins/palette/arguments.js';
import { isTranslucent, type Colors } from '../../plugins/palette/colors.js';
import {
  alphaProperty,
  channelsProperty,
  declareColor,
  paletteRules,
} from '../../plugins/palette/variables.js';
import type { Settings } from './options.js';

/*
 * A call with a colour for each scheme becomes `var(IF_LIGHT, a) var(IF_DARK, b)`. A palette sets
 * one switch to `initial`, which lets its fallback through, and the other to nothing. Unlike a
 * second `.dark` rule, this leaves specificity and order alone and works in keyframes.
 */
const IF_LIGHT = '--themify-if-light';
const IF_DARK = '--themify-if-dark';

const declareSwitches = (name: string): string =>
  name === 'dark' ? ` ${IF_LIGHT}: ; ${IF_DARK}: initial;` : ` ${IF_LIGHT}: initial; ${IF_DARK}: ;`;

export const differsByScheme = ({ light, dark }: Choice): boolean =>
  light.key !== dark.key || light.alpha !== dark.alpha;

function shadeValue({ key, alpha }: Shade, colors: Colors): string {
  const opacity = isTranslucent(colors, key)
    ? `calc(var(${alphaProperty(key)}, 1) * ${alpha})`
    : alpha;
  return `rgba(var(${channelsProperty(key)}), ${opacity})`;
}

/** What a call is replaced by. */
export function callValue(choice: Choice, colors: Colors): string {
  const light = shadeValue(choice.light, colors);
  if (!differsByScheme(choice)) return light;
  return `var(${IF_LIGHT}, ${light}) var(${IF_DARK}, ${shadeValue(choice.dark, colors)})`;
}

/** Whether CSS or Sass may need the node to come before the first rule. */
function isPreamble(node: ChildNode): boolean {
  if (node.type === 'atrule') {
    return !node.nodes && /^(charset|import|layer|namespace|use|forward)$/i.test(node.name);
  }
  return node.type !== 'rule';
}

function isDeclared(root: Root): boolean {
  return root.walkDecls(IF_LIGHT, () => false) === false;
}

/** Adds the palettes' rules, unless an earlier plugin has. Without `createVars`, only switches. */
export function declarePalettes(root: Root, settings: Settings, { parse }: Helpers): void {
  if (isDeclared(root)) return;
  const { colors, classPrefix } = settings;
  const keys = settings.createVars ? settings.keys : [];
  const css = paletteRules(colors, classPrefix, (name) => {
    const declarations = keys.map((key) =>
      declareColor(colors, name, key, isTranslucent(colors, key)),
    );
    return declarations.join('') + declareSwitches(name);
  });
  const rules = [...parse(css).nodes];
  insertAt(
    root,
    root.nodes.find((node) => !isPreamble(node)),
    rules,
  );
}

/**
 * Puts generated nodes before `next`, or at the end. No line is added, so a Sass compiler that
 * reads the result still reports the author's line numbers.
 */
export function insertAt(root: Root, next: ChildNode | undefined, nodes: ChildNode[]): void {
  const space = next?.raws.before ?? '';
  if (next) next.before(nodes);
  else root.append(nodes);
  for (const node of nodes) {
    node.raws.before = node === nodes[0] ? space : ' ';
    // Bundlers expect every node to come from the file, and a source map would list a second one.
    node.source = root.source;
    if (node.type === 'rule') node.each((child) => void (child.source = root.source));
  }
  if (next) next.raws.before = ' ';
}
