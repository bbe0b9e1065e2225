import path from "node:path";
import { JOBASSIGN } from "../../src";
import { usePlayground } from "./support/hooks";
import { until } from "./support/playground";

const open = usePlayground();

const folder = path.join(__dirname, "../../../shared/data/cornell-seminars");

test("Cornell's ballots place 2,285 students with a total of 9621, and the plan follows a changed choice", async () => {
  const excel = await open();
  await excel.openFiles([path.join(folder, "s21_fws_ballots.csv")]);
  await until(async () => expect(await excel.values("A1")).toEqual([["STUDENTS"]]));
  await excel.type("H1", "=JOBASSIGN(A1:F2286, 17)");
  const plan = await excel.spill("H1");
  expect(plan).toHaveLength(2287);
  expect(plan.filter(([, job]) => job === "(not placed)")).toEqual([]);
  expect(plan.at(-1)).toEqual(["Total", expect.any(String), "", 9621]);

  // Only one other student listed seminar 1, so whoever puts it first gets it.
  await excel.type("B2", "1");
  const changed = await excel.spill("H1");
  expect(plan[1][1]).not.toBe(1);
  expect(changed[1]).toEqual([1, 1, 1, 5]);
  expect(changed).toEqual(JOBASSIGN(await excel.values("A1:F2286"), 17));
});
