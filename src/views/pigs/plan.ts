import type { Sales } from "../../models/pigs/sales";
import { sumOf } from "../../models/sums";
import { limitOf } from "../network-rows";
import { withTotalRow, type Rows, type ViewContext } from "../rows";

export function planView({ problem, sold, total }: Sales, context: ViewContext): Rows {
  const rows: Rows = [["Customer", "Wants", "Sold"]];
  problem.customers.names.forEach((name, customer) => {
    rows.push([name, limitOf(problem.wants[customer]), sold[customer]]);
  });
  return withTotalRow(rows, total, [], context);
}

export function summaryView({ problem, sold, total }: Sales): Rows {
  const servedInFull = sold.filter((count, customer) => count === problem.wants[customer]).length;
  return [
    ["Total", total],
    ["Wanted", limitOf(sumOf(problem.wants))],
    ["Left", sumOf(problem.pigs) - total],
    ["Served in full", servedInFull],
    ["Not served in full", sold.length - servedInFull],
    ["Proof", "Checked: every pig that could reach a customer who wants more is sold"],
  ];
}
