/** Between Univer's cells and plain values. */

import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type Nullable } from "@univerjs/presets";

export interface CellError {
  code: string;
}

/** What a cell shows. Null is a blank. */
export type Value = string | number | boolean | CellError | null;

/** What a cell can be given. */
export type Content = Value | { formula: string };

/** Excel's mark for a custom function that has not answered yet. Univer is taught to pass it on as an error. */
export const BUSY = "#BUSY!";
ERROR_TYPE_SET.add(BUSY as ErrorType);

export function isError(value: Content): value is CellError {
  return typeof value === "object" && value !== null && "code" in value;
}

/** As `Range.values` gives it: a blank is "", and an error is its code. */
export function plain(value: Value): string | number | boolean {
  return isError(value) ? value.code : (value ?? "");
}

export function valueOf(cell: Nullable<ICellData>): Value {
  if (!cell) return null;
  if (cell.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const { v: value, t: type } = cell;
  if (value === null || value === undefined) return null;
  if (type === CellValueType.BOOLEAN) return Boolean(value);
  if (type === CellValueType.NUMBER) return Number(value);
  if (type !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType)) return { code: String(value) };
  return value as string | number | boolean;
}

/** What Excel makes of text that is typed, or written through its API. A leading apostrophe keeps the rest text. */
export function interpret(text: string): Content {
  if (text === "") return null;
  if (text.startsWith("'")) return text.slice(1);
  if (/^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text)) return Number(text);
  if (/^[=+-]./s.test(text)) return { formula: text.startsWith("=") ? text : `=${text}` };
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return ERROR_TYPE_SET.has(text as ErrorType) ? { code: text } : text;
}

export function cellOf(content: Content): ICellData {
  if (content === null) return {};
  if (typeof content === "number") return { v: content, t: CellValueType.NUMBER };
  if (typeof content === "boolean") return { v: Number(content), t: CellValueType.BOOLEAN };
  if (typeof content === "string") {
    // Forced text gets its apostrophe back in the editor, so that it is still text after an edit.
    return { v: content, t: interpret(content) === content ? CellValueType.STRING : CellValueType.FORCE_STRING };
  }
  return isError(content) ? { v: content.code, t: CellValueType.STRING } : { f: content.formula };
}
