import { breakEvenPrices } from "../../models/orders/break-even";
import { forEachUse, type OrderPlan } from "../../models/orders/profit";
import type { Rows } from "../rows";

export function rosterView(plan: OrderPlan): Rows {
  const { problem, scale, bought } = plan;
  const uses = problem.machines.names.map((): Rows => []);
  forEachUse(plan, (order, machine, rent) => {
    const how = bought[machine] ? "buy" : "rent";
    uses[machine].push([problem.machines.names[machine], problem.orders.names[order], how, scale.fromWhole(rent)]);
  });
  return [["Machine", "Order", "How", "Rent paid"], ...uses.flat()];
}

export function placesView(plan: OrderPlan): Rows {
  const { problem, network, scale, bought } = plan;
  const isUsed = new Uint8Array(bought.length);
  const cost = network.demand.map((price, machine) => (bought[machine] ? price : 0));
  forEachUse(plan, (_, machine, rent) => {
    isUsed[machine] = 1;
    cost[machine] += rent;
  });
  const breakEven = breakEvenPrices(plan);
  const rows: Rows = [["Machine", "Decision", "Cost", "Break-even price"]];
  problem.machines.names.forEach((name, machine) => {
    const decision = bought[machine] ? "buy" : isUsed[machine] ? "rent" : "unused";
    rows.push([name, decision, scale.fromWhole(cost[machine]), scale.fromWhole(breakEven[machine])]);
  });
  return rows;
}
