import type { ThemeOption } from './options.js';

/**
 * The item that a key moves to, as in the ARIA menu-button pattern. `current` is the item that has
 * the focus, or -1 for the button. The result may lie one step past either end.
 */
export function itemForKey(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  options: ThemeOption[],
  current: number,
): number | undefined {
  if (altKey || ctrlKey || metaKey) return;
  if (current < 0) return { ArrowDown: 0, ArrowUp: -1 }[key];
  return (
    { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[key] ??
    options
      .map((_, step) => (current + 1 + step) % options.length)
      .find((index) => options[index]!.label[0]?.toLowerCase() === key.toLowerCase())
  );
}
