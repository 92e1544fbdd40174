import { CLOSE_PAREN, decodeEscapes, keyword, OPEN_PAREN } from '../syntax/characters.js';
import { isCustomProperty } from '../syntax/nodes.js';
import { Scanner } from '../syntax/scanner.js';
import { isSelfContained } from '../tokens/safety.js';
import { fill, sequence, type Lookup, type Part, type Slot } from './slots.js';

export interface ValueOptions<Context> {
  isKept: (name: string) => boolean;
  /** Set where the browser does not resolve `var()`: at-rule conditions and descriptors. */
  isLiteral?: boolean;
  /** Set where a reference without a value need do no harm, so it stays and prunes nothing. */
  isLenient?: boolean;
  /** Offers a function to plugins. `readArguments` consumes it; call that only to claim it. */
  compileFunction?: (name: string, readArguments: () => string) => Part<Context> | undefined;
}

/** Minifiers write `var(--a)solid`, which is two tokens and must stay so once filled. */
const JOINS_PREVIOUS = /[^\s,)\]};!/*]/;

/** The usual spellings, which need no decoding. */
const VAR = /var\(/y;
const PLAIN_NAME = /--[\w-]+(?=[,)])/y;

/** Functions that may never use an argument. */
const CHOOSES = /^(if|attr|env|--.*)$/;

/** Turns the `var()` references of a value or a condition into slots. */
export function compileValue<Context extends Lookup>(
  text: string,
  options: ValueOptions<Context>,
): Part<Context> {
  if (!text.includes('(')) return text;
  return readValue(new Scanner(text), options);
}

/** Reads to the end of the text, or through the `)` that closes the function being read. */
function readValue<Context extends Lookup>(
  scanner: Scanner,
  options: ValueOptions<Context>,
): Part<Context> {
  const { text } = scanner;
  const parts: Part<Context>[] = [];
  let textStart = scanner.position;
  let start = textStart;
  for (let depth = 0; start < text.length; start = scanner.position) {
    scanner.skipPlainText();
    start = scanner.position;
    const isPlainVar = scanner.skip(VAR);
    const code = isPlainVar ? OPEN_PAREN : scanner.skipToken();
    if (code === CLOSE_PAREN && !depth--) break;
    if (code !== OPEN_PAREN) continue;
    const open = scanner.position;
    const name = isPlainVar ? 'var' : keyword(text.slice(start, open - 1));
    const slot =
      name === 'var'
        ? readReference(scanner, start, options)
        : readFunction(scanner, start, name, options);
    if (slot === undefined) {
      scanner.position = open;
      depth++;
    } else {
      const gap = JOINS_PREVIOUS.test(text[scanner.position] ?? '') ? ' ' : '';
      parts.push(text.slice(textStart, start), slot, gap);
      textStart = scanner.position;
    }
  }
  parts.push(text.slice(textStart, start));
  return sequence(parts);
}

/** Gives nothing for a function whose arguments are read like the text around it. */
function readFunction<Context extends Lookup>(
  scanner: Scanner,
  start: number,
  name: string,
  options: ValueOptions<Context>,
): Part<Context> | undefined {
  const { text, position: open } = scanner;
  const read = (changes: Partial<ValueOptions<Context>>): Part<Context> =>
    sequence([text.slice(start, open), readValue(scanner, { ...options, ...changes }), ')']);
  if (name === 'style' && options.isLiteral) return read({ isLiteral: false });
  if (!options.isLenient && CHOOSES.test(name)) return read({ isLenient: true });
  return options.compileFunction?.(name, () => {
    scanner.skipPast(CLOSE_PAREN);
    return text.slice(open, scanner.position - 1);
  });
}

function readReference<Context extends Lookup>(
  scanner: Scanner,
  start: number,
  options: ValueOptions<Context>,
): Part<Context> | undefined {
  const { text, position } = scanner;
  const isPlain = scanner.skip(PLAIN_NAME);
  const property = isPlain
    ? text.slice(position, scanner.position)
    : decodeEscapes(scanner.significantToken());
  const separator = isPlain ? text[scanner.position++] : scanner.significantToken();
  if (!isCustomProperty(property) || (separator !== ',' && separator !== ')')) return;
  const name = property.slice(2);
  const head = text.slice(start, scanner.position);
  const fallback = separator === ',' ? readValue(scanner, options) : undefined;
  const written = fallback === undefined ? head : text.slice(start, scanner.position);
  const { isLiteral, isLenient } = options;
  if (isLiteral) {
    // Out of its brackets, a fallback with a brace or a semicolon would end the rule.
    const canStandAlone = isSelfContained(written.slice(head.length, -1));
    return literalSlot(name, canStandAlone ? fallback : undefined, isLenient ? written : undefined);
  }
  const isKept = options.isKept(name);
  if (isKept && typeof fallback !== 'function') return written;
  return referenceSlot(
    name,
    written,
    isKept,
    isKept || !!isLenient,
    fallback === undefined ? fallback : sequence([head, fallback, ')']),
  );
}

/** Where the browser does not resolve `var()`, the fallback takes its place. */
const literalSlot =
  <Context extends Lookup>(
    name: string,
    fallback?: Part<Context>,
    written?: string,
  ): Slot<Context> =>
  (context) => {
    const value = context.token(name) ?? (fallback && fill(fallback, context)) ?? written;
    if (value === undefined) context.missing.push(name);
    return value;
  };

/** `withFallback` is the reference as written, with its fallback filled. */
const referenceSlot =
  <Context extends Lookup>(
    name: string,
    written: string,
    isKept: boolean,
    canStay: boolean,
    withFallback?: Part<Context>,
  ): Slot<Context> =>
  (context) => {
    const { missing } = context;
    const noted = missing.length;
    const token = !isKept && (context.standIn?.(name, withFallback) ?? context.token(name));
    const value = token || (withFallback && fill(withFallback, context));
    if (value) return value;
    if (canStay || context.isDeclared(name)) {
      if (missing.length > noted) missing.length = noted;
      return written;
    }
    missing.splice(noted, 0, name);
  };
