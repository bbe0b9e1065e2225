import { listOf, Random } from "../../bench/inputs/random";
import { bruteForce } from "../support/allocation/brute-force";
import { ALLOCATION_FORMULAS, type Case } from "../support/allocation/case";
import { expectBestPlan } from "../support/allocation/expectations";
import { loadLinearSolver } from "../support/allocation/linear-program";
import { forCases, forCasesOf } from "../support/allocation/property";
import { randomCase, SMALL, TINY, type Size } from "../support/allocation/random-case";
import { Rules, type Solver } from "../support/allocation/rules";

let linearProgram: Solver;

beforeAll(async () => {
  linearProgram = await loadLinearSolver();
});

const sized = (people: number, places: number, choices: number, rules: number): Size => ({
  people: [people, people],
  places: [places, places],
  choices,
  rules,
});

describe.each(ALLOCATION_FORMULAS)("%s", (formula) => {
  test("gives the plan that brute force picks from all plans, on any mix of rules", () => {
    forCases(formula, TINY, 400, (problem) => expectBestPlan(problem, bruteForce));
  });

  test("gives the plan that linear programs reach aim by aim, on any mix of rules", () => {
    forCases(formula, SMALL, 250, (problem) => expectBestPlan(problem, linearProgram));
  });

  test("does so with nearly every rule on at once", () => {
    forCases(formula, { ...SMALL, rules: 0.8 }, 100, (problem) => expectBestPlan(problem, linearProgram));
  });

  test.each([
    ["60 people with long lists of 60 places", sized(60, 60, 60, 0.15), 4],
    ["300 people with short lists of 40 places", sized(300, 40, 5, 0.15), 3],
    ["200 people crowding 5 places", sized(200, 5, 4, 0.3), 4],
  ])("does so for %s", (_, size, runs) => {
    forCases(formula, size, runs, (problem) => expectBestPlan(problem, linearProgram));
  });

  test("the random mixes include rules that clash, and too few seats", () => {
    const plans = listOf(100, (seed) => new Rules(randomCase(formula, SMALL, seed)).bestPlan(linearProgram));
    expect(plans.filter((plan) => plan === undefined).length).toBeGreaterThan(2);
    expect(plans.filter((plan) => plan?.some((places) => places.length === 0)).length).toBeGreaterThan(20);
  });
});

describe("SCOREASSIGN on a full matrix with no rules", () => {
  const patterns: [string, (random: Random, row: number, column: number) => number][] = [
    ["equal scores", () => 7],
    ["three different scores", (random) => random.integer(0, 2)],
    ["scores up to a million", (random) => random.integer(0, 1e6)],
    ["scores of row × column", (_, row, column) => (row + 1) * (column + 1)],
    ["scores on which everyone nearly agrees", (random, _, column) => 1000 * column + random.integer(0, 1500)],
  ];

  test.each(patterns)("gives the plan of the linear programs for %s", (_, scoreOf) => {
    const make = (seed: number): Case => {
      const random = new Random(seed);
      const [rows, columns, capacity] = random.pick([
        [60, 60, 1],
        [70, 50, 1],
        [50, 70, 1],
        [300, 40, 8],
        [300, 40, 6],
      ]);
      const wishesOf = (row: number) =>
        new Map(listOf(columns, (column) => [column, 100 * scoreOf(random, row, column)]));
      return {
        formula: "SCOREASSIGN",
        shape: "matrix",
        people: listOf(rows, (row) => ({
          name: `Person ${row}`,
          wishes: wishesOf(row),
          pins: [],
          vetoes: [],
          previous: [],
        })),
        places: listOf(columns, (column) => ({ name: `Club ${column}`, capacity, min: 0 })),
        groupCapacities: [],
        options: { seed: seed % 100, best: random.pick([undefined, "low"] as const) },
      };
    };
    forCasesOf(make, 3, (problem) => expectBestPlan(problem, linearProgram));
  });
});
