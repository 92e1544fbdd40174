import type { SheetOrder } from '../../styler/adopt/adopt.js';
import type { Rules } from '../../styler/adopt/rules.js';

/** Rules for a sheet of their own that comes ahead of every scoped provider's. */
export function baseRules(key: string, cssFor: (id: string) => string, depth = 0): Rules {
  const order: SheetOrder = { tier: 'reset', depth };
  return {
    key,
    templateKey: key,
    order,
    isPageWide: true,
    pieces: [],
    toCss: (_, id) => cssFor(id),
  };
}

/** The rules with some changes. `variation` is the same for the same changes. */
export const varied = (rules: Rules, variation: string, changes: Partial<Rules>): Rules => ({
  ...rules,
  ...changes,
  key: `${variation}\n${rules.key}`,
  templateKey: `${variation}\n${rules.templateKey}`,
});
