import type { AtRule, ChildNode, Declaration, Root } from 'postcss';
import { classSelector } from '../../core/prefix/selector.js';
import { escapeName, isString, quote, unquote } from '../../core/syntax/characters.js';
import { isRelative, urlIn } from '../../core/syntax/urls.js';
import type { FallbackPart } from '../../plugins/palette/fallback-format.js';
import { hasCalls, isCall, piecesOf } from './calls.js';
import { unnest, withinClass } from './fallback-selectors.js';
import type { Settings } from './options.js';

const SHORTHAND =
  /^(animation|background|border(?!.*(radius|collapse|spacing))|column-rule|mask|outline(?!-offset)|text-(decoration|emphasis|stroke))/;

/** One name for all the properties that can override each other. */
function familyOf({ prop }: Declaration): string {
  const property = prop.toLowerCase().replace(/^-\w+-/, '');
  return SHORTHAND.exec(property)?.[0] ?? property;
}

const isKeyframes = ({ name }: AtRule): boolean => /^(-\w+-)?keyframes$/i.test(name);

const block = (head: string, content: FallbackPart[]): FallbackPart[] =>
  content.length ? [`${head}{`, ...content, '}\n'] : [];

function joinText(parts: FallbackPart[]): FallbackPart[] {
  const joined: FallbackPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] += part;
    else joined.push(part);
  }
  return joined;
}

/**
 * A stylesheet that gives the same colours without custom properties: the themed rules once for
 * each palette. It loads last and its selectors are heavier, so it also repeats every declaration
 * that competes with a themed one, and the same one wins as in the source.
 */
export function fallbackParts(root: Root, { colors, classPrefix }: Settings): FallbackPart[] {
  const palettes = [...colors.keys()];
  const themedFamilies = new Set<string>();
  const themedKeyframes = new Set<string>();
  root.walkDecls((declaration) => {
    if (!hasCalls(declaration, colors)) return;
    const outer = declaration.parent?.parent as ChildNode | undefined;
    if (outer?.type === 'atrule' && isKeyframes(outer)) {
      themedKeyframes.add(unquote(outer.params));
      themedFamilies.add('animation');
    } else {
      themedFamilies.add(familyOf(declaration));
    }
  });

  /** Keyframes cannot depend on a class, so each palette has its own copy. */
  function animationName(token: string, palette: string): string {
    if (palette === 'light' || !themedKeyframes.has(unquote(token))) return token;
    const name = `${unquote(token)}--${palette}`;
    return isString(token) ? quote(name) : escapeName(name);
  }

  function declarationParts(declaration: Declaration, palette: string): FallbackPart[] {
    const isAnimation = familyOf(declaration) === 'animation';
    const value = piecesOf(declaration, colors).map((piece): FallbackPart => {
      if (isCall(piece)) return { palette, ...(palette === 'dark' ? piece.dark : piece.light) };
      const url = isString(piece) ? undefined : urlIn(piece);
      if (url !== undefined && isRelative(url)) return { url };
      return isAnimation ? animationName(piece, palette) : piece;
    });
    return [`${declaration.prop}:`, ...value, declaration.important ? '!important;' : ';'];
  }

  /** Copies `nodes` with the colours of one palette. */
  function copy(nodes: ChildNode[], palette: string): FallbackPart[] {
    return nodes.flatMap((node) => {
      if (node.type === 'decl') return declarationParts(node, palette);
      return node.type === 'rule' ? block(node.selector, copy(node.nodes, palette)) : [];
    });
  }

  function styleRules(declarations: Declaration[], selectors: string[]): FallbackPart[] {
    return palettes.flatMap((palette) => {
      const className = classSelector(classPrefix + palette);
      const list =
        palette === 'light' ? selectors : selectors.flatMap((one) => withinClass(one, className));
      return block(list.join(','), copy(declarations, palette));
    });
  }

  function atRule(node: AtRule, selectors?: string[]): FallbackPart[] {
    const { name, params, nodes = [] } = node;
    if (!isKeyframes(node)) return block(`@${name} ${params}`, convert(nodes, selectors));
    if (!themedKeyframes.has(unquote(params))) return [];
    return palettes.flatMap((palette) =>
      block(`@${name} ${animationName(params, palette)}`, copy(nodes, palette)),
    );
  }

  function convert(nodes: ChildNode[], selectors?: string[]): FallbackPart[] {
    const groups: FallbackPart[][] = [];
    let run: Declaration[] = [];
    const endRun = (): void => {
      if (selectors && run.length) groups.push(styleRules(run, selectors));
      run = [];
    };
    for (const node of nodes) {
      if (node.type === 'decl') {
        if (themedFamilies.has(familyOf(node))) run.push(node);
      } else if (node.type === 'rule') {
        endRun();
        groups.push(convert(node.nodes, unnest(node.selectors, selectors)));
      } else if (node.type === 'atrule') {
        endRun();
        groups.push(atRule(node, selectors));
      }
    }
    endRun();
    return groups.flat();
  }

  return joinText(convert(root.nodes));
}
