/** Tables with a row per pair, and the values that a person has once, however many rows they have. */

import { readAmount, type AmountRule } from "./amounts";
import { isBlank } from "./cells";
import type { Column } from "./column";
import type { Context } from "./context";
import type { FirstTable } from "./first-table";
import { ListsBuilder } from "./lists";
import { MESSAGES } from "./messages";
import { BLANK, UNKNOWN } from "./name-index";
import { rowsOf } from "./people";
import { choicePolicy, placesIn } from "./place-cells";
import type { ValuedLists } from "./problems";
import { addressOf } from "./report";

export interface PairValues {
  column?: Column;
  /** The value of a row's pair, or NaN to leave the pair out. */
  read(row: number, person: number, place: number): number;
  /** A pair may come again with another value, and then has the lowest. */
  mayRepeat: boolean;
}

export function readPairs(table: FirstTable, pairs: PairValues, context: Context): ValuedLists {
  const { body, people, places, wishes } = table;
  const { report, given, subject } = context;
  const [{ index }] = wishes.columns;
  const lists = new ListsBuilder(people.rows.length, body.rows.length);
  const policy = choicePolicy(table, context);
  for (let person = 0; person < people.rows.length; person++) {
    const rows = rowsOf(people, person);
    const taken = given.duplicates === "last" ? new Set<number>() : undefined;
    for (const row of taken ? rows.reverse() : rows) {
      const cell = body.cell(row, index);
      const found = places.find(cell);
      if (
        found === BLANK &&
        pairs.column &&
        !isBlank(body.cell(row, pairs.column.index)) &&
        isBlank(cell) &&
        !pairs.mayRepeat
      ) {
        report.fault(MESSAGES.missingName(subject.place), body.spot(row, index));
      }
      for (const place of found === UNKNOWN
        ? placesIn(table, body.spot(row, index), cell, !places.isOpen, policy, context)
        : [found]) {
        if (place < 0 || taken?.has(place)) continue;
        taken?.add(place);
        const value = pairs.read(row, person, place);
        const earlier = Number.isNaN(value) ? undefined : lists.add(place, value);
        if (earlier !== undefined && earlier !== value && !pairs.mayRepeat) {
          report.fault(() => MESSAGES.pairTwice(people.names[person], places.names[place]), body.spot(row, index));
        }
      }
    }
    lists.endList();
  }
  return lists.build();
}

/** Each person's year, wants or income. In a long table one of their rows gives it, or all agree. */
export function readOwnAmounts(
  { body, people }: FirstTable,
  { index, header }: Column,
  rule: AmountRule,
  context: Context,
): Float64Array {
  const amounts = new Float64Array(people.rows.length);
  people.rows.forEach((firstRow, person) => {
    let from = firstRow;
    for (let row: number | undefined = firstRow; row !== undefined; row = people.nextRow?.[row]) {
      const amount = readAmount(body, row, index, rule, context);
      if (!amount || amount === amounts[person]) continue;
      if (amounts[person] === 0) [amounts[person], from] = [amount, row];
      else
        context.report.fault(
          () => MESSAGES.disagreement(people.names[person], header || rule.noun, addressOf(body.spot(from, index))),
          body.spot(row, index),
        );
    }
  });
  return amounts;
}
