import { areaAt } from "../sheet/area";
import { plain, type Value } from "../sheet/cells";
import type { Sheet } from "../sheet/sheet";

const SAMPLED_ROWS = 200;
const SAMPLED_COLUMNS = 100;
const PIXELS = { perCharacter: 7, padding: 22, least: 48, most: 240 };

/** Sets the widths of the first columns from the text in the first rows. */
export function fitColumns(sheet: Sheet, rows: readonly (readonly Value[])[]): void {
  const lengths: number[] = [];
  for (const row of rows.slice(0, SAMPLED_ROWS)) {
    row.slice(0, SAMPLED_COLUMNS).forEach((value, column) => {
      lengths[column] = Math.max(lengths[column] ?? 0, String(plain(value)).length);
    });
  }
  lengths.forEach((length, column) => {
    const pixels = length * PIXELS.perCharacter + PIXELS.padding;
    sheet.setColumnWidths(areaAt(0, column), Math.min(Math.max(pixels, PIXELS.least), PIXELS.most));
  });
}
