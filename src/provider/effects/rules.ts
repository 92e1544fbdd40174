import type { SheetOrder } from '../../styler/adopt/adopt.js';
import type { Rules } from '../../styler/adopt/shared-sheet.js';
import { bind, outsideOf } from '../../style/placeholders.js';
import type { Style } from '../../style/style.js';
import { anyMarked } from '../marks.js';

/** What a region's rules depend on besides its style. */
export interface Place {
  order: SheetOrder;
  selectorOf(mark: string): string;
  /** The selectors of the regions around it, outermost first. */
  outerHosts: string[];
}

/** The mark of the regions inside those whose sheet has this id. */
export const innerMark = (id: string): string => `in-${id}`;

/** Many providers have one style, and a map is slow to look up a long key that is new to it. */
const lastRules = new WeakMap<Style, [place: string, rules: Rules]>();

/** A style's rules for a place. They hold no element, so a shared sheet keeps none alive. */
export function rulesFor(style: Style, { order, selectorOf, outerHosts }: Place): Rules {
  const place = `${order.tier}${order.depth}${selectorOf('')}${outerHosts}\n`;
  const [lastPlace, last] = lastRules.get(style) ?? [];
  if (place === lastPlace) return last!;
  const rules: Rules = {
    key: place + style.templateKey + style.varying.join('\n'),
    templateKey: place + style.templateKey,
    order,
    isPageWide: order.tier === 'global' || style.assembly.template.isPageWide,
    pieces: style.pieces,
    toCss: (piece, id) =>
      bind(piece, {
        self: selectorOf(id),
        ownRegion: outsideOf(anyMarked(innerMark(id))),
        outerHosts,
        marked: selectorOf,
      }),
  };
  lastRules.set(style, [place, rules]);
  return rules;
}
