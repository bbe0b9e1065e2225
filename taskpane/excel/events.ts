/** Tells the pane what the user does in the workbook. */

import { reading } from "./batch";

/** Cells that were changed. `address` has no sheet. */
export interface Edit {
  sheetId: string;
  address: string;
}

/** A deleted sheet is a change with no edit. */
const changeListeners = new Set<(edit?: Edit) => void>();
const selectionListeners = new Set<() => void>();

/** Handlers do not survive a reload, so the pane calls this each time that it starts. */
export function startListening(): Promise<void> {
  const changed = (edit?: Edit): void => changeListeners.forEach((listener) => listener(edit));
  const selected = async (): Promise<void> => selectionListeners.forEach((listener) => listener());
  return reading(async ({ workbook: { worksheets } }) => {
    worksheets.onChanged.add(async ({ worksheetId, address }) => changed({ sheetId: worksheetId, address }));
    worksheets.onDeleted.add(async () => changed());
    worksheets.onSelectionChanged.add(selected);
    worksheets.onActivated.add(selected);
  });
}

/** Gives the function that stops it. */
export function onChange(listener: (edit?: Edit) => void): () => void {
  changeListeners.add(listener);
  return () => changeListeners.delete(listener);
}

/** Gives the function that stops it. */
export function onSelect(listener: () => void): () => void {
  selectionListeners.add(listener);
  return () => selectionListeners.delete(listener);
}
