/** Ranks and scores: telling one from the other, and turning one into the other. */

import type { ValuedLists } from "./problems";

export function largestValue({ values }: ValuedLists): number {
  let largest = 0;
  for (let index = 0; index < values.length; index++) if (values[index] > largest) largest = values[index];
  return largest;
}

/** In place: each value becomes its position among that person's distinct values. */
export function rankByPosition(lists: ValuedLists, lowIsBest: boolean): void {
  const { start, values } = lists;
  for (let person = 0; person + 1 < start.length; person++) {
    const own = values.subarray(start[person], start[person + 1]);
    // Scores that Excel shows as equal are tied.
    own.forEach((value, index) => Number.isInteger(value) || (own[index] = Number(value.toPrecision(15))));
    const sorted = own.slice().sort();
    const distinct = sorted.filter((value, index) => index === 0 || value !== sorted[index - 1]);
    for (let index = 0; index < own.length; index++) {
      let [low, high] = [0, distinct.length - 1];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (distinct[middle] < own[index]) low = middle + 1;
        else high = middle;
      }
      own[index] = lowIsBest ? low + 1 : distinct.length - low;
    }
  }
}

/** In place: with K ranks in use, a first choice scores K and a last one 1. */
export function scoreByRank(lists: ValuedLists): void {
  const top = largestValue(lists) + 1;
  lists.values.forEach((rank, index) => (lists.values[index] = top - rank));
}

/** Shares of the people who gave any number. */
export interface RankEvidence {
  /** Their best is 1. */
  fromOne: number;
  /** They count 1, 2, 3 with ties at most: `1 1 2` or `1 1 3`. */
  ranked: number;
  /** They have whole numbers from 1 to `most`, each once. */
  distinct: number;
  /** Some of them gave several. */
  several: boolean;
}

const WEIGHED_ENTRIES = 10_000;

export function rankEvidence({ start, values }: ValuedLists, most: number): RankEvidence {
  const evidence = { fromOne: 0, ranked: 0, distinct: 0, several: false };
  const stride = Math.max(1, Math.floor(values.length / WEIGHED_ENTRIES));
  let people = 0;
  for (let person = 0; person + 1 < start.length; person += stride) {
    const own = values
      .subarray(start[person], start[person + 1])
      .filter((value) => value !== 0)
      .sort();
    if (own.length === 0) continue;
    people++;
    evidence.several ||= own.length > 1;
    if (!own.every((value) => Number.isInteger(value) && value > 0)) continue;
    if (own[0] === 1) evidence.fromOne++;
    if (own.every((value, index) => value <= index + 1)) evidence.ranked++;
    if (own.every((value, index) => value <= most && value !== own[index - 1])) evidence.distinct++;
  }
  const share = (count: number): number => count / (people || 1);
  return {
    fromOne: share(evidence.fromOne),
    ranked: share(evidence.ranked),
    distinct: share(evidence.distinct),
    several: evidence.several,
  };
}
