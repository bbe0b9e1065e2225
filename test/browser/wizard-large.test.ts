import { cellsOf } from "../../bench/inputs/cells";
import { Random } from "../../bench/inputs/random";
import { WORKLOADS } from "../../bench/inputs/workloads";
import { ORDERPLAN } from "../../src";
import { usePlayground } from "./support/hooks";
import { choose, CURRENT, figureIs, goToInsert, insert, noteIs, paneSays, press, STALE } from "./wizard-support";

const open = usePlayground();

test("1,200 orders by 1,200 machines are written as values, and solving again can be cancelled", async () => {
  const excel = await open();
  const { first: orders, second: machines } = cellsOf(WORKLOADS["orders-limit"](new Random(1)));
  await excel.addSheet("Machines", machines);
  await excel.addSheet("Orders", orders);
  await choose(excel, "Take orders, rent or buy");
  await goToInsert(excel);
  await paneSays(excel, /The tables have 1,446,004 cells, more than Excel can give to a formula/);
  await insert(excel);
  await noteIs(excel, CURRENT);
  const plan = ORDERPLAN(orders, machines);
  expect(await excel.values(`Plan!A5:D${4 + plan.length}`)).toEqual(plan);
  expect((await excel.callCounts()).started).toBe(0);

  orders[1][1] = 90_000;
  await excel.enter("Orders!B2", 90_000);
  await excel.pane.getByRole("progressbar", { name: "Reading the tables" }).waitFor();
  await press(excel, "Cancel");
  await paneSays(excel, "Solving was cancelled.");
  await noteIs(excel, STALE);
  expect(await excel.values("Plan!F5:G5")).toEqual([["Total", plan.at(-1)[3]]]);

  await press(excel, "Solve again");
  await noteIs(excel, CURRENT);
  const [[profit]] = ORDERPLAN(orders, machines, "total");
  expect(profit).toBeGreaterThan(plan.at(-1)[3]);
  expect(await excel.values("Plan!F5:G5")).toEqual([["Total", profit]]);
  await figureIs(excel, "Profit", profit);
}, 600_000);
