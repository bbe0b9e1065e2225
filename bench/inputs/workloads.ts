/** The benchmark's inputs, by name. */

import { randomCourses, randomJobs, randomOrders, randomPigs, randomScores } from "./instances";
import type { Instance, Jobs, Scores } from "./instances";
import { listOf, type Random } from "./random";

export type Workloads = Record<string, (random: Random) => Instance>;

/** `-limit` is the largest size that the problem's contest allows. */
export const WORKLOADS: Workloads = {
  "jobs-limit": (random) => randomJobs(random, 70, 140),
  "jobs-10k": (random) => randomJobs(random, 10_000, 1000),
  "jobs-100k": (random) => randomJobs(random, 100_000, 10_000),
  "courses-limit": (random) => randomCourses(random, 10_000, 1000),
  "courses-100k": (random) => randomCourses(random, 100_000, 10_000),
  "pigs-limit": (random) => randomPigs(random, 100, 1000),
  "pigs-10k": (random) => randomPigs(random, 10_000, 100_000),
  "orders-limit": (random) => randomOrders(random, 1200, 1200, 6),
  "orders-sparse": (random) => randomOrders(random, 12_000, 10, 900),
  "scores-limit": (random) => randomScores(random, 100, 20, 100),
  "scores-5k": (random) => randomScores(random, 5000, 200, 100),
  "scores-square": (random) => randomScores(random, 1000, 1000, 100_000),
};

/** LEMON needs under a millisecond for these, so they are shown but held to no ratio. */
export const TOO_SMALL_TO_JUDGE = ["jobs-limit", "pigs-limit", "scores-limit"];

export const AWKWARD_WORKLOADS: Workloads = {
  "same-wishes": (random) => ({
    model: "jobs",
    capacities: listOf(4, () => 25_000),
    students: listOf(100_000, () => ({ year: random.integer(1, 3), choices: [0, 1, 2, 3] })),
  }),
  "equal-scores": (random) => squareScores(random, () => 50),
  "row-times-column": (random) => squareScores(random, (row, column) => (row + 1) * (column + 1)),
  chain: () => chain(100_000),
  "half-the-seats": (random) => {
    const jobs = randomJobs(random, 100_000, 10_000);
    return { ...jobs, capacities: jobs.capacities.map(() => 5) };
  },
};

function squareScores(random: Random, scoreOf: (row: number, column: number) => number): Scores {
  const size = 1000;
  return {
    model: "scores",
    capacities: listOf(size, () => 1),
    students: listOf(size, (row) => ({
      veto: random.integer(0, size - 1),
      scores: listOf(size, (column) => scoreOf(row, column)),
    })),
  };
}

/** The last student fits only if every other moves to their second choice. Closed jobs fill the lists up to four. */
function chain(length: number): Jobs {
  const closed = [length + 1, length + 2, length + 3];
  const displaced = listOf(length, (job) => [job, job + 1, closed[0], closed[1]]);
  return {
    model: "jobs",
    capacities: listOf(length + 4, (job) => (job <= length ? 1 : 0)),
    students: [...displaced, [0, ...closed]].map((choices) => ({ year: 1, choices })),
  };
}
