import type { Sales } from "../../models/pigs/sales";
import { SINK_NAME, SOURCE_NAME, limitOf, startNetworkRows } from "../network-rows";
import type { Rows } from "../rows";

const SOURCE = -1;

/** Per customer: the pigs in the houses that they open first, those left by each earlier customer, and the sale. */
export function networkView({ problem, queue, sold, moves }: Sales): Rows {
  const { customers, keys, pigs, wants } = problem;
  const lastVisitor = new Int32Array(pigs.length).fill(SOURCE);
  const rows = startNetworkRows();
  customers.names.forEach((name, customer) => {
    const inflow = new Map<number, number>();
    for (let key = keys.start[customer]; key < keys.start[customer + 1]; key++) {
      const house = keys.items[key];
      inflow.set(lastVisitor[house], (inflow.get(lastVisitor[house]) ?? 0) + moves.before[key] - moves.left[house]);
      lastVisitor[house] = customer;
    }
    for (const [from, flow] of [...inflow].sort(([a], [b]) => a - b)) {
      if (from === SOURCE) rows.push([SOURCE_NAME, name, queue.stock[customer], 0, flow]);
      else rows.push([customers.names[from], name, limitOf(Infinity), 0, flow]);
    }
    rows.push([name, SINK_NAME, limitOf(wants[customer]), 0, sold[customer]]);
  });
  return rows;
}
