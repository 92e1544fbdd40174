import type { SheetOrder } from '../../../dom/adopt.js';
import type { Rules } from '../../../dom/sharing/shared-sheet.js';
import { bind, outsideOf } from '../../../themes/placeholders.js';
import type { Style } from '../../../themes/style.js';
import { anyMarked } from './marks.js';

/** What a region's rules depend on besides its style. */
export interface Place {
  order: SheetOrder;
  selectorOf(mark: string): string;
  /** The selectors of the regions around it, outermost first. */
  outerHosts: string[];
  renamedKeyframes?: Set<string>;
}

/** The mark of the regions inside those whose sheet has this id. */
export const innerMark = (id: string): string => `in-${id}`;

/** A style's rules for a place. They hold no element, so a shared sheet keeps none alive. */
export function rulesFor(
  style: Style,
  { order, selectorOf, outerHosts, renamedKeyframes }: Place,
): Rules {
  const { variablePart, templateKey, pieces, assembly, suffixes } = style;
  const isRenamed = renamedKeyframes
    ? [...assembly.keyframes.keys()].map((name) => renamedKeyframes.has(name))
    : [];
  const place = [order.tier, order.depth, selectorOf(''), outerHosts, isRenamed, ''].join('\n');
  return {
    key: place + templateKey + variablePart,
    templateKey: place + templateKey,
    order,
    isPageWide: order.tier === 'global' || assembly.template.isPageWide,
    pieces,
    toCss: (piece, id) =>
      bind(piece, {
        self: selectorOf(id),
        ownRegion: outsideOf(anyMarked(innerMark(id))),
        outerHosts,
        marked: selectorOf,
        keyframeEnd: (index) => (isRenamed[index] ? suffixes.names || `-${templateKey}` : ''),
      }),
  };
}
