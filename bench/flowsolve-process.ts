/** Takes one measurement of Flowsolve, and prints it as JSON. */

import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import type { Rows } from "../src/views/rows";
import type { Cells } from "./inputs/cells";
import { loadFormulas, loadModel } from "./library";
import { peakMemory } from "./peak-memory";
import type { Run } from "./processes";
import { timeOnce, timeRepeatedly, type Clock } from "./timing";

export interface FlowsolveJob {
  lib: string;
  /** Serialised as for a message to a worker, so that arrays and strings take the form that they have there. */
  cellsFile: string;
  clock: Clock;
  /** A view, or "model" for the total of a problem that is already read. */
  view: string;
  /** The first call in a fresh worker, instead of the median of warm calls. */
  fresh: boolean;
}

export interface FlowsolveRun extends Run {
  /** Of a first call: the peak in bytes, beyond what the worker held with its cells loaded. */
  memory?: number;
  /** Of a first call: the message, where the formula refused its input. */
  refusal?: string;
}

/** Up to this many milliseconds of calls come before the timed ones, and at least one call. */
const WARM_UP = 1500;

const totalOf = (rows: Rows): number => Number(rows.at(-1)?.at(-1));

function warmCalls({ lib, cellsFile, clock, view }: FlowsolveJob): FlowsolveRun {
  const cells: Cells = deserialize(readFileSync(cellsFile));
  const show = loadFormulas(lib);
  const run = view === "model" ? loadModel(lib, cells) : () => show(cells, view);
  for (let spent = 0; spent < WARM_UP;) spent += timeOnce(clock, run).time;
  const { time, result } = timeRepeatedly(clock, run);
  return { time, optimum: totalOf(result) };
}

function firstCall({ lib, cellsFile, clock, view }: FlowsolveJob): FlowsolveRun {
  const show = loadFormulas(lib);
  const cells: Cells = deserialize(readFileSync(cellsFile));
  globalThis.gc?.();
  const before = process.memoryUsage.rss();
  try {
    const { time, result } = timeOnce(clock, () => show(cells, view));
    return { time, optimum: totalOf(result), memory: peakMemory() - before };
  } catch (error) {
    if (error instanceof Error && error.name === "InputError") return { time: 0, refusal: error.message };
    throw error;
  }
}

if (isMainThread) {
  const job: FlowsolveJob = JSON.parse(process.argv[2]);
  const print = (run: FlowsolveRun): void => console.log(JSON.stringify(run));
  if (job.fresh)
    new Worker(`require(${JSON.stringify(__filename)})`, { eval: true, workerData: job }).on("message", print);
  else print(warmCalls(job));
} else parentPort?.postMessage(firstCall(workerData));
