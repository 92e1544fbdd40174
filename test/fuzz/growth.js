// Only `npm run fuzz` uses this, because a test must not depend on the clock. It runs in Node, as
// servers do: some patterns that stall Node 20 are quick in a newer Chromium.
import fc from 'fast-check';
import { placedRun, tryRun } from './long-runs.js';

const SHORT = 3000;
/** Ten times the length takes ten times as long in step, and a hundred times with its square. */
const MAX_RATIO = 40;
const MIN_TELLING_MS = 50;
const TRIES = 3;

async function timeOf(input, length) {
  const start = process.cpuUsage();
  await tryRun(input, length);
  return process.cpuUsage(start).user / 1000;
}

/** The garbage collector can slow one try, but hardly all. Each has another length, to get past the caches. */
const growsInStep = fc.asyncProperty(fc.noShrink(placedRun), async (input) => {
  for (let extra = 0; extra < TRIES; extra++) {
    const length = SHORT + 100 * extra;
    const [short, long] = [await timeOf(input, length), await timeOf(input, 10 * length)];
    if (long < Math.max(MIN_TELLING_MS, MAX_RATIO * short)) return true;
  }
  return false;
});

export const properties = { 'the time grows in step with a long run': growsInStep };
