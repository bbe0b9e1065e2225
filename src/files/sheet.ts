/** What is read from a file, or written to one. */

/** Text is always text, never a formula. An error is `{ code: "#REF!" }`, and a blank is null. */
export type Cell = string | number | boolean | null | { code: string };

export interface SheetFormula {
  /** Counted from 0. */
  row: number;
  column: number;
  /** Without the leading `=`. */
  text: string;
  /** The size of an array formula's result, whose top left cell this is. */
  spill?: { rows: number; columns: number };
}

export interface Sheet {
  name: string;
  /** From A1 on; rows may be ragged. A formula's cells hold its last result. */
  rows: Cell[][];
  formulas?: SheetFormula[];
  hidden?: boolean;
  /** What the user should know about how the file was read. */
  notes?: string[];
}

/** Excel's errors, with the numbers that its files use for them. */
export const ERROR_NUMBERS = new Map([
  ["#NULL!", 0x00],
  ["#DIV/0!", 0x07],
  ["#VALUE!", 0x0f],
  ["#REF!", 0x17],
  ["#NAME?", 0x1d],
  ["#NUM!", 0x24],
  ["#N/A", 0x2a],
]);
