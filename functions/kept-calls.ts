/** The page's record of the calls that one engine holds, which decides what that engine may forget. */

import type { Request } from "./engine";
import { argumentsOf, isSame, type PackedCall } from "./packing";

const MOST_CALLS = 8;
/** A solve's memory follows the size of its tables. The latest call is kept whatever its size. */
const MOST_CHARACTERS = 2_000_000;

interface Kept {
  id: number;
  call: PackedCall;
}

function charactersOf(call: PackedCall): number {
  return argumentsOf(call)
    .flatMap(({ grid }) => grid.pieces)
    .reduce((sum, piece) => sum + piece.length, 0);
}

export class KeptCalls {
  /** Most recently used first. */
  private kept: Kept[] = [];
  private nextId = 1;

  /** What a request must say about its call. The tables go along only if the engine lacks them. */
  refer(call?: PackedCall): Omit<Request, "question"> {
    if (!call) return { keep: this.kept.map(({ id }) => id) };
    const known = this.kept.find((each) => isSame(each.call, call));
    const latest = known ?? { id: this.nextId++, call };
    let characters = 0;
    this.kept = [latest, ...this.kept.filter((each) => each !== known)]
      .slice(0, MOST_CALLS)
      .filter((each) => (characters += charactersOf(each.call)) <= MOST_CHARACTERS || each === latest);
    return { callId: latest.id, call: known ? undefined : call, keep: this.kept.map(({ id }) => id) };
  }
}
