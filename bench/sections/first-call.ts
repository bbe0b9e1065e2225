import type { Comparison } from "../comparison";
import { WORKLOADS } from "../inputs/workloads";
import { megabytes, printHeader, printHeading, printRow, timeOf, verdict } from "../markdown";

const MOST_BYTES = 200e6;

export function printFirstCalls(comparison: Comparison): void {
  printHeading(
    "First call and memory",
    "The first call in a fresh worker, in milliseconds, and its peak memory beyond the input cells. " +
      "On orders-limit and the 100k workloads, that should be at most 200 MB.",
  );
  printHeader("Workload", "`total`", "`plan`", "`total` memory", "`plan` memory", "Verdict");
  for (const trial of comparison.trialsOf(WORKLOADS)) {
    const runs = [trial.firstCall("total"), trial.firstCall("plan")];
    const isJudged = trial.name === "orders-limit" || trial.name.endsWith("100k");
    const isMet = runs.every(({ memory = Infinity }) => memory <= MOST_BYTES);
    const peaks = runs.map(({ memory }) => megabytes(memory));
    printRow(trial.name, ...runs.map(timeOf), ...peaks, isJudged ? verdict(isMet) : undefined);
  }
}
