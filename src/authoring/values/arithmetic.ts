import { MAX_DEPTH } from '../../core/limits.js';
import { components, Scanner } from '../../core/syntax/scanner.js';
import { call, isMathFunction } from './math-functions.js';
import { isKnown, known, operate, type Quantity } from './quantity.js';

const SPACE = /[ \t\n]*/y;
const LITERAL = /([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|[a-z]*)/iy;
const FUNCTION = /([a-z][a-z\d-]*)\(/iy;
const CONSTANT = /(?:pi|e|-?infinity)\b/iy;
/** As design tools spell them. An `E` by itself is only a letter. */
const TOOL_CONSTANT = /(?:PI|(?!^E$)E)\b/y;
/** CSS functions that are left to the browser, unless they can be worked out here. */
const OPAQUE = /^(var|env|attr|anchor(-size)?|a?(sin|cos|tan)|atan2|mod|rem|sign|hypot|log|exp)$/;
const ROUNDING_STRATEGY = /round\(\s*(up|down|nearest|to-zero)\b/iy;

/** From the loosest binding to the tightest. */
const OPERATORS = ['+-', '*/%', '^'];

/** Each method gives nothing where the text is not arithmetic. */
class ArithmeticParser {
  /** A browser would not take the text as it is written. */
  isLoose = false;
  readonly #scanner: Scanner;
  #depth = 0;
  readonly #openFunctions: string[] = [];

  constructor(text: string) {
    this.#scanner = new Scanner(text);
  }

  parse(): Quantity | undefined {
    const quantity = this.#operation(0);
    return this.#peek() ? undefined : quantity;
  }

  #operation(level: number): Quantity | undefined {
    if (level === OPERATORS.length) return this.#operand();
    let left = this.#operation(level + 1);
    for (let operator; left && (operator = this.#operator(OPERATORS[level]!));) {
      // Powers group from the right.
      const right = operator === '^' ? this.#nested(level) : this.#operation(level + 1);
      const result: Quantity | undefined =
        right && (operator === '%' ? call('rem', [left, right]) : operate(left, operator, right));
      left = this.#noted(result);
    }
    return left;
  }

  #operator(choices: string): string | undefined {
    const operator = this.#peek();
    if (!operator || !choices.includes(operator)) return;
    const { text, position } = this.#scanner;
    const isSpaced = /^\s.\s$/.test(text.slice(position - 1, position + 2));
    this.isLoose ||=
      !this.#openFunctions.length || !('*/'.includes(operator) || isSpaced) || operator === '^';
    this.#scanner.position++;
    return operator;
  }

  #operand(): Quantity | undefined {
    this.#peek();
    const literal = this.#match(LITERAL);
    if (literal) return this.#literal(Number(literal[1]), literal[2]!.toLowerCase());
    const named = this.#match(TOOL_CONSTANT)?.[0];
    if (named) return this.#noted(known(named === 'E' ? Math.E : Math.PI, '', true));
    const constant = this.#openFunctions.length && this.#match(CONSTANT);
    if (constant) return { kind: 'number', css: constant[0] };
    if (this.#take('-')) return this.#negation();
    if (this.#take('(')) return this.#brackets();
    return this.#function();
  }

  #literal(amount: number, unit: string): Quantity | undefined {
    // Android's units are the size of a CSS pixel.
    if (unit === 'dp' || unit === 'sp') return this.#noted(known(amount, 'px', true));
    return known(amount, unit);
  }

  #negation(): Quantity | undefined {
    this.isLoose = true;
    const operand = this.#nested(OPERATORS.length);
    const product = operand && operate(known(-1, '')!, '*', operand);
    return product && bracketed(product);
  }

  #brackets(): Quantity | undefined {
    this.isLoose ||= !this.#openFunctions.length;
    const inside = this.#nested(0);
    return inside && this.#take(')') ? bracketed(inside) : undefined;
  }

  #function(): Quantity | undefined {
    const { isLoose } = this;
    const start = this.#scanner.position;
    const hasStrategy = this.#match(ROUNDING_STRATEGY);
    const name = this.#match(FUNCTION)?.[1]!.toLowerCase() ?? '';
    const isOpaque = hasStrategy || OPAQUE.test(name);
    // Only CSS has `calc()`, so what is inside keeps its meaning there: `asin()` is an angle.
    const isForBrowser = hasStrategy || (isOpaque && this.#openFunctions.includes('calc'));
    const result = isMathFunction(name) && !isForBrowser ? this.#call(name) : undefined;
    if (result || !isOpaque) return result;
    this.isLoose = isLoose;
    this.#scanner.position = start;
    const css = this.#scanner.component();
    // With only numbers in it, as in `log(0)`, a browser could do no better.
    const isHopeless =
      !isForBrowser && isMathFunction(name) && !/[a-z%]/i.test(css.slice(name.length));
    return this.#scanner.missingEnd || isHopeless ? undefined : { kind: 'unknown', css };
  }

  #call(name: string): Quantity | undefined {
    const inputs: (Quantity | undefined)[] = [];
    this.#openFunctions.push(name);
    do inputs.push(this.#nested(0));
    while (inputs.at(-1) && this.#take(','));
    this.#openFunctions.pop();
    if (!inputs.at(-1) || !this.#take(')')) return;
    return this.#noted(call(name, inputs as Quantity[]));
  }

  #nested(level: number): Quantity | undefined {
    if (this.#depth >= MAX_DEPTH / 2) return;
    this.#depth++;
    const quantity = this.#operation(level);
    this.#depth--;
    return quantity;
  }

  #noted(quantity: Quantity | undefined): Quantity | undefined {
    if (quantity?.isLoose) this.isLoose = true;
    return quantity;
  }

  #peek(): string | undefined {
    this.#scanner.skip(SPACE);
    return this.#scanner.text[this.#scanner.position];
  }

  #take(character: string): boolean {
    const isNext = this.#peek() === character;
    if (isNext) this.#scanner.position++;
    return isNext;
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#scanner.position;
    const match = pattern.exec(this.#scanner.text);
    if (match) this.#scanner.position = pattern.lastIndex;
    return match;
  }
}

const bracketed = (quantity: Quantity): Quantity =>
  isKnown(quantity) ? quantity : { ...quantity, css: `(${quantity.css})` };

/**
 * Reads one number, size or calculation, in CSS or as design tools write them. The result's `css`
 * stands alone, and is the text itself wherever a browser would take that.
 */
export function evaluate(text: string): Quantity | undefined {
  const parser = new ArithmeticParser(text);
  const quantity = parser.parse();
  if (!quantity) return;
  const { isLoose } = parser;
  if (!isLoose) return { ...quantity, css: text, isLoose };
  const standsAlone = components(quantity.css).length === 1 && quantity.css[0] !== '(';
  const css = isKnown(quantity) || standsAlone ? quantity.css : `calc(${quantity.css})`;
  return { ...quantity, css, isLoose };
}
