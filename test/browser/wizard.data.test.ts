import { readFileSync } from "node:fs";
import { readFile } from "../../src/files/read";
import { usePlayground } from "./support/hooks";
import { arrive, choose, figureIs, goToInsert, insert, paneSays, press } from "./wizard-support";

const open = usePlayground();
const rowsOf = (file) => readFile(readFileSync(`${__dirname}/../../../shared/data/${file}`), file)[0].rows;

test.each([
  ["the desktop", false, "Live formulas."],
  ["the web", true, "Written as values."],
])("on %s, Cornell's ballots reach their known totals under each goal", async (_, web, way) => {
  const excel = await open({ modes: { web } });
  await excel.addSheet("Ballots", rowsOf("cornell-seminars/s21_fws_ballots.csv"));
  await choose(excel);
  await excel.pane.getByRole("radio", { name: "One number for all" }).click();
  await excel.pane.getByLabel("Seats in each place").fill("17");
  await press(excel, "Next");
  await arrive(excel, "Decide what matters");
  const firsts = await excel.pane
    .getByRole("row", { name: /^1st choice/ })
    .getByRole("cell")
    .allTextContents();
  expect(firsts.slice(1)).toEqual(["950", "1,365"]);
  await goToInsert(excel);
  await paneSays(excel, way);
  await insert(excel);
  await figureIs(excel, "Satisfaction", 9621);
  expect(await excel.values("Plan!F5:G6")).toEqual([
    ["Total", 9621],
    ["Placed", 2285],
  ]);
});
