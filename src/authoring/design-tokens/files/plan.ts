import type { Source } from '../members.js';

/** One theme of a document: the token files to lay over each other, weakest first. */
export interface ThemePlan {
  /** The choices that lead to it. Joined by `-`, they are its name. */
  choices: string[];
  /** Choices that apply without being named. */
  implied?: string[];
  sources: Source[];
}

export const MAX_THEMES = 256;

/** Each way to take one item from every list. The first takes the first of each. */
export const combinations = <Item>(lists: Item[][]): Item[][] =>
  lists.reduce<Item[][]>(
    (found, items) => found.flatMap((start) => items.map((item) => [...start, item])),
    [[]],
  );

export const countCombinations = (lists: unknown[][]): number =>
  lists.reduce((count, { length }) => count * length, 1);
