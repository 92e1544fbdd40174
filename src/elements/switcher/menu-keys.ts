/** The item that a key moves to from the one at `current`, as in the ARIA menu pattern. */
export function itemForKey(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  labels: string[],
  current: number,
): number | undefined {
  const { length } = labels;
  const move = { ArrowDown: current + 1, ArrowUp: Math.max(current, 0) - 1, Home: 0, End: -1 }[key];
  if (move !== undefined) return (move + length) % length;
  if (current < 0 || !/^\S$/u.test(key) || ctrlKey || metaKey) return;
  return labels
    .map((_, step) => (current + 1 + step) % length)
    .find((index) => labels[index]!.toLowerCase().startsWith(key.toLowerCase()));
}
