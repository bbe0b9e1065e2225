import type { Sales } from "../../models/pigs/sales";
import type { Rows } from "../rows";

export function placesView(sales: Sales): Rows {
  const { houses, pigs } = sales.problem;
  const { left } = sales.moves;
  const extra = sales.extraSold();
  const rows: Rows = [["House", "Pigs", "Left", "Extra sold"]];
  houses.names.forEach((name, house) => rows.push([name, pigs[house], left[house], extra[house]]));
  return rows;
}

export function movesView({ problem: { customers, houses, keys }, moves }: Sales): Rows {
  const rows: Rows = [["Customer", "House", "Before", "After"]];
  customers.names.forEach((name, customer) => {
    for (let key = keys.start[customer]; key < keys.start[customer + 1]; key++) {
      rows.push([name, houses.names[keys.items[key]], moves.before[key], moves.after[key]]);
    }
  });
  return rows;
}
