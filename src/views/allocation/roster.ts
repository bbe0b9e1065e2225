import type { Allocation } from "../../models/allocation/allocation";
import { groupBy } from "../../models/allocation/lists";
import type { Rows } from "../rows";
import { choiceOf, pointsOf } from "./plan";

export function rosterView(allocation: Allocation): Rows {
  const { people, places } = allocation.problem;
  const { held, pairs } = allocation.plan;
  const rows: Rows = [["Place", "Person", "Choice", "Points"]];
  for (const pair of groupBy(places.names.length, held.items, (each) => pairs.place[each]).items) {
    const names = [places.names[pairs.place[pair]], people.names[pairs.person[pair]]];
    rows.push([...names, choiceOf(allocation, pair), pointsOf(allocation, [pair])]);
  }
  return rows;
}
