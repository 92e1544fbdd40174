import { OPEN_CURLY } from './characters.js';
import { Scanner } from './scanner.js';

export function topLevelRules(css: string): string[] {
  const scanner = new Scanner(css);
  const rules = [];
  for (let start = 0; start < css.length; start = scanner.position) {
    if (scanner.skipToPunctuation(0) === OPEN_CURLY) scanner.skipComponent();
    else scanner.position++;
    rules.push(css.slice(start, scanner.position));
  }
  return rules;
}
