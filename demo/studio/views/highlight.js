import { html } from 'lit';
import { linesOf } from '../../site/syntax.js';

/** Past this, a node for each word would make typing slow. */
const MAX_HIGHLIGHTED_LENGTH = 100_000;

const colored = ([text, kind]) => (kind ? html`<span class=${kind}>${text}</span>` : text);

/** CSS, JSON or HTML in colour, with a `.line` for each line. The text content is unchanged. */
export function highlighted(text, faults = []) {
  if (text.length > MAX_HIGHLIGHTED_LENGTH) return html`<span class="plain">${text}</span>`;
  const classOf = (index) =>
    faults.some(({ line }) => line === index + 1) ? 'line faulty' : 'line';
  return linesOf(text).map(
    (parts, index) => html`<span class=${classOf(index)}>${parts.map(colored)}</span>`,
  );
}
