import path from "node:path";
import type { Comparison } from "../comparison";
import type { Instance } from "../inputs/instances";
import { listOf } from "../inputs/random";
import { WORKLOADS } from "../inputs/workloads";
import { figure, megabytes, printHeader, printHeading, printRow, verdict } from "../markdown";
import { outputOf } from "../processes";
import { median, timeOnce } from "../timing";

/** The judge of scores expects a plan, and the others a total first. */
function totalOf(instance: Instance, output: string): number {
  const numbers = output.trim().split(/\s+/).map(Number);
  if (instance.model !== "scores") return numbers[0];
  return instance.students.reduce((sum, { scores }, student) => sum + scores[numbers[student] - 1], 0);
}

export function printContests(comparison: Comparison): void {
  printHeading(
    "Contest limits",
    "`flowsolve contest` as a whole process: the median wall time of three, and the highest peak. " +
      "The strictest of the contests allows 1 second and 256 MB.",
  );
  printHeader("Workload", "Milliseconds", "Memory", "Verdict");
  const command = ["--require", require.resolve("../peak-memory"), path.join(comparison.settings.lib, "cli/main.js")];
  for (const trial of comparison.trialsOf(WORKLOADS, (name) => name.endsWith("-limit"))) {
    const input = { inputFile: trial.textFile, env: { FLOWSOLVE_PRINT_PEAK: "1" } };
    const run = (): ReturnType<typeof outputOf> =>
      outputOf(process.execPath, [...command, "contest", trial.instance.model], input);
    const runs = listOf(3, () => timeOnce("wall", run));
    trial.peer("lemon");
    for (const { result } of runs) trial.agree("flowsolve contest", totalOf(trial.instance, result?.stdout ?? ""));
    const time = median(runs.map((each) => each.time));
    const memory = Math.max(...runs.map(({ result }) => Number(result?.stderr)));
    printRow(trial.name, figure(time), megabytes(memory), verdict(time <= 1000 && memory <= 256e6));
  }
}
