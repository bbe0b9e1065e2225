import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { serialize } from "node:v8";
import { runScript, scratchFile, type Run } from "../processes";
import { ROOT, type Settings } from "../settings";
import type { HighsJob } from "./highs-process";
import type { MissingPeer, Peer } from "./peer";

/** highs keeps to the limit itself, but looks at the clock only between steps. This many seconds more end the process. */
const GRACE = 30;

export function findHighs({ clock, limit }: Settings): Peer | MissingPeer {
  const manifest = path.join(ROOT, "node_modules/highs/package.json");
  if (!existsSync(manifest)) return { title: "highs", install: "npm install" };
  return {
    title: `highs ${JSON.parse(readFileSync(manifest, "utf8")).version}`,
    solve(instance) {
      const job: HighsJob = { instanceFile: scratchFile("instance", serialize(instance)), clock, limit };
      const run = runScript<Run>(path.join(__dirname, "highs-process.ts"), job, limit + GRACE);
      return run ?? { time: 1000 * limit, stopped: true };
    },
  };
}
