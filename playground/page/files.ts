/** Opens a user's files as new sheets, and saves what the workbook shows. */

import { checkFileSize } from "../../src/files/limits";
import { readFile } from "../../src/files/read";
import type { Sheet as FileSheet } from "../../src/files/sheet";
import { writeXlsx } from "../../src/files/write";
import type { Host } from "../office/host";
import { areaAt, bounding } from "../sheet/area";
import type { Book } from "../sheet/book";
import type { Sheet } from "../sheet/sheet";
import { freeSheetName } from "../sheet/sheet-names";
import { fitColumns } from "./columns";
import { showError, showNotice } from "./notices";

const SAVED_NAME = "flowsolve.xlsx";
const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** A file that cannot be read is reported, and the others are opened all the same. */
export async function openFiles(book: Book, files: File[]): Promise<void> {
  await book.workbook.endEditingAsync(true);
  const added: Sheet[] = [];
  for (const file of files) {
    try {
      checkFileSize(file.size, file.name);
      const sheets = readFile(new Uint8Array(await file.arrayBuffer()), file.name);
      added.push(...sheets.map((sheet) => addSheet(book, sheet, file.name)));
      const notes = sheets.flatMap((sheet) => sheet.notes ?? []);
      if (sheets.some(({ formulas }) => formulas?.length)) notes.push("Its formulas were opened as their last values.");
      if (notes.length > 0) showNotice(`${file.name}: ${notes.join(" ")}`);
    } catch (error) {
      showError(error);
    }
  }
  added.find(({ grid }) => !grid.isSheetHidden())?.select([areaAt(0, 0)]);
}

function addSheet(book: Book, { name, rows, hidden }: FileSheet, fileName: string): Sheet {
  const wanted = name === fileName ? name.replace(/\.[^.]*$/, "") : name;
  const sheet = book.addSheet(
    freeSheetName(wanted, (candidate) => book.sheetNamed(candidate) !== undefined),
    rows,
  );
  fitColumns(sheet, rows);
  if (hidden) sheet.grid.hideSheet();
  return sheet;
}

/** Values only: without the add-in, Excel would turn a saved formula, and so the plan, into #NAME?. */
export async function saveWorkbook({ book, calls }: Host): Promise<void> {
  await book.workbook.endEditingAsync(true);
  // An add-in that did not start will never answer, and the user's own cells must still be saved.
  if (calls.isReady) await calls.settled();
  const sheets = book.sheets.map((sheet) => {
    const used = sheet.usedArea();
    return { name: sheet.name, rows: used ? sheet.values(bounding(used, areaAt(0, 0))) : [] };
  });
  const url = URL.createObjectURL(new Blob([writeXlsx(sheets) as Uint8Array<ArrayBuffer>], { type: XLSX_TYPE }));
  Object.assign(document.createElement("a"), { href: url, download: SAVED_NAME }).click();
  URL.revokeObjectURL(url);
}
