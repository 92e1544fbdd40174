import type { CssNode } from '../../core/syntax/nodes.js';
import { fill, type Part } from '../../core/template/slots.js';

const PREFERENCE = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;

/** Answers `prefers-color-scheme` with the render's scheme, where it has one. */
export function withPreference(part: Part, { body }: CssNode): Part {
  if (body.search(PREFERENCE) < 0) return part;
  return (context) => {
    const text = fill(part, context);
    const answer = (_: string, asked: string): string =>
      asked.toLowerCase() === context.scheme ? '(width >= 0)' : '(width < 0)';
    return context.scheme ? text?.replace(PREFERENCE, answer) : text;
  };
}
