/**
 * Makes a feasible flow a cheapest one, for any costs and density.
 *
 * The primal-dual method wants few distinct costs and few arcs. So costs are taken in coarse steps first and then in
 * finer ones (cost scaling: Röck, 1980; Bland and Jensen, 1992), and a dense network is solved on a working set.
 * Costs are never multiplied by the number of nodes, so they may use nearly all of a double. Bounds must be finite.
 */

import { gather, subnetwork, type Network } from "./network";
import { WorkingSet } from "./pricing";
import { PrimalDual } from "./primal-dual";
import { readFlow, residualOf } from "./residual";

/** With more arcs than this for each node, pricing is cheaper than searching them all. */
const DENSE = 16;
/** A typical violation is this many steps. */
const STEPS = 4;

/** Changes `flow` in place, and returns the potentials that prove it cheapest. */
export function minimiseCost(network: Network, cost: Float64Array, flow: Float64Array): Float64Array {
  const potential = startingPotentials(network, cost);
  if (network.arcCount > DENSE * network.nodeCount) solveDense(network, cost, flow, potential);
  else solveSparse(network, cost, flow, potential);
  return potential;
}

/** Makes each node's most rewarding arc tight, so that the first phase is a greedy start. */
function startingPotentials({ nodeCount, arcCount, tail, lower, upper }: Network, cost: Float64Array): Float64Array {
  const potential = new Float64Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    if (-cost[arc] > potential[tail[arc]] && lower[arc] < upper[arc]) potential[tail[arc]] = -cost[arc];
  }
  return potential;
}

function solveSparse(network: Network, cost: Float64Array, flow: Float64Array, potential: Float64Array): void {
  let violation = meanViolation(network, cost, flow, potential);
  if (violation === 0) return;
  const residual = residualOf(network, flow);
  const solver = new PrimalDual(residual);
  for (;;) {
    const step = Math.max(1, Math.floor(violation / STEPS));
    refine(solver, network, cost, potential, step);
    readFlow(residual, network, flow);
    if (step === 1 || (violation = meanViolation(network, cost, flow, potential)) === 0) return;
  }
}

function solveDense(network: Network, cost: Float64Array, flow: Float64Array, potential: Float64Array): void {
  const working = new WorkingSet(network, flow);
  for (let step = Infinity; ;) {
    working.extend(cost, potential, Infinity, 1);
    const part = subnetwork(network, working.arcs);
    const partCost = gather(cost, working.arcs);
    const partFlow = gather(flow, working.arcs);
    const violation = meanViolation(part, partCost, partFlow, potential);
    if (violation === 0) return;
    step = Math.max(1, Math.min(step, Math.floor(violation / STEPS)));
    const residual = residualOf(part, partFlow);
    refine(new PrimalDual(residual), part, partCost, potential, step);
    readFlow(residual, part, partFlow);
    working.arcs.forEach((arc, index) => (flow[arc] = partFlow[index]));
  }
}

/** Solves with the reduced costs rounded to whole steps, which leaves no violation above half a step. */
function refine(solver: PrimalDual, network: Network, cost: Float64Array, potential: Float64Array, step: number): void {
  const { arcCount, tail, head } = network;
  const rounded = new Float64Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const reduced = cost[arc] + (potential[tail[arc]] - potential[head[arc]]);
    rounded[arc] = step === 1 ? reduced : Math.floor(reduced / step + 0.5);
  }
  const change = solver.solve(rounded);
  for (let node = 0; node < change.length; node++) potential[node] += step * change[node];
}

/** The mean size of the reduced costs that have the wrong sign for their arc's flow. 0 proves the flow cheapest. */
function meanViolation(network: Network, cost: Float64Array, flow: Float64Array, potential: Float64Array): number {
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
