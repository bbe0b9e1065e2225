import path from "node:path";
import { outputOf, scratchFile, scratchPath, succeeds } from "../processes";
import type { Settings } from "../settings";
import { parseRun, type MissingPeer, type Peer, type PeerRun } from "./peer";

const FLAGS = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-w"];

export function findLemon({ clock, limit }: Settings): Peer | MissingPeer {
  const versionSource = scratchFile("version.cpp", "#include <lemon/config.h>\nLEMON_VERSION\n");
  if (!succeeds("g++", ["-E", versionSource])) return { title: "LEMON", install: "apt-get install g++ liblemon-dev" };
  const version = outputOf("g++", ["-E", "-P", versionSource])?.stdout.replace(/["\s]/g, "");
  const program = scratchPath("lemon");
  outputOf("g++", [...FLAGS, path.join(__dirname, "lemon.cpp"), "-o", program]);

  return {
    title: `LEMON ${version}`,
    solve({ model }, inputFile, named) {
      const run = (algorithm: string, seconds: number): PeerRun => ({
        ...parseRun(outputOf(program, [model, algorithm, clock, String(seconds)], { inputFile }), seconds),
        algorithm,
      });
      if (model !== "jobs" && model !== "scores") return run(named ?? "Preflow", 6 * limit);
      const scaling = run("CostScaling", 6 * limit);
      // The other is stopped once it has clearly lost.
      const simplex = run("NetworkSimplex", Math.min(6 * limit, 0.1 + (2 * scaling.time) / 1000));
      return simplex.time < scaling.time ? simplex : scaling;
    },
  };
}
