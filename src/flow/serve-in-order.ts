/**
 * The lexicographically greatest maximum flow of a queue: node 0 gets all that it can, then node 1, and so on.
 *
 * Each node has a stock and a demand, and unlimited arcs reach it from earlier nodes only. What can be served forms a
 * polymatroid, so serving greedily is best (Megiddo, "Optimal flows in networks with multiple sources and sinks", 1974).
 * A node that is short searches backward for spare stock, and draws it in with one sweep over the search tree.
 * A search that fails closes every node that it met, for good, so all failures together take linear time.
 */

import { ProofError } from "./certificates";

export interface Queue {
  /** Whole numbers, which add up to at most `LARGEST_SUM`. */
  stock: Float64Array;
  /** Whole numbers, or Infinity. */
  demand: Float64Array;
  /** The arcs into node `i` are `start[i]` up to, not including, `start[i + 1]`. */
  start: Int32Array;
  /** Per arc: an earlier node. */
  tail: Int32Array;
}

export interface Service {
  served: Float64Array;
  /** Per arc. A node may take in more than it serves or passes on. */
  flow: Float64Array;
  /** The node whose shortage closed this one, or `OPEN`. More stock would be served exactly if it is closed. */
  closedBy: Int32Array;
}

/** Later than any node. */
export const OPEN = 0x7fffffff;
const NONE = -1;
/** Stock deeper than this in a search is dear to fetch twice. */
const FAR = 16;

export function serveInOrder(queue: Queue): Service {
  const server = new Server(queue);
  const served = new Float64Array(queue.demand.length);
  for (let node = 0; node < served.length; node++) served[node] = server.serve(node);
  const service = { served, flow: server.flow, closedBy: server.closedBy };
  proveService(queue, service);
  return service;
}

class Server {
  readonly flow: Float64Array;
  readonly closedBy: Int32Array;
  private readonly spare: Float64Array;
  /** The arcs out of each node that have ever carried flow, as linked lists. Few do. */
  private readonly firstUsed: Int32Array;
  private readonly nextUsed: Int32Array;
  /** Known once the arc is used; 0 before, since no arc reaches node 0. */
  private readonly head: Int32Array;
  /** The nodes that the current search met, nearest first. */
  private readonly met: Int32Array;
  private metCount = 0;
  /** From 1 in the current search; 0 for an open node that it has not met. */
  private readonly depth: Int32Array;
  private readonly parent: Int32Array;
  /** The unlimited arc to the parent, or `NONE` if the node can only hand flow back. */
  private readonly parentArc: Int32Array;

  constructor(private readonly queue: Queue) {
    const nodeCount = queue.stock.length;
    const arcCount = queue.tail.length;
    this.flow = new Float64Array(arcCount);
    this.closedBy = new Int32Array(nodeCount).fill(OPEN);
    this.spare = queue.stock.slice();
    this.firstUsed = new Int32Array(nodeCount).fill(NONE);
    this.nextUsed = new Int32Array(arcCount);
    this.head = new Int32Array(arcCount);
    this.met = new Int32Array(nodeCount);
    this.depth = new Int32Array(nodeCount);
    this.parent = new Int32Array(nodeCount);
    this.parentArc = new Int32Array(nodeCount);
  }

  serve(node: number): number {
    const { spare, met, depth, closedBy } = this;
    const demand = this.queue.demand[node];
    while (spare[node] < demand && closedBy[node] === OPEN) {
      const shortage = demand - spare[node];
      const found = this.search(node, shortage);
      if (found === 0) {
        // Their depths stay set, which keeps later searches out.
        for (let index = 0; index < this.metCount; index++) closedBy[met[index]] = node;
      } else {
        this.drawIn(found - shortage);
        for (let index = 0; index < this.metCount; index++) depth[met[index]] = 0;
      }
    }
    const served = Math.min(demand, spare[node]);
    spare[node] -= served;
    return served;
  }

  /** Searches breadth first until it has found `enough`, and returns the spare stock that it found. */
  private search(root: number, enough: number): number {
    const { spare, flow, firstUsed, nextUsed, head, met, depth, parent, parentArc } = this;
    const { start, tail } = this.queue;
    let found = 0;
    let count = 1;
    met[0] = root;
    depth[root] = 1;
    for (let index = 0; index < count && found < enough; index++) {
      const node = met[index];
      const nextDepth = depth[node] + 1;
      for (let arc = start[node], end = start[node + 1]; arc < end && found < enough; arc++) {
        const earlier = tail[arc];
        if (depth[earlier] !== 0) continue;
        depth[earlier] = nextDepth;
        parent[earlier] = node;
        parentArc[earlier] = arc;
        met[count++] = earlier;
        found += spare[earlier];
      }
      for (let arc = firstUsed[node]; arc !== NONE && found < enough; arc = nextUsed[arc]) {
        const later = head[arc];
        if (depth[later] !== 0 || flow[arc] === 0) continue;
        depth[later] = nextDepth;
        parentArc[later] = NONE;
        met[count++] = later;
        found += spare[later];
      }
    }
    this.metCount = count;
    return found;
  }

  /** Moves what the search found toward its root, farthest first. What cannot pass stays where it got to. */
  private drawIn(surplus: number): void {
    const { spare, met, parentArc } = this;
    // Taking half of a far stock, needed or not, spares the next nodes of a long chain the same journey.
    const farthest = met[this.metCount - 1];
    const mostKept = this.depth[farthest] > FAR ? Math.floor(spare[farthest] / 2) : surplus;
    const kept = Math.max(0, Math.min(surplus, mostKept));
    spare[farthest] -= kept;
    for (let index = this.metCount - 1; index > 0; index--) {
      const node = met[index];
      if (spare[node] === 0) continue;
      if (parentArc[node] === NONE) this.handBack(node);
      else this.passOn(node);
    }
    spare[farthest] += kept;
  }

  private passOn(node: number): void {
    const { spare, head } = this;
    const arc = this.parentArc[node];
    if (head[arc] === 0) {
      head[arc] = this.parent[node];
      this.nextUsed[arc] = this.firstUsed[node];
      this.firstUsed[node] = arc;
    }
    this.flow[arc] += spare[node];
    spare[head[arc]] += spare[node];
    spare[node] = 0;
  }

  private handBack(node: number): void {
    const { spare, flow, depth } = this;
    const { start, tail } = this.queue;
    for (let arc = start[node]; arc < start[node + 1] && spare[node] > 0; arc++) {
      if (depth[tail[arc]] !== depth[node] - 1) continue;
      const amount = Math.min(flow[arc], spare[node]);
      flow[arc] -= amount;
      spare[node] -= amount;
      spare[tail[arc]] += amount;
    }
  }
}

/**
 * The nodes closed by node k or before form a cut: no arc enters them, no flow leaves them, and they have no stock
 * to spare, while every other node up to k is served in full. So no first k nodes could be served more.
 */
export function proveService({ stock, demand, start, tail }: Queue, { served, flow, closedBy }: Service): void {
  const spare = stock.slice();
  for (let node = stock.length - 1; node >= 0; node--) {
    const closer = closedBy[node];
    let left = spare[node] - served[node];
    for (let arc = start[node], end = start[node + 1]; arc < end; arc++) {
      const earlier = tail[arc];
      if (closedBy[earlier] > closer) throw new ProofError(`Arc ${arc} enters a closed set.`);
      const amount = flow[arc];
      if (amount === 0) continue;
      if (!(amount > 0) || closedBy[earlier] !== closer) throw new ProofError(`Arc ${arc} cannot carry ${amount}.`);
      left += amount;
      spare[earlier] -= amount;
    }
    if (!(closer === OPEN ? left >= 0 : left === 0)) throw new ProofError(`Node ${node} is left with ${left}.`);
    const isShort = served[node] < demand[node];
    if (!(served[node] >= 0 && served[node] <= demand[node]) || (isShort ? closer !== node : closer < node)) {
      throw new ProofError(`Node ${node} is served ${served[node]} of ${demand[node]}.`);
    }
  }
}
