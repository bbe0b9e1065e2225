/**
 * A directed network over typed arrays. Nodes and arcs are numbered from 0.
 *
 * Every bound, supply, cost and flow is a whole number held in a double, so arithmetic is exact as long as the
 * sum of the finite bounds at a node, and the sum of the costs along a path, stay below `LARGEST_SUM`.
 */

export const LARGEST_SUM = Number.MAX_SAFE_INTEGER;

export interface Network {
  nodeCount: number;
  arcCount: number;
  tail: Int32Array;
  head: Int32Array;
  lower: Float64Array;
  upper: Float64Array;
}

export class NetworkBuilder {
  private readonly network: Network;

  /** `mostArcs` sizes the arrays up front; fewer may be added. */
  constructor(nodeCount: number, mostArcs: number) {
    this.network = {
      nodeCount,
      arcCount: 0,
      tail: new Int32Array(mostArcs),
      head: new Int32Array(mostArcs),
      lower: new Float64Array(mostArcs),
      upper: new Float64Array(mostArcs),
    };
  }

  get arcCount(): number {
    return this.network.arcCount;
  }

  /** Returns the new node. */
  addNode(): number {
    return this.network.nodeCount++;
  }

  /** Returns the new arc. */
  addArc(tail: number, head: number, upper: number, lower = 0): number {
    const { network } = this;
    const arc = network.arcCount++;
    network.tail[arc] = tail;
    network.head[arc] = head;
    network.upper[arc] = upper;
    // Leaving zeros unwritten keeps their pages unallocated.
    if (lower !== 0) network.lower[arc] = lower;
    return arc;
  }

  build(): Network {
    const { nodeCount, arcCount, tail, head, lower, upper } = this.network;
    if (arcCount > tail.length) throw new RangeError(`Expected at most ${tail.length} arcs, but got ${arcCount}.`);
    return {
      nodeCount,
      arcCount,
      tail: tail.subarray(0, arcCount),
      head: head.subarray(0, arcCount),
      lower: lower.subarray(0, arcCount),
      upper: upper.subarray(0, arcCount),
    };
  }
}

/** The given arcs, in that order, between the same nodes. */
export function subnetwork({ nodeCount, tail, head, lower, upper }: Network, arcs: ArrayLike<number>): Network {
  const builder = new NetworkBuilder(nodeCount, arcs.length);
  for (let index = 0; index < arcs.length; index++) {
    const arc = arcs[index];
    builder.addArc(tail[arc], head[arc], upper[arc], lower[arc]);
  }
  return builder.build();
}

/** The values of the given arcs, in that order. */
export function gather(values: Float64Array, arcs: ArrayLike<number>): Float64Array {
  const gathered = new Float64Array(arcs.length);
  for (let index = 0; index < arcs.length; index++) gathered[index] = values[arcs[index]];
  return gathered;
}
