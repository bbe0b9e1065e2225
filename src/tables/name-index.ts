/** The places (or houses, machines, groups, nodes) that cells can name. */

import { isBlank, isError, isZero, plain } from "./cells";
import { KeyTable } from "./key-table";
import { nameKey, nearestKey } from "./names";
import type { Name, Named } from "./problems";
import { addressOf, type Spot } from "./report";
import { NO_ANSWER } from "./words";

export const BLANK = -1;
export const UNKNOWN = -2;

/** How many pairs of names one table's suggestions may compare. */
const COMPARISONS = 400_000;

export class NameIndex {
  readonly names: Name[] = [];
  readonly keys: string[] = [];
  readonly spots: Spot[] = [];
  /** No table lists the names, so each new one is added as it is met. */
  isOpen = false;
  /** The most pieces into which a name's own commas and semicolons would split it. */
  mostPieces = 1;
  private readonly byKey = new KeyTable(this.keys);
  private readonly byCell = new Map<unknown, number>();
  private remembersBlanks = false;
  private readonly suggestions = new Map<string, Name | undefined>();

  get count(): number {
    return this.names.length;
  }

  get hasZero(): boolean {
    return this.byKey.find("0") !== undefined;
  }

  /** Returns the name's index, which is an earlier one if it is not new. */
  add(name: Name, spot: Spot): number {
    const key = nameKey(name);
    const known = this.byKey.claim(key);
    if (known !== undefined) return known;

    // A cell that said "no answer" may have become a name.
    if (this.remembersBlanks && (key === "0" || NO_ANSWER.test(key))) this.byCell.clear();

    this.keys.push(key);
    this.spots.push(spot);
    if (/[;,|]/.test(key)) this.mostPieces = Math.max(this.mostPieces, key.split(/[;,|]/).length);
    return this.names.push(name) - 1;
  }

  /** The index of the name in a cell, or BLANK, or UNKNOWN. */
  find(cell: unknown): number {
    const remembered = this.byCell.get(cell);
    if (remembered !== undefined) return remembered;
    const found = this.lookUp(cell);
    this.remembersBlanks ||= found === BLANK;
    if (found !== UNKNOWN && (typeof cell !== "object" || cell === null)) this.byCell.set(cell, found);
    return found;
  }

  /** The name that `name` is most likely a slip for. */
  nearest(name: Name): Name | undefined {
    const key = nameKey(name);
    if (!this.suggestions.has(key) && this.suggestions.size * this.count <= COMPARISONS) {
      this.suggestions.set(key, this.names[nearestKey(key, this.keys)]);
    }
    return this.suggestions.get(key);
  }

  named(): Named {
    const { names, keys, spots } = this;
    return { names, keys, addressOf: (index) => addressOf(spots[index]) };
  }

  /** The same as `find`, for a piece of a list. */
  findPiece(text: string, start: number, end: number): number {
    while (start < end && text.charCodeAt(start) === 32) start++;
    return this.byKey.find(text, start, end) ?? this.find(text.slice(start, end));
  }

  private lookUp(cell: unknown): number {
    const known = typeof cell === "string" ? this.byKey.find(cell) : undefined;
    if (known !== undefined) return known;
    if (isBlank(cell)) return (isZero(cell) ? this.byKey.find("0") : undefined) ?? BLANK;
    const value = plain(cell);
    if (isError(value)) return UNKNOWN;
    const key = nameKey(nameOf(value));
    return this.byKey.find(key) ?? (key === "" || NO_ANSWER.test(key) ? BLANK : UNKNOWN);
  }
}

/** A cell as a name: as it was typed, and fit to be shown in a result. */
export function nameOf(cell: unknown): Name {
  const value = plain(cell);
  if (typeof value === "boolean") return String(value).toUpperCase();
  return typeof value === "string" ? value.trim() : Number.isFinite(value) ? value + 0 : String(value);
}
