/**
 * Settles aims in order: each chooses only among the flows that are best on all the earlier ones.
 *
 * Those flows are exactly the ones that keep every arc of non-zero reduced cost at its bound. So after each aim such
 * arcs are closed, and the next aim is solved on the rest, with no weights that could overflow.
 */

import { checkCheapest, checkFeasible, outflowOf } from "./certificates";
import { minimiseCost } from "./min-cost";
import { NetworkBuilder, gather, subnetwork, type Network } from "./network";

/** The lowest sum of cost × flow. */
export interface CostAim {
  costOf(arc: number): number;
}

/**
 * The most even flows on some arcs: the lowest sum of their squares, given that earlier aims have fixed their total.
 * The first unit on such an arc costs 1, the second 2, and so on.
 */
export interface EvenAim {
  evensOut(arc: number): boolean;
}

export type Aim = CostAim | EvenAim;

/** What the aim charges for the `unit`th unit of flow on an arc. */
export function costOfUnit(aim: Aim, arc: number, unit: number): number {
  if ("costOf" in aim) return aim.costOf(arc);
  return aim.evensOut(arc) ? unit : 0;
}

export class AimSolver {
  /** The arcs that may still change, with the bounds that the settled aims leave them. */
  private open: Network;
  /** Per open arc: its number in the whole network. */
  private origin: Int32Array;
  private openFlow: Float64Array;
  private openSupply: Float64Array;
  private cost: Float64Array;
  /** Closing arcs waits for the next aim, since there may be none. */
  private closeArcs?: () => void;

  /** `flow` must be feasible, and is changed in place. What each node sends stays as it is. Bounds must be finite. */
  constructor(
    network: Network,
    readonly flow: Float64Array,
  ) {
    this.open = { ...network, lower: network.lower.slice(), upper: network.upper.slice() };
    this.origin = new Int32Array(network.arcCount);
    for (let arc = 0; arc < network.arcCount; arc++) this.origin[arc] = arc;
    this.openFlow = flow;
    this.openSupply = outflowOf(network, flow);
    this.cost = new Float64Array(network.arcCount);
  }

  /** Makes the flow best for this aim, proves it, and returns the potentials of the proof. */
  settle(aim: Aim): Float64Array {
    const potential = "costOf" in aim ? this.minimise(aim) : this.evenOut(aim);
    this.closeArcs = () => ("costOf" in aim ? this.closeByCost(potential) : this.closeByEvenness(aim, potential));
    return potential;
  }

  /** Makes the flow best for this aim without binding later aims to it. */
  explore(aim: CostAim): void {
    this.minimise(aim);
  }

  private minimise(aim: CostAim): Float64Array {
    this.narrow();
    const { open, origin, openFlow, cost } = this;
    for (let arc = 0; arc < open.arcCount; arc++) cost[arc] = aim.costOf(origin[arc]);
    const potential = minimiseCost(open, cost, openFlow);
    checkCheapest(open, cost, openFlow, potential);
    this.publish();
    return potential;
  }

  /** Solves with each evened arc split into one arc per unit, each dearer than the last. */
  private evenOut(aim: EvenAim): Float64Array {
    this.narrow();
    const { open, origin, openFlow } = this;
    const { nodeCount, arcCount, tail, head, lower, upper } = open;
    let unitCount = 0;
    for (let arc = 0; arc < arcCount; arc++) if (aim.evensOut(origin[arc])) unitCount += upper[arc] - lower[arc];

    const builder = new NetworkBuilder(nodeCount, arcCount + unitCount);
    const whole = new Int32Array(arcCount + unitCount);
    const cost = new Float64Array(arcCount + unitCount);
    const flow = new Float64Array(arcCount + unitCount);
    for (let arc = 0; arc < arcCount; arc++) {
      if (aim.evensOut(origin[arc])) {
        for (let unit = lower[arc] + 1; unit <= upper[arc]; unit++) {
          const part = builder.addArc(tail[arc], head[arc], 1);
          whole[part] = arc;
          cost[part] = unit;
          flow[part] = unit <= openFlow[arc] ? 1 : 0;
        }
      } else {
        const part = builder.addArc(tail[arc], head[arc], upper[arc] - lower[arc]);
        whole[part] = arc;
        flow[part] = openFlow[arc] - lower[arc];
      }
    }
    const split = builder.build();
    const potential = minimiseCost(split, cost, flow);
    checkCheapest(split, cost, flow, potential);
    openFlow.set(lower);
    for (let part = 0; part < split.arcCount; part++) openFlow[whole[part]] += flow[part];
    this.publish();
    return potential;
  }

  private publish(): void {
    const { open, origin, openFlow, flow } = this;
    checkFeasible(open, openFlow, this.openSupply);
    if (openFlow !== flow) for (let arc = 0; arc < open.arcCount; arc++) flow[origin[arc]] = openFlow[arc];
  }

  private closeByCost(potential: Float64Array): void {
    const { arcCount, tail, head, lower, upper } = this.open;
    const { cost } = this;
    for (let arc = 0; arc < arcCount; arc++) {
      const rise = potential[head[arc]] - potential[tail[arc]];
      if (cost[arc] > rise) upper[arc] = lower[arc];
      else if (cost[arc] < rise) lower[arc] = upper[arc];
    }
  }

  /** On an evened arc the units cheaper than the rise in potential are taken, and the dearer ones are not. */
  private closeByEvenness(aim: EvenAim, potential: Float64Array): void {
    const { arcCount, tail, head, lower, upper } = this.open;
    for (let arc = 0; arc < arcCount; arc++) {
      const rise = potential[head[arc]] - potential[tail[arc]];
      if (aim.evensOut(this.origin[arc])) {
        const least = lower[arc];
        lower[arc] = Math.max(least, Math.min(upper[arc], rise - 1));
        upper[arc] = Math.max(least, Math.min(upper[arc], rise));
      } else if (rise < 0) upper[arc] = lower[arc];
      else if (rise > 0) lower[arc] = upper[arc];
    }
  }

  /** Closes what the last aim decided, and drops the closed arcs once there are enough to pay for the copy. */
  private narrow(): void {
    this.closeArcs?.();
    this.closeArcs = undefined;
    const { arcCount, lower, upper } = this.open;
    let openCount = 0;
    for (let arc = 0; arc < arcCount; arc++) if (lower[arc] < upper[arc]) openCount++;
    if (openCount >= 0.9 * arcCount) return;

    const kept = new Int32Array(openCount);
    for (let arc = 0, index = 0; arc < arcCount; arc++) if (lower[arc] < upper[arc]) kept[index++] = arc;
    this.open = subnetwork(this.open, kept);
    this.openFlow = gather(this.openFlow, kept);
    this.openSupply = outflowOf(this.open, this.openFlow);
    for (let index = 0; index < openCount; index++) kept[index] = this.origin[kept[index]];
    this.origin = kept;
  }
}
