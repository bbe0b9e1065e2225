import { ApiError } from "../errors";
import { NamedItems } from "./names";
import { ApiObject, Collection, Protection, TrackedObject, type Document } from "./object";
import { Range } from "./range";
import { Settings } from "./settings";
import { TableCollection } from "./tables";
import { Worksheets } from "./worksheets";

export class Workbook extends ApiObject {
  readonly className = "Workbook";

  constructor(private readonly document: Document) {
    super();
  }

  get worksheets(): Worksheets {
    return new Worksheets(this.document);
  }

  get tables(): TableCollection {
    return new TableCollection(this.document);
  }

  get names(): NamedItems {
    return new NamedItems(this.document);
  }

  get settings(): Settings {
    return new Settings(this.document.settings);
  }

  get protection(): Protection {
    return new Protection(this.document.isStructureProtected);
  }

  getSelectedRanges(): RangeAreas {
    const { id, selection } = this.document.book.activeSheet;
    return new RangeAreas(selection.map((area) => new Range(this.document, id, area)));
  }

  getSelectedRange(): Range {
    const ranges = this.getSelectedRanges().areas.items();
    if (ranges.length === 1) return ranges[0];
    throw new ApiError("InvalidSelection", "The current selection is invalid for this operation.");
  }

  getActiveCell(): Range {
    const { id, activeCell } = this.document.book.activeSheet;
    return new Range(this.document, id, activeCell);
  }
}

class RangeAreas extends TrackedObject {
  readonly className = "RangeAreas";
  readonly areas: RangeCollection;

  constructor(ranges: Range[]) {
    super();
    this.areas = new RangeCollection(ranges);
  }
}

class RangeCollection extends Collection<Range> {
  readonly className = "RangeCollection";

  constructor(private readonly ranges: Range[]) {
    super();
  }

  items(): Range[] {
    return this.ranges;
  }
}
