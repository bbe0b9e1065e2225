import path from "node:path";
import { serialize } from "node:v8";
import type { FlowsolveJob, FlowsolveRun } from "./flowsolve-process";
import type { Cells } from "./inputs/cells";
import { runScript, scratchFile } from "./processes";
import type { Settings } from "./settings";

/** For all the calls of one measurement. */
const LIMIT_SECONDS = 60;

export interface Stopwatch {
  warm(view: string): FlowsolveRun;
  firstCall(view: string): FlowsolveRun;
}

let fileCount = 0;

export function stopwatchFor(cells: Cells, { lib, clock }: Settings): Stopwatch {
  const cellsFile = scratchFile(`cells-${fileCount++}`, serialize(cells));
  function measure(view: string, fresh: boolean): FlowsolveRun {
    const job: FlowsolveJob = { lib, cellsFile, clock, view, fresh };
    const run = runScript<FlowsolveRun>(path.join(__dirname, "flowsolve-process.ts"), job, LIMIT_SECONDS);
    // A warm measurement needs two calls.
    return run ?? { time: (1000 * LIMIT_SECONDS) / (fresh ? 1 : 2), stopped: true };
  }
  return { warm: (view) => measure(view, false), firstCall: (view) => measure(view, true) };
}
