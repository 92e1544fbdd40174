/** How many insertions, deletions and replacements turn one text into the other. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1];
    for (let column = 0; column < to.length; column++) {
      const replacement = above[column]! + Number(from[line] !== to[column]);
      row.push(Math.min(replacement, above[column + 1]! + 1, row[column]! + 1));
    }
    above = row;
  }
  return above[to.length]!;
}

const MAX_COMPARED_LENGTH = 64;

const comparable = (name: string): string => name.slice(0, MAX_COMPARED_LENGTH).toLowerCase();

export function nearestName(name: string, known: string[]): string | undefined {
  const distances = known.map((each) => editDistance(comparable(name), comparable(each)));
  return known[distances.indexOf(Math.min(...distances))];
}
