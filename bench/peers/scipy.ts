import path from "node:path";
import { outputOf, succeeds } from "../processes";
import type { Settings } from "../settings";
import { parseRun, type MissingPeer, type Peer } from "./peer";

const PYTHONS = ["python3", "python", "/usr/bin/python3"];
const PRINT_VERSION = ["-c", "import scipy; print(scipy.__version__)"];

export function findScipy({ clock, limit }: Settings): Peer | MissingPeer {
  const python = PYTHONS.find((command) => succeeds(command, PRINT_VERSION));
  if (python === undefined) return { title: "SciPy", install: "apt-get install python3-scipy" };
  return {
    title: `SciPy ${outputOf(python, PRINT_VERSION)?.stdout.trim()}`,
    solve({ model }, inputFile) {
      const args = [path.join(__dirname, "scipy_peer.py"), model, clock, String(limit)];
      // Idle BLAS threads would count as CPU time, and none of these routines uses them.
      return parseRun(outputOf(python, args, { inputFile, env: { OPENBLAS_NUM_THREADS: "1" } }), limit);
    },
  };
}
