/** Excel's Tables: named areas with a header row, which grow when something is typed just below or beside them. */

import { Lexer, RemoveSuperTableMutation, SetSuperTableMutation } from "@univerjs/preset-sheets-core";
import { BooleanNumber, type IStyleData } from "@univerjs/presets";
import { bounding, contains, intersection, type Area } from "./area";
import type { Book, SheetArea } from "./book";
import { plain } from "./cells";
import { onEdit, shifted, type Edit } from "./edits";
import { paintCells } from "./paint";

export interface Table {
  id: string;
  name: string;
  sheetId: string;
  /** The header row and the data. */
  area: Area;
}

const HEADER_STYLE: IStyleData = { bl: BooleanNumber.TRUE, bg: { rgb: "#156082" }, cl: { rgb: "#ffffff" } };
const BAND_STYLE: IStyleData = { bg: { rgb: "#e3f1f8" } };

export class Tables {
  private tables: Table[] = [];

  constructor(private readonly book: Book) {
    readHeadersAndDataAsAll(book);
    onEdit(book, (edit) => this.on(edit.sheetId).forEach((table) => this.follow(table, edit)));
    book.univer.addEvent(book.univer.Event.SheetDeleted, ({ sheetId }) => {
      this.on(sheetId).forEach((table) => this.remove(table));
    });
    paintCells(book, (sheetId, row, column) => {
      const table = this.on(sheetId).find(({ area }) => contains(area, row, column));
      if (!table) return undefined;
      if (row === table.area.startRow) return HEADER_STYLE;
      return (row - table.area.startRow) % 2 === 1 ? BAND_STYLE : undefined;
    });
  }

  get all(): readonly Table[] {
    return this.tables;
  }

  find(nameOrId: string): Table | undefined {
    return this.tables.find(({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  overlapping({ sheet, area }: SheetArea): Table | undefined {
    return this.on(sheet.id).find((table) => intersection(table.area, area));
  }

  add({ sheet, area }: SheetArea, name = this.freeName()): Table {
    const table = { id: `{${crypto.randomUUID().toUpperCase()}}`, name, sheetId: sheet.id, area };
    this.tables.push(table);
    this.resize(table, area);
    return table;
  }

  resize(table: Table, area: Area): void {
    table.area = area;
    const sheet = this.book.sheetWithId(table.sheetId)!;
    const [headers] = sheet.values({ ...area, endRow: area.startRow });
    const titleMap = new Map(headers.map((header, index) => [String(plain(header)), index]));
    this.tellFormulas(SetSuperTableMutation.id, table, { titleMap });
    sheet.grid.refreshCanvas();
  }

  private follow(table: Table, edit: Edit): void {
    const area = edit.type === "RangeEdited" ? this.grown(table, edit.area) : shifted(table.area, edit);
    if (!area) this.remove(table);
    else if (area !== table.area || edit.area.startRow <= area.startRow) this.resize(table, area);
  }

  private grown({ sheetId, area }: Table, edited: Area): Area {
    const sheet = this.book.sheetWithId(sheetId)!;
    const isFilled = (edge: Area): boolean => {
      const touched = intersection(edge, edited);
      return touched !== undefined && sheet.contents(touched).some((row) => row.some((content) => content !== null));
    };
    let grown = area;
    for (;;) {
      const below = { ...grown, startRow: grown.endRow + 1, endRow: grown.endRow + 1 };
      const beside = { ...grown, startColumn: grown.endColumn + 1, endColumn: grown.endColumn + 1 };
      const edge = [below, beside].find(isFilled);
      if (!edge) return grown;
      grown = bounding(grown, edge);
    }
  }

  private remove(table: Table): void {
    this.tables = this.tables.filter((other) => other !== table);
    this.tellFormulas(RemoveSuperTableMutation.id, table);
  }

  private tellFormulas(mutation: string, { name, sheetId, area }: Table, more = {}): void {
    const parameters = { unitId: this.book.id, tableName: name, reference: { sheetId, range: { ...area }, ...more } };
    this.book.univer.syncExecuteCommand(mutation, parameters);
  }

  private on(sheetId: string): Table[] {
    return this.tables.filter((table) => table.sheetId === sheetId);
  }

  private freeName(): string {
    let number = 1;
    while (this.find(`Table${number}`)) number++;
    return `Table${number}`;
  }
}

/** Univer takes one `#` item in a structured reference. These Tables have no totals row, so the pair is `#All`. */
function readHeadersAndDataAsAll(book: Book): void {
  const lexer = book.services.get(Lexer);
  const parse = lexer.treeBuilder.bind(lexer);
  const textOrPair = /"[^"]*"|(\[\[#Headers\],\s*\[#Data\])(\]?)/gi;
  lexer.treeBuilder = (formula, ...rest) =>
    parse(
      formula.replace(textOrPair, (text, pair, closed) => (pair ? (closed ? "[#All]" : "[[#All]") : text)),
      ...rest,
    );
}
