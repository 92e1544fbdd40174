import { replaceEach } from '../../../core/long-text.js';
import { trimStart } from '../../../core/prefix/selector.js';
import { decodeEscapes, escapeName, OPEN_CURLY } from '../../../core/syntax/characters.js';
import { Scanner } from '../../../core/syntax/scanner.js';
import type { ProviderState } from '../../../style/state.js';

const NAME = String.raw`(?:[^\s,:)\\]|\\.)+`;
const ALIAS_REFERENCE = new RegExp(String.raw`var\(--tp-token-(${NAME})\)`, 'g');
const READ_MARKER = new RegExp(String.raw`(?<=\()--tp-${NAME}`, 'g');
const MARKER = new RegExp(`^--tp-(?:scheme|token-${NAME}|built-in-${NAME})(?=:)`);

const GROUP = /^@(media|supports|container|layer)\b/i;
/** An empty at-rule can still define a name, or give a layer its place in the order. */
const COUNTS_WHEN_EMPTY = /^@(?!(?:media|supports|container)\b|layer$)/i;
const PROPERTY = /^([\w-]+): */;

/** A token's own property can take its alias's place, unless the stylesheet may set it further in. */
function withoutAliases(css: string, { config, style }: ProviderState): string {
  const { declares, varPrefix } = style.compiled.template;
  return replaceEach(css, ALIAS_REFERENCE, ([reference, name]) =>
    config.options.native || !declares(varPrefix + decodeEscapes(name!))
      ? `var(--${escapeName(varPrefix)}${name})`
      : reference!,
  );
}

/** An inner provider reads the marks of built-in tokens, and keyframes of one name are shared. */
function mayBeReadElsewhere(marker: string, { axes, style }: ProviderState): boolean {
  const { keyframes, template } = style.compiled;
  if (marker.startsWith('--tp-built-in-')) return style.builtIn.size > 0;
  const property = marker.replace('--tp-token-', template.varPrefix);
  return !!axes && keyframes.size > 0 && template.declares(property);
}

/**
 * Unlike the selectors' `trim`, this reads only the ends, since it runs on every declaration. The
 * space that ends an escape stays, because the escape would take the next character for it.
 */
function trimmed(text: string): string {
  let end = text.length;
  while (end && ' \t\n'.includes(text[end - 1]!)) end--;
  return trimStart(text.slice(0, text[end - 1] === '\\' ? end + 1 : end));
}

/** Splits CSS into heads and blocks. Neighbours with one condition or one layer's name are joined. */
function blocksOf(css: string): [head: string, inner?: string][] {
  const blocks: [string, string?][] = [];
  const scanner = new Scanner(css);
  for (let start = 0; start < css.length; start = scanner.position) {
    const hasBlock = scanner.skipToPunctuation(0) === OPEN_CURLY;
    const head = trimmed(css.slice(start, scanner.position));
    const end = scanner.component();
    const inner = hasBlock ? end.slice(1, -1) : undefined;
    const last = blocks.at(-1);
    const isSameGroup = last?.[0] === head && GROUP.test(head) && !/^@layer$/i.test(head);
    if (isSameGroup && inner !== undefined && last[1] !== undefined) last[1] += inner;
    else blocks.push([head, inner]);
  }
  return blocks;
}

/** Lays out the final CSS in lines, without the properties of our own that nothing in it reads. */
export function print(rules: string, state: ProviderState): string {
  const css = withoutAliases(rules, state);
  const read = new Set(css.match(READ_MARKER));
  function isUnread(declaration: string): boolean {
    const [marker] = MARKER.exec(declaration) ?? [];
    return !!marker && !read.has(marker) && !mayBeReadElsewhere(marker, state);
  }
  function lines(text: string, indent: string): string {
    const blocks = blocksOf(text);
    // A custom property may hold braces, which make no block.
    if (blocks.some(([head, inner]) => inner !== undefined && head.startsWith('--')))
      return `${indent}${text}\n`;
    let printed = '';
    for (const [head, inner] of blocks) {
      if (inner !== undefined) {
        const body = lines(inner, `${indent}  `);
        if (body || COUNTS_WHEN_EMPTY.test(head))
          printed += `${indent}${head} {\n${body}${indent}}\n`;
      } else if (head && !isUnread(head)) {
        printed += `${indent}${head.replace(PROPERTY, '$1: ')};\n`;
      }
    }
    return printed;
  }
  return lines(css, '');
}
