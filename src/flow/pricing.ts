/**
 * The working set of a dense network: the few arcs that a cheapest flow is likely to use. The flow is improved on
 * these alone, and the rest are priced to see whether any should join. Arcs never leave, so the rounds must end.
 */

import type { Memory } from "./memory";
import type { Network } from "./network";

/** How many arcs may join in one round, at each end of each node. */
const PER_NODE = 4;

export class WorkingSet {
  readonly arcs: number[] = [];
  private readonly isMember: Uint8Array;
  private readonly leaving: Shortlists;
  private readonly entering: Shortlists;

  /** It starts with the arcs that carry flow, so the flow can always be put right without the others. */
  constructor(
    private readonly network: Network,
    flow: Float64Array,
    memory: Memory,
  ) {
    this.isMember = memory.bytes(network.arcCount);
    this.leaving = new Shortlists(network.nodeCount);
    this.entering = new Shortlists(network.nodeCount);
    for (let arc = 0; arc < network.arcCount; arc++) if (flow[arc] > network.lower[arc]) this.add(arc);
  }

  /**
   * Adds each node's arcs of lowest reduced cost, among those below `ceiling`. Costs within `blur` of each other are
   * taken in a scattered order, or else all nodes would choose the same neighbours.
   */
  extend(cost: Float64Array, potential: Float64Array, ceiling: number, blur: number): void {
    const { arcCount, tail, head } = this.network;
    const { isMember, leaving, entering } = this;
    const leavingBar = leaving.reset(ceiling);
    const enteringBar = entering.reset(ceiling);
    const scatter = blur / 2 ** 31;
    for (let arc = 0; arc < arcCount; arc++) {
      const from = tail[arc];
      const to = head[arc];
      const reduced = cost[arc] + (potential[from] - potential[to]);
      if (reduced >= leavingBar[from] && reduced >= enteringBar[to]) continue;
      const mixed = Math.imul(arc, 0x9e3779b1);
      const key = reduced + scatter * (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 1);
      if (key >= leavingBar[from] && key >= enteringBar[to]) continue;
      if (isMember[arc]) continue;
      if (key < leavingBar[from]) leaving.offer(from, arc, key);
      if (key < enteringBar[to]) entering.offer(to, arc, key);
    }
    for (const { arcs } of [leaving, entering]) {
      for (let index = 0; index < arcs.length; index++) if (arcs[index] >= 0) this.add(arcs[index]);
    }
  }

  private add(arc: number): void {
    if (this.isMember[arc]) return;
    this.isMember[arc] = 1;
    this.arcs.push(arc);
  }
}

/** The arcs of lowest key that each node has been offered, in order. */
class Shortlists {
  readonly arcs: Int32Array;
  private readonly keys: Float64Array;
  private readonly bar: Float64Array;

  constructor(nodeCount: number) {
    this.arcs = new Int32Array(nodeCount * PER_NODE);
    this.keys = new Float64Array(nodeCount * PER_NODE);
    this.bar = new Float64Array(nodeCount);
  }

  /** Empties the lists. Returns, per node, the key that an offer has to beat, which falls as the list fills. */
  reset(ceiling: number): Float64Array {
    this.arcs.fill(-1);
    this.keys.fill(ceiling);
    return this.bar.fill(ceiling);
  }

  offer(node: number, arc: number, key: number): void {
    const { arcs, keys } = this;
    const start = node * PER_NODE;
    const last = start + PER_NODE - 1;
    let hole = last;
    for (; hole > start && keys[hole - 1] > key; hole--) {
      keys[hole] = keys[hole - 1];
      arcs[hole] = arcs[hole - 1];
    }
    keys[hole] = key;
    arcs[hole] = arc;
    this.bar[node] = keys[last];
  }
}
