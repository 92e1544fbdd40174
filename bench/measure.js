export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export async function timed(work) {
  const start = performance.now();
  const result = work();
  if (result instanceof Promise) await result;
  return performance.now() - start;
}

/**
 * The median of each side, in ms. A side takes the round's number and gives its time. The sides
 * take turns, so that a noisy moment costs them alike.
 */
export async function compare(sides, { rounds, warmUp }) {
  const times = Object.fromEntries(Object.keys(sides).map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [name, side] of Object.entries(sides)) {
      const time = await side(round);
      if (round >= warmUp) times[name].push(time);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]));
}

export function check(isRight, what) {
  if (!isRight) throw new Error(`Wrong result: ${what}`);
}

export const range = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A different opaque colour for each number, written as browsers compute it. */
export const rgb = (n) => `rgb(${n % 256}, ${(n >> 8) % 256}, ${(n >> 16) % 256})`;
export const hex = (n) =>
  `#${[n, n >> 8, n >> 16].map((part) => (part % 256).toString(16).padStart(2, '0')).join('')}`;
