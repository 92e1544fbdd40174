const PIECE =
  /\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|url\((?!\s*["'])(?:\\[^]|[^)\\])*\)|\\[\da-f]{1,6}\s?|\\[^]|\s+|[^]/gi;

/** Lays out well-formed CSS with a declaration on each line. Comments between them go. */
export function formatCss(css) {
  let output = '';
  let statement = '';
  let depth = 0;
  let brackets = 0;
  const write = (line) => (output += `${'  '.repeat(depth)}${line}\n`);

  function endDeclaration() {
    const declaration = statement.trim().replace(/^([\w-]+) ?: ?/, '$1: ');
    if (declaration) write(`${declaration};`);
  }

  for (const piece of css.match(PIECE) ?? []) {
    if (piece.startsWith('/*') && !statement.trim()) continue;
    if (piece === '(' || piece === '[') brackets++;
    if (piece === ')' || piece === ']') brackets = Math.max(brackets - 1, 0);
    if (brackets || !'{};'.includes(piece)) {
      if (piece.trim()) statement += piece;
      else if (!statement.endsWith(' ')) statement += ' ';
      continue;
    }
    if (piece === '{') {
      if (output && !depth) output += '\n';
      write(`${statement.trim()} {`);
      depth++;
    } else {
      endDeclaration();
    }
    if (piece === '}') {
      depth = Math.max(depth - 1, 0);
      write('}');
    }
    statement = '';
  }
  return output;
}
