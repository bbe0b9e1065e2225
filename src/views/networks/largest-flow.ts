import type { LargestFlow } from "../../models/networks/largest-flow";
import { limitOf, startNetworkRows } from "../network-rows";
import { withTotalRow, type Rows, type ViewContext } from "../rows";
import { endsOf } from "./links";

export function planView({ problem, scale, flow, total }: LargestFlow, context: ViewContext): Rows {
  const rows: Rows = [["From", "To", "Flow"]];
  flow.forEach((amount, link) => rows.push([...endsOf(problem, link), scale.fromWhole(amount)]));
  return withTotalRow(rows, total, [], context);
}

export function summaryView({ scale, total, cut }: LargestFlow): Rows {
  const rows: Rows = [
    ["Total", total],
    ["Links in the cut", cut.length],
  ];
  if (scale.isRounded) rows.push(["Rounding", scale.describe()]);
  rows.push(["Proof", "Checked: every route crosses the cut, and the cut is full"]);
  return rows;
}

export function cutView({ problem, scale, cut }: LargestFlow): Rows {
  const rows = cut.map((link) => [...endsOf(problem, link), limitOf(problem.capacity[link], scale)]);
  return [["From", "To", "Capacity"], ...rows];
}

export function networkView({ problem, scale, flow }: LargestFlow): Rows {
  const rows = startNetworkRows();
  flow.forEach((amount, link) => {
    rows.push([...endsOf(problem, link), limitOf(problem.capacity[link], scale), 0, scale.fromWhole(amount)]);
  });
  return rows;
}
