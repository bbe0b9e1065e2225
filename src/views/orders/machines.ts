import { breakEvenPrices } from "../../models/orders/break-even";
import type { OrderPlan } from "../../models/orders/profit";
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

/** Visits each machine of each accepted order, with the rent that is paid for it. */
function forEachUse(plan: OrderPlan, visit: (order: number, machine: number, rent: number) => void): void {
  const { start, head, capacity } = plan.network;
  for (let order = 0; order < plan.accepted.length; order++) {
    if (!plan.accepted[order]) continue;
    for (let need = start[order]; need < start[order + 1]; need++) {
      visit(order, head[need], plan.bought[head[need]] ? 0 : capacity[need]);
    }
  }
}
