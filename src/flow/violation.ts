/** How far a flow is from cheapest, which sets the step of cost scaling. */

import type { Costed } from "./network";

/** A typical violation is this many steps. */
const STEPS = 4;

export function stepFor(violation: number): number {
  return Math.max(1, Math.floor(violation / STEPS));
}

/** The mean size of the reduced costs that have the wrong sign for their arc's flow. 0 proves the flow cheapest. */
export function meanViolation({ network, cost, flow }: Costed, potential: Float64Array): number {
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
