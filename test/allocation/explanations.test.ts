import { ALLOCATION_FORMULAS } from "../support/allocation/case";
import { expectExactPlaces, expectExactWhy } from "../support/allocation/expectations";
import { forCases } from "../support/allocation/property";
import { SMALL, TINY, type Size } from "../support/allocation/random-case";
import { show, solvedPlan } from "../support/allocation/tables";

const MIXES: [string, Size, number][] = [
  ["tiny mixes of rules", TINY, 150],
  ["small mixes of rules", SMALL, 80],
  ["few rules", { ...SMALL, rules: 0.1 }, 50],
  ["40 people", { people: [40, 40], places: [8, 16], choices: 4, rules: 0.2 }, 5],
];

describe.each(ALLOCATION_FORMULAS)("%s", (formula) => {
  test.each(MIXES)("places gives what one more seat really changes, on %s", (_, size, runs) => {
    forCases(formula, size, runs, expectExactPlaces);
  });

  test.each(MIXES)("why gives what a pin really costs, on %s", (_, size, runs) => {
    forCases(formula, size, runs, expectExactWhy);
  });

  test("why for one person is that person's row of the whole view", () => {
    forCases(formula, SMALL, 30, (problem) => {
      if (solvedPlan(problem) === undefined) return;
      const [header, ...rows] = show(problem, "why");
      for (const row of rows) expect(show(problem, "why", `person=${row[0]}`)).toEqual([header, row]);
    });
  });
});
