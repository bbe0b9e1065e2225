import type { Comparison } from "../comparison";
import { stopwatchFor } from "../flowsolve";
import { cellsOf, type Cells } from "../inputs/cells";
import { randomCourses, randomJobs, randomScores, type Instance } from "../inputs/instances";
import { Random } from "../inputs/random";
import { withEveryRule } from "../inputs/rules";
import { printHeader, printHeading, printRow, timeOf, times } from "../markdown";

const SIZES = [10_000, 100_000];
const VIEWS = ["total", "plan", "summary", "roster", "places", "why", "network", "check"];

const MAKERS: ((random: Random, people: number) => Instance)[] = [
  (random, people) => randomJobs(random, people, people / 10),
  (random, people) => randomCourses(random, people, people / 10),
  (random, people) => randomScores(random, people, 8, 100),
];

export function printGrowth({ settings, seed }: Comparison): void {
  printHeading(
    "Growth",
    "A first call, in milliseconds. Jobs and courses have a place per ten people, and scores have eight places.",
  );
  printHeader("Formula", "View", ...SIZES.map((people) => `${people.toLocaleString("en-US")} people`), "Growth");

  function printViews(bySize: Cells[], views: string[], remark = ""): void {
    const stopwatches = bySize.map((cells) => stopwatchFor(cells, settings));
    for (const view of views) {
      const [small, large] = stopwatches.map((stopwatch) => stopwatch.firstCall(view));
      const growth = large.stopped || large.refusal ? undefined : large.time / small.time;
      const results = [small, large].map((run) => (run.refusal ? `Refused: ${run.refusal}` : timeOf(run)));
      printRow(bySize[0].formula, `\`${view}\`${remark}`, ...results, times(growth));
    }
  }

  for (const make of MAKERS) {
    const plain = SIZES.map((people) => cellsOf(make(new Random(seed), people)));
    printViews(plain, VIEWS);
    const ruled = plain.map((tables) => withEveryRule(tables, new Random(seed + 1)));
    printViews(ruled, ["plan"], ", every rule");
    const opened = ruled.map((cells) => ({ ...cells, options: `${cells.options}; unlisted=allow` }));
    printViews(opened, ["plan"], ", every rule and `unlisted=allow`");
  }
}
