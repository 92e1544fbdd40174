import { overrideOf } from '../../../core/scope/modes.js';
import { flatAncestry } from '../../../dom/tree.js';
import { modeMark } from '../../../themes/styler-for.js';
import type { Region } from '../tree/region.js';

/** The elements whose modes apply to a region, nearest first. */
export function modeSources({ element, outer, isPortal, look }: Region): Element[] {
  if (isPortal) return [outer!.element, ...modeSources(outer!)];
  const { body, documentElement } = element.ownerDocument;
  if (!outer && look!.input.isolate) return [];
  if (!outer) return body ? [body, documentElement] : [documentElement];
  const ancestors = [...flatAncestry(element)];
  return [...ancestors.slice(1, ancestors.indexOf(outer.element) + 1), ...modeSources(outer)];
}

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // The browser drops a rule with such a selector.
    return false;
  }
}

/** Marks for the modes that selectors cannot see from a shadow root or a portal. */
export function modeMarks(modes: Set<string>, sources: Element[]): string[] {
  const isOn = (mode: string): boolean => {
    const nearest = sources.find((source) => matches(source, overrideOf(mode)));
    return !!nearest && matches(nearest, mode);
  };
  return [...modes].filter(isOn).map(modeMark);
}
