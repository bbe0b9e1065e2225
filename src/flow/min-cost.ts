/**
 * Makes a feasible flow a cheapest one, for any costs and density.
 *
 * The primal-dual method wants few distinct costs and few arcs. So costs are taken in coarse steps first and then in
 * finer ones (cost scaling: Röck, 1980; Bland and Jensen, 1992), and a dense network is solved on a working set.
 * Costs are never multiplied by the number of nodes, so they may use nearly all of a double. Bounds must be finite.
 */

import { withScratch, type Memory } from "./memory";
import { NetworkBuilder, type Costed } from "./network";
import { WorkingSet } from "./pricing";
import { PrimalDual } from "./primal-dual";

/** With more arcs than this for each node, pricing is cheaper than searching them all. */
const DENSE = 16;
/** A typical violation is this many steps. */
const STEPS = 4;

/** Changes the flow in place, and returns the potentials that prove it cheapest. */
export function minimiseCost(problem: Costed, memory: Memory): Float64Array {
  const { nodeCount, arcCount } = problem.network;
  const potential = startingPotentials(problem, memory);
  const violation = meanViolation(problem, potential);
  if (violation === 0) return potential;
  if (arcCount > DENSE * nodeCount) solveDense(problem, potential, violation, memory);
  else solveSparse(problem, potential, violation, memory);
  return potential;
}

/**
 * Makes each node's most rewarding arc tight, so that the first phase gives it that arc where it can. A node that
 * already uses most of its rewarding arcs is left alone, since it has less to do by taking them all.
 */
function startingPotentials({ network, cost, flow }: Costed, memory: Memory): Float64Array {
  const { nodeCount, arcCount, tail, upper } = network;
  const potential = memory.doubles(nodeCount);
  const unused = memory.integers(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    if (cost[arc] >= 0) continue;
    const node = tail[arc];
    unused[node] += flow[arc] < upper[arc] ? 1 : -1;
    if (-cost[arc] > potential[node]) potential[node] = -cost[arc];
  }
  for (let node = 0; node < nodeCount; node++) if (unused[node] < 0) potential[node] = 0;
  return potential;
}

function solveSparse(problem: Costed, potential: Float64Array, violation: number, memory: Memory): void {
  const solver = new PrimalDual(problem.network, problem.flow, memory);
  for (let step = stepFor(violation); ; step = Math.min(Math.floor(step / 2), stepFor(violation))) {
    solver.refine(problem.cost, potential, step);
    if (step === 1 || (violation = meanViolation(problem, potential)) === 0) return;
  }
}

function solveDense(problem: Costed, potential: Float64Array, violation: number, memory: Memory): void {
  const working = new WorkingSet(problem, potential, memory);
  // The first potentials say little, so the first arcs are a wide sample rather than the very best.
  working.extend(violation);
  let step = solvePart(problem, working.arcs, potential, Infinity) ?? Infinity;
  for (let last = Infinity; ;) {
    // The step can only fall so often. In between, the set only grows, so the rounds must end.
    if (step < last) working.dropAbove(2 * step);
    working.extend(1);
    const next = solvePart(problem, working.arcs, potential, step);
    if (next === undefined) return;
    [last, step] = [step, next];
  }
}

/** Refines the flow on some arcs. Returns the step that it took, or undefined if there was nothing to improve. */
function solvePart(problem: Costed, arcs: number[], potential: Float64Array, largestStep: number): number | undefined {
  return withScratch((memory) => {
    const part = partOf(problem, arcs, memory);
    const violation = meanViolation(part, potential);
    if (violation === 0) return undefined;
    const step = Math.min(largestStep, stepFor(violation));
    new PrimalDual(part.network, part.flow, memory).refine(part.cost, potential, step);
    for (let index = 0; index < arcs.length; index++) problem.flow[arcs[index]] = part.flow[index];
    return step;
  });
}

function stepFor(violation: number): number {
  return Math.max(1, Math.floor(violation / STEPS));
}

function partOf({ network, cost, flow }: Costed, arcs: readonly number[], memory: Memory): Costed {
  const builder = new NetworkBuilder(network.nodeCount, arcs.length, memory);
  const partCost = memory.doubles(arcs.length);
  const partFlow = memory.doubles(arcs.length);
  for (const arc of arcs) {
    const copy = builder.addArc(network.tail[arc], network.head[arc], network.upper[arc], network.lower[arc]);
    partCost[copy] = cost[arc];
    partFlow[copy] = flow[arc];
  }
  return { network: builder.build(), cost: partCost, flow: partFlow };
}

/** The mean size of the reduced costs that have the wrong sign for their arc's flow. 0 proves the flow cheapest. */
function meanViolation({ network, cost, flow }: Costed, potential: Float64Array): number {
  const { arcCount, tail, head, lower, upper } = network;
  let sum = 0;
  let count = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const reduced = cost[arc] + (potential[tail[arc]] - potential[head[arc]]);
    if (reduced > 0 ? flow[arc] > lower[arc] : reduced < 0 && flow[arc] < upper[arc]) {
      sum += Math.abs(reduced);
      count++;
    }
  }
  return count === 0 ? 0 : sum / count;
}
