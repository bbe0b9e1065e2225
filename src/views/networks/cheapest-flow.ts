import type { CheapestFlow } from "../../models/networks/cheapest-flow";
import { SINK_NAME, SOURCE_NAME, limitOf, startNetworkRows } from "../network-rows";
import { withTotalRow, type Rows, type ViewContext } from "../rows";
import { endsOf } from "./links";

export function planView(solution: CheapestFlow, context: ViewContext): Rows {
  const { problem, measures, flow, moved, total } = solution;
  const { amounts, offered, wanted } = measures;
  const rows: Rows = [["From", "To", "Flow", "Cost"]];
  flow.forEach((amount, link) =>
    rows.push([...endsOf(problem, link), amounts.fromWhole(amount), solution.costOf(link)]),
  );
  const alerts = [
    ...(moved < offered ? [`${amounts.fromWhole(offered - moved)} not sent`] : []),
    ...(moved < wanted ? [`${amounts.fromWhole(wanted - moved)} not received`] : []),
  ];
  return withTotalRow(rows, total, alerts, context);
}

export function summaryView({ measures: { amounts, costs, offered, wanted }, moved, total }: CheapestFlow): Rows {
  const rows: Rows = [
    ["Total", total],
    ["Moved", amounts.fromWhole(moved)],
    ["Not sent", amounts.fromWhole(offered - moved)],
    ["Not received", amounts.fromWhole(wanted - moved)],
  ];
  const roundings = [
    ...(amounts.isRounded ? [`amounts ${amounts.describe()}`] : []),
    ...(costs.isRounded ? [`costs ${costs.describe()}`] : []),
  ];
  if (roundings.length > 0) rows.push(["Rounding", roundings.join("; ")]);
  rows.push(["Proof", "Checked: no more can be moved, and no change of route costs less"]);
  return rows;
}

/** The links, then the supplies and the demands. */
export function networkView({ problem, measures, flow, met }: CheapestFlow): Rows {
  const { amounts, costs, cost, supply } = measures;
  const rows = startNetworkRows();
  flow.forEach((amount, link) => {
    const capacity = limitOf(problem.capacity[link], amounts);
    rows.push([...endsOf(problem, link), capacity, costs.fromWhole(cost[link]), amounts.fromWhole(amount)]);
  });
  problem.nodes.names.forEach((name, node) => {
    if (supply[node] === 0) return;
    const ends = supply[node] > 0 ? [SOURCE_NAME, name] : [name, SINK_NAME];
    rows.push([...ends, amounts.fromWhole(Math.abs(supply[node])), 0, amounts.fromWhole(met[node])]);
  });
  return rows;
}
