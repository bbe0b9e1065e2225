/** Univer's mutations, as the edits that Excel would report. Recalculated and reformatted cells are not edits. */

import {
  InsertColMutation,
  InsertRowMutation,
  MoveColsMutation,
  MoveRangeMutation,
  MoveRowsMutation,
  RemoveColMutation,
  RemoveRowMutation,
  SetRangeValuesMutation,
  type IInsertRowMutationParams,
  type IMoveRangeMutationParams,
  type IMoveRowsMutationParams,
  type ISetRangeValuesMutationParams,
} from "@univerjs/preset-sheets-core";
import { ObjectMatrix, type ICellData, type ICommandInfo, type Nullable } from "@univerjs/presets";
import { areaAt, bounding, entireColumns, entireRows, type Area } from "./area";
import type { Book } from "./book";

export interface Edit {
  type: "RangeEdited" | "RowInserted" | "RowDeleted" | "ColumnInserted" | "ColumnDeleted";
  sheetId: string;
  area: Area;
}

const SHIFTS: Record<string, { type: Edit["type"]; widen: (area: Area) => Area }> = {
  [InsertRowMutation.id]: { type: "RowInserted", widen: entireRows },
  [RemoveRowMutation.id]: { type: "RowDeleted", widen: entireRows },
  [InsertColMutation.id]: { type: "ColumnInserted", widen: entireColumns },
  [RemoveColMutation.id]: { type: "ColumnDeleted", widen: entireColumns },
};

export function onEdit(book: Book, listener: (edit: Edit) => void): void {
  book.univer.addEvent(book.univer.Event.CommandExecuted, (command) => {
    if (!command.options?.onlyLocal) editsOf(command).forEach(listener);
  });
}

function editsOf({ id, params }: ICommandInfo): Edit[] {
  if (id in SHIFTS) {
    const { subUnitId, range } = params as IInsertRowMutationParams;
    return [{ type: SHIFTS[id].type, sheetId: subUnitId, area: SHIFTS[id].widen(range) }];
  }
  if (id === SetRangeValuesMutation.id) {
    const { subUnitId, cellValue } = params as ISetRangeValuesMutationParams;
    return editOfCells(subUnitId, cellValue);
  }
  if (id === MoveRangeMutation.id) {
    const { from, to } = params as IMoveRangeMutationParams;
    return [from, to].flatMap(({ subUnitId, value }) => editOfCells(subUnitId, value));
  }
  if (id === MoveRowsMutation.id || id === MoveColsMutation.id) {
    const { subUnitId, sourceRange, targetRange } = params as IMoveRowsMutationParams;
    const widen = id === MoveRowsMutation.id ? entireRows : entireColumns;
    return [{ type: "RangeEdited", sheetId: subUnitId, area: widen(bounding(sourceRange, targetRange)) }];
  }
  return [];
}

function editOfCells(sheetId: string, cells: ISetRangeValuesMutationParams["cellValue"]): Edit[] {
  let area: Area | undefined;
  new ObjectMatrix<Nullable<ICellData>>(cells).forValue((row, column, cell) => {
    if (!cell || "v" in cell || "f" in cell || "p" in cell) area = bounding(area, areaAt(row, column));
  });
  return area ? [{ type: "RangeEdited", sheetId, area }] : [];
}

/** Where an area lies after rows or columns were inserted or deleted on its sheet; nowhere, if all of it was deleted. */
export function shifted(area: Area, edit: Edit): Area | undefined {
  if (edit.type === "RangeEdited") return area;
  const [start, end] = edit.type.startsWith("Row")
    ? (["startRow", "endRow"] as const)
    : (["startColumn", "endColumn"] as const);
  const first = edit.area[start];
  const count = edit.area[end] - first + 1;
  if (edit.type.endsWith("Inserted")) {
    const moved = (index: number): number => (index >= first ? index + count : index);
    return { ...area, [start]: moved(area[start]), [end]: moved(area[end]) };
  }
  const keptBefore = (index: number): number => index - Math.min(Math.max(index - first, 0), count);
  const rest = { ...area, [start]: keptBefore(area[start]), [end]: keptBefore(area[end] + 1) - 1 };
  return rest[end] >= rest[start] ? rest : undefined;
}
