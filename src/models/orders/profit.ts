/**
 * The most profitable orders to accept and machines to buy, with the fewest commitments.
 *
 * Source → order (income) → machine (rent) → sink (price). Cutting an order's arc gives up its income, cutting a rent
 * arc pays that rent, and cutting a machine's arc buys it. So the orders on the source's side of a minimum cut are
 * accepted and the machines on it are bought, and the cut nearest the source commits to nothing that gains nothing.
 */

import { bipartiteCut, type Bipartite, type BipartiteCut } from "../../flow/bipartite-cut";
import type { Finding } from "../../tables/findings";
import type { OrdersProblem } from "../../tables/problems";
import { sumOf } from "../sums";
import { chooseScale, type Scale } from "../whole-numbers";

/** All amounts are whole numbers: `scale` turns them back. */
export interface OrderPlan {
  problem: OrdersProblem;
  notes: readonly Finding[];
  scale: Scale;
  network: Bipartite;
  cut: BipartiteCut;
  /** Per order: 1 or 0. */
  accepted: Uint8Array;
  /** Per machine: 1 or 0. */
  bought: Uint8Array;
  /** Per order; 0 if it is rejected. */
  rentPaid: Float64Array;
  income: number;
  rent: number;
  purchases: number;
  profit: number;
}

const AMOUNTS = "incomes, rents and prices";

export function planOrders(problem: OrdersProblem): OrderPlan {
  const { start, items, values } = problem.needs;
  const scale = chooseScale([problem.income, values, problem.price], AMOUNTS, largestSum(problem));
  const network = {
    supply: scale.allToWhole(problem.income),
    start,
    head: items,
    capacity: scale.allToWhole(values),
    demand: scale.allToWhole(problem.price),
  };
  const cut = bipartiteCut(network);
  const accepted = cut.sourceSide.subarray(0, problem.income.length);
  const bought = cut.sourceSide.subarray(problem.income.length);
  const rentPaid = network.supply.map((_, order) => (accepted[order] ? rentOf(network, bought, order) : 0));
  const income = sumOf(network.supply.filter((_, order) => accepted[order]));
  const purchases = sumOf(network.demand.filter((_, machine) => bought[machine]));
  const rent = sumOf(rentPaid);
  const totals = { income, rent, purchases, profit: income - rent - purchases };
  return { problem, notes: scale.notes(AMOUNTS), scale, network, cut, accepted, bought, rentPaid, ...totals };
}

function rentOf({ start, head, capacity }: Bipartite, bought: Uint8Array, order: number): number {
  let rent = 0;
  for (let need = start[order]; need < start[order + 1]; need++) if (!bought[head[need]]) rent += capacity[need];
  return rent;
}

/** A rent that no plan would pay, whichever one income or price is changed. It stands in for an `x`. */
export function prohibitiveRent(income: number, price: number): number {
  return price === Infinity ? income : Math.max(income, price);
}

function largestSum({ income, needs: { start, items, values }, price }: OrdersProblem): number {
  let sum = sumOf(income) + sumOf(price.filter(Number.isFinite));
  for (let order = 0; order < income.length; order++) {
    for (let need = start[order], end = start[order + 1]; need < end; need++) {
      sum += values[need] < Infinity ? values[need] : prohibitiveRent(income[order], price[items[need]]);
    }
  }
  return sum;
}
