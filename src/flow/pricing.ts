/**
 * The working set of a dense network: the few arcs that a cheapest flow is likely to use. The flow is improved on
 * these alone, and the rest are priced to see whether any should join.
 */

import type { Memory } from "./memory";
import type { Costed } from "./network";

/** How many arcs may join in one round, at each end of each node. */
const PER_NODE = 5;

export class WorkingSet {
  arcs: number[] = [];
  private readonly isMember: Uint8Array;
  private readonly leaving: Shortlists;
  private readonly entering: Shortlists;

  /** It always has the arcs that carry flow, so the flow can be put right without the others. */
  constructor(
    private readonly problem: Costed,
    private readonly potential: Float64Array,
    memory: Memory,
  ) {
    const { network, flow } = problem;
    const { nodeCount, arcCount, lower } = network;
    this.isMember = memory.bytes(arcCount);
    this.leaving = new Shortlists(nodeCount);
    this.entering = new Shortlists(nodeCount);
    for (let arc = 0; arc < arcCount; arc++) if (flow[arc] > lower[arc]) this.add(arc);
  }

  /** Lets go of the idle arcs whose reduced cost is above this. */
  dropAbove(ceiling: number): void {
    const { network, cost, flow } = this.problem;
    const { potential, isMember } = this;
    this.arcs = this.arcs.filter((arc) => {
      const reduced = cost[arc] + (potential[network.tail[arc]] - potential[network.head[arc]]);
      if (reduced > ceiling && flow[arc] === network.lower[arc]) isMember[arc] = 0;
      return isMember[arc];
    });
  }

  /**
   * Adds each node's arcs of lowest reduced cost. Costs less than `blur` apart are taken in a scattered order, or else
   * all nodes would choose the same neighbours. With a blur of 1, if any arc would improve the flow, one such joins.
   */
  extend(blur: number): void {
    const { network, cost } = this.problem;
    const { arcCount, tail, head } = network;
    const { potential, isMember, leaving, entering } = this;
    const leavingBar = leaving.reset();
    const enteringBar = entering.reset();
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
  reset(): Float64Array {
    this.arcs.fill(-1);
    this.keys.fill(Infinity);
    return this.bar.fill(Infinity);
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
