import path from "node:path";
import { JOBASSIGN } from "../../src";
import { usePlayground } from "./support/hooks";
import { until } from "./support/playground";

const open = usePlayground();

const BALLOTS = path.join(__dirname, "../../../shared/data/cornell-seminars/s21_fws_ballots.csv");

test("Cornell's ballots are opened, solved by a typed formula, and solved again after an edit", async () => {
  const excel = await open({ example: true });
  await excel.openFiles([BALLOTS]);
  await until(async () => expect(await excel.activeSheet()).toBe("s21_fws_ballots"));
  await excel.type("H1", "=JOBASSIGN(A1:F2286, 17)");

  const plan = await excel.spill("H1");
  expect(plan).toHaveLength(2287);
  expect(plan.filter(([, job]) => job === "(not placed)")).toEqual([]);
  expect([plan[2286][0], plan[2286][3]]).toEqual(["Total", 9621]);

  // Seminar 1 is nearly empty, so whoever puts it first gets it.
  expect(plan[1][1]).not.toBe(1);
  await excel.type("B2", "1");
  const changed = await excel.spill("H1");
  expect(changed[1].slice(1, 3)).toEqual([1, 1]);
  expect(changed).toEqual(JOBASSIGN(await excel.values("A1:F2286"), 17));
});
