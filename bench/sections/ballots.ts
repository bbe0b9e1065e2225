/** Real ballots: what the explanations cost, and how far one edit spreads. */

import { readFileSync } from "node:fs";
import Papa from "papaparse";
import type { Rows, Value } from "../../src/views/rows";
import type { Comparison } from "../comparison";
import { stopwatchFor } from "../flowsolve";
import type { Cells } from "../inputs/cells";
import { listOf, Random } from "../inputs/random";
import { loadFormulas } from "../library";
import { printHeader, printHeading, printRow, timeOf, times, verdict } from "../markdown";
import { median } from "../timing";

const SEATS = 17;
const EDITS = 100;

const callOn = (first: Rows, options = ""): Cells => ({ formula: "JOBASSIGN", first, second: SEATS, options });

export function printBallots(comparison: Comparison): void {
  const { ballots: file } = comparison.settings;
  printHeading("Cornell's ballots", file ? `${SEATS} seats in each seminar.` : "Skipped: give `--ballots FILE`.");
  if (file === undefined) return;
  const ballots = Papa.parse<Value[]>(readFileSync(file, "utf8"), { dynamicTyping: true, skipEmptyLines: true }).data;
  printExplanationTimes(ballots, comparison);
  printStability(ballots, comparison);
}

function printExplanationTimes(ballots: Rows, { settings }: Comparison): void {
  const stopwatch = stopwatchFor(callOn(ballots), settings);
  const plan = stopwatch.warm("plan");
  printHeader("View", "Milliseconds", "Ratio to `plan`", "At most 3×");
  printRow("`plan`", timeOf(plan), undefined, undefined);
  for (const view of ["places", "why"]) {
    const run = stopwatch.warm(view);
    printRow(`\`${view}\``, timeOf(run), times(run.time / plan.time), verdict(run.time <= 3 * plan.time));
  }
}

/** Each edit starts from the published ballots, and gives one student five seminars drawn at random. */
function printStability(ballots: Rows, { settings, seed }: Comparison): void {
  const show = loadFormulas(settings.lib);
  const placesIn = (table: Rows, options?: string): Value[] =>
    show(callOn(table, options), "plan").map((row) => row[1]);
  const published = placesIn(ballots);
  const withPrevious = ballots.map((row, index) => [...row, index === 0 ? "Previous" : published[index]]);

  const seminars = [...new Set(ballots.slice(1).flatMap((row) => row.slice(1)))].filter(Boolean);
  const random = new Random(seed);
  const edits = listOf(EDITS, () => ({
    row: random.integer(1, ballots.length - 1),
    choices: random.sample(5, seminars.length).map((seminar) => seminars[seminar]),
  }));

  function printMoved(title: string, table: Rows, options?: string): void {
    const counts = edits.map(({ row, choices }) => {
      const edited = placesIn(table.with(row, table[row].toSpliced(1, choices.length, ...choices)), options);
      return ballots.filter((_, other) => other !== row && edited[other] !== published[other]).length;
    });
    printRow(title, median(counts), Math.max(...counts));
  }

  printHeader(`Other people moved by an edit, over ${EDITS} edits`, "Median", "Largest");
  printMoved("No Previous", ballots);
  printMoved("The last plan as Previous", withPrevious);
  printMoved("Previous and `moves=fewest`", withPrevious, "moves=fewest");
}
