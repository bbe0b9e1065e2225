import type { Comparison } from "../comparison";
import { WORKLOADS } from "../inputs/workloads";
import { figure, printHeader, printHeading, printRow, timeOf } from "../markdown";

export function printGeneralSolver(comparison: Comparison): void {
  printHeading("Beside a general solver", "In milliseconds, from a model in memory to its optimum.");
  printHeader("Workload", "`highs`", "Flowsolve", "Times faster");
  for (const trial of comparison.trialsOf(WORKLOADS)) {
    const [highs, ours] = [trial.peer("highs"), trial.warm("model")];
    const factor = highs && `${highs.stopped ? "> " : ""}${figure(highs.time / ours.time)}`;
    printRow(trial.name, timeOf(highs), timeOf(ours), factor);
  }
}
