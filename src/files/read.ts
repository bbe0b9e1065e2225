import { isWorkbook } from "./kind";
import { checkFileSize } from "./limits";
import { readCsv } from "./read-csv";
import { readXlsx } from "./read-xlsx";
import type { Sheet } from "./sheet";

/** The sheets of a CSV, TSV or xlsx file. Throws an InputError that names the file, and the row where there is one. */
export function readFile(bytes: Uint8Array, fileName: string): Sheet[] {
  checkFileSize(bytes.length, fileName);
  return isWorkbook(bytes, fileName) ? readXlsx(bytes, fileName) : [readCsv(bytes, fileName)];
}
