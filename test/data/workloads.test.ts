import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printed } from "../cli/terminal";
import { enrolmentsOfPlan, scoreOfPlan } from "../contest/samples";

const SHARED = join(__dirname, "../../../shared");

const OPTIMA = readFileSync(join(SHARED, "workloads.tsv"), "utf8")
  .split("\n")
  .filter((line) => /^\w+-\w+\t\d/.test(line))
  .map((line) => line.split("\t").slice(0, 2));

const TOTALS = { courses: enrolmentsOfPlan, scores: scoreOfPlan };

test("there are twelve workloads", () => {
  expect(OPTIMA).toHaveLength(12);
});

test.each(OPTIMA)("%s reaches %s through the contest command", async (name, optimum) => {
  const [model] = name.split("-");
  const settings = { encoding: "utf8", maxBuffer: 2 ** 26 };
  const text = execFileSync(process.execPath, [join(SHARED, "workloads.mjs"), name], settings);
  const output = await printed(["contest", model], text);
  expect(TOTALS[model]?.(text, output) ?? Number(output)).toBe(Number(optimum));
});
