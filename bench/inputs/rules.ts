/** Adds every rule column, and the options that add the most aims, to an allocation's tables. */

import type { Rows, Value } from "../../src/views/rows";
import type { Cells, Tables } from "./cells";
import type { Random } from "./random";

const OPTIONS = "goal=fair; seniority=strict; moves=fewest; balance=yes";

function withColumn(table: Rows, header: string, cellOf: (row: Value[], index: number) => Value): Rows {
  return table.map((row, index) => [...row, index === 0 ? header : cellOf(row, index - 1)]);
}

/** The rules can all hold: pins are rare and go to different places, and so do minimums of one. */
export function withEveryRule({ formula, first, second }: Tables, random: Random): Cells {
  const places = second.slice(1).map(([name]) => name);
  const listedBy = (row: Value[]): Value[] => (formula === "SCOREASSIGN" ? places : row.slice(-4));
  const wishes = first.slice(1).map(listedBy);
  const isPinned = (person: number): boolean => person < places.length && person % 10 === 0;

  let people = withColumn(first, "Pin", (_, person) => (isPinned(person) ? places[person] : ""));
  people = withColumn(people, "Previous", (_, person) => (random.chance(0.9) ? random.pick(wishes[person]) : ""));
  const veto = first[0].indexOf("Veto");
  if (veto >= 0) people = people.map((row, index) => (isPinned(index - 1) ? row.with(veto, "") : row));
  else {
    const hasVeto = (person: number): boolean => !isPinned(person) && random.chance(0.1);
    people = withColumn(people, "Veto", (_, person) => (hasVeto(person) ? random.pick(wishes[person]) : ""));
  }
  if (!first[0].includes("Year")) people = withColumn(people, "Year", () => random.integer(1, 3));

  const seats = second.slice(1).reduce((sum, [, capacity]) => sum + Number(capacity), 0);
  let limits = withColumn(second, "Min", (_, place) => (place % 5 === 0 ? 1 : ""));
  limits = withColumn(limits, "Group", (_, place) => `Group ${place >> 2}`);
  limits = withColumn(limits, "Group capacity", () => Math.ceil((4 * seats) / places.length));
  if (formula !== "JOBASSIGN") {
    people = withColumn(people, "Max", () => random.integer(1, 3));
    limits = withColumn(limits, "Slot", () => `Slot ${random.integer(1, 8)}`);
  }
  return { formula, first: people, second: limits, options: OPTIONS };
}
