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
  ["JOBASSIGN", 2000, 200, "549359d8b3eed60a"],
  ["COURSEASSIGN", 1000, 100, "eb2b997cf0776408"],
  ["SCOREASSIGN", 600, 30, "d20993e628ea6e9e"],
  ["SCOREASSIGN", 150, 150, "b9103d461b82d7c6"],
] as const)("%s's plan for %i people and %i places is unchanged", (formula, people, places, digest) => {
  const rows = show(patternedCase(formula, people, places), "plan", "totals=no");
  expect(createHash("sha256").update(rows.join("\n")).digest("hex").slice(0, 16)).toBe(digest);
});
