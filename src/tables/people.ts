/** Who the rows of the first table are: people, customers or orders. */

import { isBlank, isError, isZero, plain } from "./cells";
import type { Column } from "./column";
import type { Context } from "./context";
import { KeyTable } from "./key-table";
import { markOf } from "./marks";
import { MESSAGES } from "./messages";
import { nameOf } from "./name-index";
import { nameKey } from "./names";
import type { Name, Named } from "./problems";
import { addressOf } from "./report";
import type { Table } from "./table";
import { ANONYMOUS } from "./words";

export interface Roll extends Named {
  /** Each person's row: in a long table, their first. */
  rows: number[];
  /** In a long table: the row after each row of the same person. */
  nextRow?: (number | undefined)[];
  /** For a person who answered again: the row that was replaced. */
  replaced: Map<number, number[]>;
}

export function rowsOf({ rows, nextRow }: Roll, person: number): number[] {
  const all = [rows[person]];
  for (let row = nextRow?.[all[0]]; row !== undefined; row = nextRow?.[row]) all.push(row);
  return all;
}

/** A key never holds a line break, so one with an occurrence number cannot be anybody's own. */
const keyOfOccurrence = (key: string, occurrence: number): string => `${key}\n${occurrence}`;

/** A row with no name and nothing in the `used` columns, such as one of units or remarks, is nobody. */
export function readPeople(body: Table, columns: Column[], used: Column[], isLong: boolean, context: Context): Roll {
  const { report, given } = context;
  const at = columns[0]?.index ?? body.columns[0];
  const names: Name[] = [];
  const keys: string[] = [];
  const rows: number[] = [];
  const roll: Roll = {
    names,
    keys,
    rows,
    replaced: new Map(),
    addressOf: (person) => addressOf(body.spot(rows[person], at)),
  };
  const add = (name: Name, key: string, row: number): number => {
    names.push(name);
    keys.push(key);
    return rows.push(row) - 1;
  };
  if (columns.length === 0) {
    body.rows.forEach((row, position) => add(position + 1, String(position + 1), row));
    return roll;
  }

  const nameIn = nameReader(body, columns, isLong, context);
  const byKey = new KeyTable(keys, body.rows.length);
  const occurrences = new Map<string, number>();
  const occurrence = (key: string, first: number): string => {
    occurrences.set(key, (occurrences.get(key) ?? first - 1) + 1);
    return keyOfOccurrence(key, occurrences.get(key) ?? first);
  };
  const lastRows: number[] = [];
  const nextRow = isLong ? (roll.nextRow = new Array(body.rows[body.rows.length - 1] + 1)) : undefined;
  let person = -1;
  for (const row of body.rows) {
    const name = nameIn(row);
    const key = isLong && name === names[person] ? keys[person] : nameKey(name);
    if (key === "" && used.every(({ index }) => markOf(plain(body.cell(row, index))).kind === "blank")) continue;
    const goesOn = isLong && person >= 0 && (key === "" || key === keys[person]);
    const earlier = goesOn ? person : key === "" ? undefined : byKey.claim(key);
    if (key === "")
      report.tally("unnamed", body.spot(row, at), (count) =>
        earlier === undefined ? MESSAGES.unnamedRows(count) : MESSAGES.filledDown(count),
      );
    if (earlier === undefined) {
      person = key === "" ? add(labelOf(body, row), occurrence("", 1), row) : add(name, key, row);
    } else if (nextRow) {
      person = earlier;
      nextRow[lastRows[person]] = row;
    } else if (given.duplicates === "all") {
      add(name, occurrence(key, 2), row);
    } else if (given.duplicates === "last") {
      report.reading(() => MESSAGES.replacedRow(name, addressOf(body.spot(row, at))), body.spot(rows[earlier], at));
      if (!roll.replaced.get(earlier)?.push(rows[earlier])) roll.replaced.set(earlier, [rows[earlier]]);
      rows[earlier] = row;
    } else {
      report.fault(
        () => MESSAGES.repeatedName(name, roll.addressOf(earlier), context.subject.person),
        body.spot(row, at),
      );
      add(name, occurrence(key, 2), row);
    }
    if (nextRow) lastRows[person] = row;
  }
  return roll;
}

function labelOf(body: Table, row: number): string {
  const { origin } = body.source;
  return body.across ? `Column ${row + 1 + (origin?.column ?? 0)}` : `Row ${row + 1 + (origin?.row ?? 0)}`;
}

/** Gives the name in a row, or "". */
function nameReader(body: Table, columns: Column[], isLong: boolean, { report }: Context): (row: number) => Name {
  const zeroIsName = columns.length === 1 && countsFromZero(columns[0], isLong);
  function part(row: number, column: number): Name {
    const cell = body.cell(row, column);
    if (isBlank(cell)) return zeroIsName && isZero(cell) ? 0 : "";
    const value = plain(cell);
    if (isError(value)) report.fault(MESSAGES.errorCell(value), body.spot(row, column));
    const name = nameOf(value);
    return isError(value) || (typeof name === "string" && (name.charCodeAt(0) | 32) === 97 && ANONYMOUS.test(name))
      ? ""
      : name;
  }
  const [{ index }] = columns;
  if (columns.length === 1) return (row) => part(row, index);
  return (row) =>
    columns
      .map((column) => part(row, column.index))
      .filter((name) => name !== "")
      .join(" ");
}

/** Whether a 0 among the names is someone's number, and not a blank. */
function countsFromZero(column: Column, isLong: boolean): boolean {
  if (column.share("number") < 1) return column.values.length === 0;
  const { body, index } = column;
  const cells = body.rows.map((row) => body.cell(row, index));
  const others = cells.filter((cell) => !isBlank(cell)).map((cell) => Number(plain(cell)));
  if (others.length === cells.length) return false;
  // A long table that names each person once, and then leaves the name out, starts with a name.
  if (isLong) return isBlank(cells[0]) || new Set(others).size < others.length;
  return (
    others.length === cells.length - 1 &&
    others.every((number) => number <= others.length) &&
    (isBlank(cells[0]) || !others.every((number, at) => number === at + 1))
  );
}
