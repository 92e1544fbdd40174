import type { PresetInputs } from './preset.js';

/**
 * Adds each rule whose first `var()` is one of the tokens. Under `native` nothing is pruned, so the
 * rule for an option that was not given would take the library's own value away.
 */
export function withOptionalRules(inputs: PresetInputs, rules: string[]): PresetInputs {
  const wanted = rules.filter((rule) => /var\(--([\w-]+)/.exec(rule)![1]! in inputs.themes.light);
  return { ...inputs, css: [inputs.css, ...wanted].join('\n') };
}
