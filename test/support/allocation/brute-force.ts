import { holds, valueOfAim, type Pair, type Solver } from "./rules";

/** Lists every plan within the limits, then keeps the best on each aim in turn. */
export const bruteForce: Solver = ({ pairs, limits, aims }) => {
  let plans = [new Set<Pair>()];
  for (const pair of pairs) {
    const uppers = limits.filter((limit) => limit.pairs.includes(pair)).map((limit) => ({ ...limit, least: 0 }));
    const larger = plans.map((plan) => new Set([...plan, pair]));
    plans = plans.concat(larger.filter((plan) => uppers.every((limit) => holds(limit, plan))));
  }
  plans = plans.filter((plan) => limits.every((limit) => holds(limit, plan)));
  for (const aim of aims) {
    const values = plans.map((plan) => valueOfAim(aim, plan));
    const best = Math.max(...values);
    plans = plans.filter((_, index) => values[index] === best);
  }
  return plans[0];
};
