import type { Declaration } from 'postcss';
import { isString, normalize } from '../../core/syntax/characters.js';
import { components, isComment, splitFunction } from '../../core/syntax/scanner.js';
import { readArguments, USAGE, type Choice } from '../../plugins/palette/arguments.js';
import { colorOf, unknownKey, type Colors } from '../../plugins/palette/colors.js';

/** CSS text, or a `themify()` call. A `url()` is always a piece of its own. */
export type Piece = string | Choice;

export const isCall = (piece: Piece): piece is Choice => typeof piece !== 'string';

function split(text: string, readCall: (call: string, args: string) => Choice): Piece[] {
  return components(text).flatMap((component) => {
    if (isString(component) || isComment(component) || !component.endsWith(')')) return component;
    const [name, inside] = splitFunction(component);
    if (inside === undefined || name === 'url') return component;
    if (name === 'themify') return readCall(component, inside);
    return [component.slice(0, component.indexOf('(') + 1), ...split(inside, readCall), ')'];
  });
}

/** Takes a value apart at its calls. A malformed call or an unknown key fails the build. */
export function piecesOf(declaration: Declaration, colors: Colors): Piece[] {
  return split(declaration.value, (call, args) => {
    const choice = readArguments(normalize(args));
    if (!choice) throw declaration.error(`${USAGE}, not ${call}`, { word: call });
    for (const [scheme, { key }] of Object.entries(choice)) {
      if (colorOf(colors, scheme, key)) continue;
      throw declaration.error(unknownKey(scheme, key).message, { word: call });
    }
    return choice;
  });
}

export const hasCalls = (declaration: Declaration, colors: Colors): boolean =>
  /themify\(/i.test(declaration.value) && piecesOf(declaration, colors).some(isCall);
