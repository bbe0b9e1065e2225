/** Cost scaling on a working set of a dense network's arcs, which is priced anew after each step. */

import { withScratch, type Memory } from "./memory";
import type { Costed } from "./network";
import { WorkingSet, type Catalogue } from "./pricing";
import { PrimalDual } from "./primal-dual";
import { meanViolation, stepFor } from "./violation";

/** With more arcs than this for each node, pricing is cheaper than searching them all. */
const DENSE = 16;

export function isDense(nodeCount: number, arcCount: number): boolean {
  return arcCount > DENSE * nodeCount;
}

/** A feasible flow, of which only a part is ever built as a network. */
export interface DenseFlow extends Catalogue {
  /** The arcs that carry more than they must. */
  usedArcs(): Int32Array;
  isUsed(arc: number): boolean;
  /** These arcs, which include the used ones, and any that are outside the catalogue. */
  partOf(arcs: Int32Array, memory: Memory): Costed;
  /** Takes over the flow of such a part. */
  adopt(arcs: Int32Array, flow: Float64Array): void;
}

/** Changes the flow and the potentials until these prove it cheapest. `spread` is the size of a typical violation. */
export function solveDense(dense: DenseFlow, potential: Float64Array, spread: number, memory: Memory): void {
  const working = new WorkingSet(dense, potential, dense.usedArcs(), memory);
  // The first potentials say little, so the first arcs are a wide sample rather than the very best.
  working.extend(spread);
  let step = solvePart(dense, working.arcs, potential, Infinity) ?? Infinity;
  for (let last = Infinity; ;) {
    // The step can only fall so often. In between, the set only grows, so the rounds must end.
    if (step < last) working.dropAbove(2 * step, (arc) => dense.isUsed(arc));
    working.extend(1);
    const next = solvePart(dense, working.arcs, potential, step);
    if (next === undefined) return;
    [last, step] = [step, next];
  }
}

/** Refines the flow on some arcs. Returns the step that it took, or undefined if there was nothing to improve. */
function solvePart(dense: DenseFlow, arcs: Int32Array, potential: Float64Array, largest: number): number | undefined {
  return withScratch((memory) => {
    const part = dense.partOf(arcs, memory);
    const violation = meanViolation(part, potential);
    if (violation === 0) return undefined;
    const step = Math.min(largest, stepFor(violation));
    new PrimalDual(part.network, part.flow, memory).refine(part.cost, potential, step);
    dense.adopt(arcs, part.flow);
    return step;
  });
}
