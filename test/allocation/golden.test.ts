/**
 * Published plans must never change. A failure here is a fault in the code: never update these plans to fit it.
 * Every plan in golden-plans.json and every digest below was also reached by the linear programs.
 */

import { createHash } from "node:crypto";
import * as flowsolve from "../../src";
import type { AllocationFormula } from "../support/allocation/case";
import { patternedCase } from "../support/allocation/patterned-case";
import { show } from "../support/allocation/tables";
import GOLDEN from "./golden-plans.json";

const tableOf = (lines: string[]) =>
  lines.map((line) => line.split(",").map((cell) => (/^-?[\d.]+$/.test(cell) ? Number(cell) : cell)));

test.each(GOLDEN)(
  '$formula plan $# with options "$options" is unchanged',
  ({ formula, people, places, options, plan }) => {
    const rows = flowsolve[formula as AllocationFormula](tableOf(people), tableOf(places), "plan", options);
    expect(rows.slice(1, -1).map((row) => row.join())).toEqual(plan);
  },
);

test.each([
  ["accents, scripts and odd spaces", ["Zoë", "STRAßE", "O’Neil", " de  Vries ", "李明"], "", [4, 2, 5, 1, 3]],
  ["numbers, and a seed in words", [1, "002", "3.0", 4.5, "1.10"], "seed=Spring 2027", [2, 3, 1, 5, 4]],
  ["repeats", ["Ada", "Ada", "Bo", "Ada", "Bo"], "duplicates=all", [2, 5, 4, 1, 3]],
  ["blanks", ["Ada", "", "Bo", "", "Cy"], "", [3, 5, 1, 2, 4]],
])("the lottery among names with %s is unchanged", (_, names, options, ranks) => {
  const places = ["Art, Design", "Café", 7, "围棋", "Lab  2"];
  const students = [
    ["Student", ...places.map((_, rank) => `Choice ${rank + 1}`)],
    ...names.map((name) => [name, ...places]),
  ];
  const plan = flowsolve.JOBASSIGN(
    students,
    [["Place", "Capacity"], ...places.map((place) => [place, 1])],
    "plan",
    options,
  );
  expect(plan.slice(1, -1).map(([, , rank]) => rank)).toEqual(ranks);
});

test.each([
  ["JOBASSIGN", 2000, 200, "549359d8b3eed60a"],
  ["COURSEASSIGN", 1000, 100, "eb2b997cf0776408"],
  ["SCOREASSIGN", 600, 30, "d20993e628ea6e9e"],
  ["SCOREASSIGN", 150, 150, "b9103d461b82d7c6"],
] as const)("%s's plan for %i people and %i places is unchanged", (formula, people, places, digest) => {
  const rows = show(patternedCase(formula, people, places), "plan", "totals=no");
  expect(createHash("sha256").update(rows.join("\n")).digest("hex").slice(0, 16)).toBe(digest);
});
