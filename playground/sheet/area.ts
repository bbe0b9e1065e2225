/** Rectangles of cells, and their addresses as Excel writes them. */

import { deserializeRangeWithSheet, quoteSheetName } from "@univerjs/preset-sheets-core";
import { Tools } from "@univerjs/presets";

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

/** Counted from 0, with both ends included. */
export interface Area {
  startRow: number;
  startColumn: number;
  endRow: number;
  endColumn: number;
}

export const WHOLE_SHEET: Area = { startRow: 0, startColumn: 0, endRow: MAX_ROWS - 1, endColumn: MAX_COLUMNS - 1 };

export function areaAt(row: number, column: number, rows = 1, columns = 1): Area {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export const heightOf = (area: Area): number => area.endRow - area.startRow + 1;
export const widthOf = (area: Area): number => area.endColumn - area.startColumn + 1;
export const entireColumns = (area: Area): Area => ({ ...area, startRow: 0, endRow: MAX_ROWS - 1 });
export const entireRows = (area: Area): Area => ({ ...area, startColumn: 0, endColumn: MAX_COLUMNS - 1 });

export function contains(area: Area, row: number, column: number): boolean {
  return row >= area.startRow && row <= area.endRow && column >= area.startColumn && column <= area.endColumn;
}

export function intersection(first: Area, second: Area): Area | undefined {
  const common = {
    startRow: Math.max(first.startRow, second.startRow),
    startColumn: Math.max(first.startColumn, second.startColumn),
    endRow: Math.min(first.endRow, second.endRow),
    endColumn: Math.min(first.endColumn, second.endColumn),
  };
  return heightOf(common) > 0 && widthOf(common) > 0 ? common : undefined;
}

/** The smallest area that holds both. */
export function bounding(first: Area | undefined, second: Area): Area {
  if (!first) return second;
  return {
    startRow: Math.min(first.startRow, second.startRow),
    startColumn: Math.min(first.startColumn, second.startColumn),
    endRow: Math.max(first.endRow, second.endRow),
    endColumn: Math.max(first.endColumn, second.endColumn),
  };
}

export function mapArea<Item>(area: Area, itemAt: (row: number, column: number) => Item): Item[][] {
  const rows: Item[][] = [];
  for (let row = area.startRow; row <= area.endRow; row++) {
    const items: Item[] = [];
    for (let column = area.startColumn; column <= area.endColumn; column++) items.push(itemAt(row, column));
    rows.push(items);
  }
  return rows;
}

/** `B2`, `B2:D9`, `A:F` or `2:9`. With `anchor` "$", the absolute form. */
export function localAddress(area: Area, anchor = ""): string {
  const row = (index: number): string => `${anchor}${index + 1}`;
  const column = (index: number): string => `${anchor}${Tools.chatAtABC(index)}`;
  if (widthOf(area) === MAX_COLUMNS) return `${row(area.startRow)}:${row(area.endRow)}`;
  if (heightOf(area) === MAX_ROWS) return `${column(area.startColumn)}:${column(area.endColumn)}`;
  const first = column(area.startColumn) + row(area.startRow);
  const last = column(area.endColumn) + row(area.endRow);
  return first === last ? first : `${first}:${last}`;
}

export function fullAddress(sheetName: string, area: Area, anchor = ""): string {
  const needsQuotes = quoteSheetName(sheetName) !== sheetName || /[^\p{L}\p{N}_.]|^\d/u.test(sheetName);
  return `${needsQuotes ? `'${sheetName.replaceAll("'", "''")}'` : sheetName}!${localAddress(area, anchor)}`;
}

/** Univer leaves the rows of `A:F`, and the columns of `2:9`, as NaN. */
export function withOpenEnds(area: Area): Area {
  const { startRow, startColumn, endRow, endColumn } = area;
  const closed = { startRow, startColumn, endRow, endColumn };
  if (Number.isNaN(endRow)) return entireColumns(closed);
  return Number.isNaN(endColumn) ? entireRows(closed) : closed;
}

const ADDRESS = /^(.+!)?(\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)$/i;

/** The sheet's name is "" where the address has none. */
export function parseAddress(address: string): { sheetName: string; area: Area } | undefined {
  if (!ADDRESS.test(address)) return undefined;
  const { sheetName, range } = deserializeRangeWithSheet(address);
  return { sheetName, area: withOpenEnds(range) };
}
