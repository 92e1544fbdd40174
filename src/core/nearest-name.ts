/** How many insertions, deletions, replacements and swaps of neighbours turn one text into the other. */
export function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replacement = above[column]! + Number(from[line] !== to[column]);
      const isSwap =
        line && column && from[line] === to[column - 1] && from[line - 1] === to[column];
      const swap = isSwap ? twoAbove[column - 1]! + 1 : Infinity;
      row.push(Math.min(replacement, swap, above[column + 1]! + 1, row[column]! + 1));
    }
    [twoAbove, above] = [above, row];
  }
  return above[to.length]!;
}

const MAX_COMPARED_LENGTH = 64;

const comparable = (name: string): string => name.slice(0, MAX_COMPARED_LENGTH).toLowerCase();

export function nearestName(name: string, known: string[]): string | undefined {
  const distances = known.map((each) => editDistance(comparable(name), comparable(each)));
  return known[distances.indexOf(Math.min(...distances))];
}

/** The words that `text` could be with a slip or two of the fingers, the nearest first. */
export function nearMisses(text: string, known: string[]): string[] {
  const maxSlips = text.length > 4 ? 2 : 1;
  return known
    .filter((word) => Math.abs(word.length - text.length) <= maxSlips)
    .map((word) => ({ word, slips: editDistance(comparable(text), comparable(word)) }))
    .filter(({ slips }) => slips <= maxSlips && slips < text.length / 2)
    .sort((one, other) => one.slips - other.slips)
    .map(({ word }) => word);
}
