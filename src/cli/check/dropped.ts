import { isCustomProperty, type CssNode } from '../../core/syntax/nodes.js';
import { components, isBlank, Scanner } from '../../core/syntax/scanner.js';
import { placeIn, type Problem } from '../problems.js';

/** A slip that the parser takes in its stride, and for which a browser drops CSS. */
type Slip = [offsetInBody: number, message: string];

/** Only Internet Explorer's filters have a colon outside brackets and quotes. */
function missingSemicolon({ name, body }: CssNode): Slip | undefined {
  if (!body.includes(':') || /progid:/i.test(body)) return;
  const pieces = components(body);
  const colon = pieces.indexOf(':');
  const before = pieces.slice(0, Math.max(colon - 1, 0)).join('');
  // A custom property may hold anything, so there it takes a new line to tell.
  const isNewLine = /\S/.test(before) && before.slice(before.trimEnd().length).includes('\n');
  if (colon < 0 || (isCustomProperty(name) && !isNewLine)) return;
  if (!before.trim()) return [0, `${name} is dropped, as its value has a colon. Remove it`];
  const message = `${pieces[colon - 1]} is dropped, as it is read as a part of ${name}. Put a ; here`;
  return [before.trimEnd().length, message];
}

function malformedReference({ body }: CssNode): Slip | undefined {
  if (!/var\((?!--[\w-]+[,)])/i.test(body)) return;
  const scanner = new Scanner(body);
  for (let start = 0, token; (token = scanner.token()); start = scanner.position) {
    if (token.toLowerCase() !== 'var(') continue;
    const [name, after] = [scanner.significantToken(), scanner.significantToken()];
    // A function can work out the name, as `ident()` does.
    if (name.endsWith('(') || (isCustomProperty(name) && ',)'.includes(after))) continue;
    const meant = /\w/.test(name) ? name.replace(/^-+/, '') : 'name';
    const cure = `Write var(--${meant}), with a comma before any fallback`;
    return [start, `The declaration is dropped, as this var() is malformed. ${cure}`];
  }
}

const emptyValue = ({ name, body }: CssNode): Slip | undefined =>
  /^\s*(\/|$)/.test(body) && !isCustomProperty(name) && components(body).every(isBlank)
    ? [0, `${name} is dropped, as it has no value. Give it one`]
    : undefined;

const lineComment = ({ body }: CssNode): Slip | undefined =>
  body.startsWith('//')
    ? [0, 'The next rule is dropped, as // starts no comment in CSS. Write /* … */']
    : undefined;

/** Reports the CSS that parses, but that every browser drops. */
export function checkDropped(nodes: CssNode[], problems: Problem[] = []): Problem[] {
  for (const node of nodes) {
    const { type, source, offset, head, children } = node;
    const slip =
      type === 'declaration'
        ? (missingSemicolon(node) ?? malformedReference(node) ?? emptyValue(node))
        : lineComment(node);
    if (slip) {
      const place = placeIn(source, offset + head.length + slip[0]);
      problems.push({ ...place, severity: 'error', code: 'css-syntax', message: slip[1] });
    }
    // The options of Tailwind's `@plugin` are no declarations.
    if (children && node.name !== 'plugin') checkDropped(children, problems);
  }
  return problems;
}
