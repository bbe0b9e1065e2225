/** Defined names are Univer's own, so they work in formulas, and follow their cells and their sheet's name. */

import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { fullAddress } from "../../sheet/area";
import { MissingApi, checkArgument, checkUnique } from "../errors";
import { ApiObject, KeyedCollection, type Document } from "./object";
import { Range } from "./range";

type DefinedName = ReturnType<FWorkbook["getDefinedNames"]>[number];

const NAME = /^(?![A-Z]{1,3}\d+$|[RC]$)[\p{L}_\\][\p{L}\p{N}_.]{0,254}$/iu;

export class NamedItems extends KeyedCollection<NamedItem> {
  readonly className = "NamedItemCollection";

  constructor(private readonly document: Document) {
    super();
  }

  items(): NamedItem[] {
    return this.document.book.workbook.getDefinedNames().map((defined) => new NamedItem(this.document, defined));
  }

  getItemOrNullObject(name: string): NamedItem | null {
    return this.items().find((item) => item.name.toLowerCase() === name.toLowerCase()) ?? null;
  }

  add(name: string, reference: unknown): NamedItem {
    if (!(reference instanceof Range)) throw new MissingApi("NamedItemCollection.add with a formula");
    checkArgument(NAME.test(name));
    checkUnique(this.getItemOrNullObject(name));
    this.document.book.workbook.insertDefinedName(name, fullAddress(reference.sheet.name, reference.area, "$"));
    return this.getItem(name);
  }
}

class NamedItem extends ApiObject {
  readonly className = "NamedItem";

  constructor(
    private readonly document: Document,
    private readonly defined: DefinedName,
  ) {
    super();
  }

  identity(): Record<string, string> {
    return { _Id: this.name };
  }

  get name(): string {
    return this.defined.getName();
  }

  set visible(isVisible: boolean) {
    this.defined.setHidden(!isVisible);
  }

  getRangeOrNullObject(): Range | null {
    const place = this.document.book.locate(this.defined.getFormulaOrRefString().replace(/^=/, ""));
    return place ? new Range(this.document, place.sheet.id, place.area) : null;
  }

  delete(): void {
    this.defined.delete();
  }
}
