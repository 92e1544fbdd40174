import { checkLimit, MAX_DEPTH } from '../../../core/limits.js';
import { fail } from '../problems.js';

/** Memoizes recursive work by path, and refuses cycles and chains past the limit. */
export function oncePerPath<Result>(subject: string): (path: string, work: () => Result) => Result {
  /** Failures are kept too: with `onError`, each token that needs a bad one asks for it again. */
  const outcomes = new Map<string, { result: Result } | { error: unknown }>();
  /** The longest chain from each path. Kept so that the order of a file cannot hide a long one. */
  const chainLengths = new Map<string, number>();
  const trail: string[] = [];

  return (path, work) => {
    if (trail.includes(path)) {
      const cycle = [...trail.slice(trail.indexOf(path)), path];
      fail(path, `refers to itself: ${cycle.join(' → ')}`, 'token-cycle');
    }
    const chainLength = chainLengths.get(path) ?? 0;
    checkLimit(`${subject} at "${path}"`, trail.length + chainLength, MAX_DEPTH, { token: path });
    trail.forEach((outer, index) =>
      chainLengths.set(
        outer,
        Math.max(chainLengths.get(outer) ?? 0, trail.length - index + chainLength),
      ),
    );
    if (!outcomes.has(path)) {
      trail.push(path);
      try {
        outcomes.set(path, { result: work() });
      } catch (error) {
        outcomes.set(path, { error });
      }
      trail.pop();
    }
    const outcome = outcomes.get(path)!;
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}
