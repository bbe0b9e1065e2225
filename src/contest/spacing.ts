/**
 * Where Excel passes empty cells as 0, pasted text holds zeros that may be numbers, the padding of a short line, or an
 * empty line. The format's counts tell them apart: each likely spacing is tried, and those that fit must agree.
 */

import { InputError } from "../tables/findings";
import { Cursor, NO_BLANKS, type Spacing } from "./cursor";
import { CERTAIN, EMPTY_ROW, ROW_END, textFault, type Tokens } from "./tokens";

function likelySpacings(doubts: Uint8Array): Spacing[] {
  const text = doubts.subarray(0, doubts.lastIndexOf(CERTAIN) + 1);
  const spacings = [NO_BLANKS];
  if (doubts.includes(ROW_END)) {
    spacings.unshift({ ...NO_BLANKS, padded: true, listsDown: true }, { ...NO_BLANKS, padded: true });
  }
  if (!text.includes(EMPTY_ROW)) return spacings;
  return spacings.concat(spacings.map((spacing) => ({ ...spacing, emptyLines: true })));
}

/** The index of a zero on which two readings disagree, or -1 if they took the same numbers. */
function disagreement(one: Cursor, other: Cursor): number {
  const { values } = one.tokens;
  const [oneSkipped, otherSkipped] = [new Set(one.skipped), new Set(other.skipped)];
  for (let here = 0, there = 0; here < one.at && there < other.at; here++, there++) {
    while (oneSkipped.has(here)) here++;
    while (otherSkipped.has(there)) there++;
    if (here >= one.at || there >= other.at) break;
    if (values[here] !== values[there]) return values[here] === 0 ? here : there;
  }
  return -1;
}

function doubtfulZero(tokens: Tokens, index: number): InputError {
  return textFault(
    tokens.locate(index),
    "this may be a 0 or an empty cell, and Excel passes both alike.",
    "Paste the text with one line in each cell and no empty lines, and select only those cells.",
  );
}

/** Reads the whole text with `parse`, or throws the fault of the spacing that got furthest. */
export function readWhole<Result>(tokens: Tokens, parse: (cursor: Cursor) => Result): Result {
  let fit: { cursor: Cursor; result: Result } | undefined;
  let furthest: { at: number; error: InputError } | undefined;
  let lost = -1;
  for (const spacing of tokens.doubts ? likelySpacings(tokens.doubts) : [NO_BLANKS]) {
    const cursor = new Cursor(tokens, spacing);
    let result: Result;
    try {
      result = parse(cursor);
      cursor.finish();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!furthest || cursor.at > furthest.at) furthest = { at: cursor.at, error };
      continue;
    }
    const differsAt = fit ? disagreement(fit.cursor, cursor) : -1;
    if (differsAt >= 0) throw doubtfulZero(tokens, differsAt);
    if (!fit || lost >= 0) lost = cursor.lineLostInPadding();
    fit ??= { cursor, result };
  }
  if (!fit) throw furthest?.error;
  if (lost >= 0) throw doubtfulZero(tokens, lost);
  return fit.result;
}
