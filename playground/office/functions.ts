/** Registers the functions of functions.json with Univer, and passes their arguments as Excel does. */

import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import { BooleanNumber, type Nullable } from "@univerjs/presets";
import { areaAt, heightOf, mapArea, widthOf, withOpenEnds, type Area } from "../sheet/area";
import type { Book } from "../sheet/book";
import { BUSY, isError, valueOf, type Value } from "../sheet/cells";
import type { Calls, Outcome } from "./calls";
import { PAYLOAD_LIMIT, WEB_CELL_LIMIT, exceedsPayload, type Modes } from "./modes";

export interface Metadata {
  allowErrorForDataTypeAny?: boolean;
  allowCustomDataForDataTypeAny?: boolean;
  functions: FunctionMetadata[];
}

interface FunctionMetadata {
  id: string;
  name: string;
  description?: string;
  parameters: { name: string; description?: string; optional?: boolean; dimensionality?: string }[];
  options?: { cancelable?: boolean; requiresAddress?: boolean; requiresParameterAddresses?: boolean };
}

interface Host {
  book: Book;
  calls: Calls;
  modes: Modes;
}

const FLAGS = { cancelable: 1, errors: 4 };

const TOO_LARGE = { error: "#CALC!", message: "Excel cannot pass a formula more than 5 MB. Use the task pane." };
const TOO_MANY_FOR_WEB = {
  error: "#CALC!",
  message: "On the web, a formula can refer to 10,000 cells at most. Use the task pane.",
};

export function registerFunctions(host: Host, metadata: Metadata): void {
  const { services } = host.book;
  const executors = metadata.functions.map((each) => new AddinFunction(host, each, metadata));
  services.get(IFunctionService).registerExecutors(...executors);
  services.get(IDescriptionService).registerDescriptions(metadata.functions.map(helpOf));
}

function helpOf({ name, description = "", parameters }: FunctionMetadata): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Univer's `registerAsyncFunction` gives no addresses, and holds up every other cell until it has its answer. */
class AddinFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly host: Host,
    private readonly own: FunctionMetadata,
    private readonly all: Metadata,
  ) {
    super(own.name);
    this.minParams = own.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = own.parameters.length;
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const outcome = this.outcomeOf(given);
    if ("error" in outcome) return ErrorValueObject.create(outcome.error as ErrorType);
    const { rows } = outcome;
    return ArrayValueObject.create({
      calculateValueList: rows.map((row) => row.map(valueObjectOf)),
      rowCount: rows.length,
      columnCount: rows[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }

  private outcomeOf(given: BaseValueObject[]): Outcome {
    const { book, calls, modes } = this.host;
    const { id, name, parameters, options = {} } = this.own;
    const caller = { sheetId: this.subUnitId!, cell: areaAt(this.row, this.column), functionName: name };
    const refuse = (refusal: Outcome): Outcome =>
      calls.outcomeOf({ ...caller, payload: JSON.stringify(refusal), refusal });

    const references = given.map(asReference);
    if (references.some((reference) => reference && this.isSheetMissing(reference))) return refuse({ error: "#REF!" });
    if (references.some((reference) => reference?.isMultiArea())) return refuse({ error: "#VALUE!" });
    if (modes.web && countCells(references, excelAreaOf) > WEB_CELL_LIMIT) return refuse(TOO_MANY_FOR_WEB);
    // Each cell takes a character and a comma at least.
    if (2 * countCells(references, (each) => each.getRangePosition()) > PAYLOAD_LIMIT) return refuse(TOO_LARGE);

    const grids = parameters.map((_, index) => gridOf(given[index]));
    const errors = grids.flatMap((grid) => grid?.flatMap((row) => row.filter(isError)) ?? []);
    if (errors.some(({ code }) => code === BUSY)) return refuse({ error: BUSY });
    if (errors.length > 0 && !this.all.allowErrorForDataTypeAny) return refuse({ error: errors[0].code });

    const spell = (value: Value): unknown =>
      isError(value) ? { type: "CustomFunctionError", code: value.code } : (value ?? modes.blank);
    const values = grids.map((grid, index) => {
      if (!grid) return null;
      return parameters[index].dimensionality === "matrix" ? grid.map((row) => row.map(spell)) : spell(grid[0][0]);
    });
    const addresses = parameters.map((_, index) => {
      const reference = references[index];
      return reference ? book.sheetWithId(reference.getSheetId())!.addressOf(excelAreaOf(reference)) : "";
    });
    const payload = JSON.stringify([
      id,
      values,
      options.requiresAddress ? book.sheetWithId(caller.sheetId)!.addressOf(caller.cell) : null,
      (options.cancelable ? FLAGS.cancelable : 0) | (this.all.allowErrorForDataTypeAny ? FLAGS.errors : 0),
      options.requiresParameterAddresses ? addresses : null,
    ]);
    return exceedsPayload(payload) ? refuse(TOO_LARGE) : calls.outcomeOf({ ...caller, payload });
  }

  private isSheetMissing(reference: BaseReferenceObject): boolean {
    if (reference.getForcedSheetName() && !reference.getForcedSheetId()) return true;
    return !this.host.book.sheetWithId(reference.getSheetId());
  }
}

function asReference(argument: BaseValueObject): BaseReferenceObject | undefined {
  return argument.isReferenceObject() ? (argument as unknown as BaseReferenceObject) : undefined;
}

/** Whole columns end with Univer's grid, and in Excel run on to its last row. */
function excelAreaOf(reference: BaseReferenceObject): Area {
  const { endRow, endColumn } = reference.getRangeData();
  const area = { ...reference.getRangePosition() };
  if (Number.isNaN(endRow)) area.endRow = NaN;
  if (Number.isNaN(endColumn)) area.endColumn = NaN;
  return withOpenEnds(area);
}

function countCells(
  references: (BaseReferenceObject | undefined)[],
  areaOf: (reference: BaseReferenceObject) => Area,
): number {
  const areas = references.filter((reference) => reference !== undefined).map(areaOf);
  return areas.reduce((count, area) => count + heightOf(area) * widthOf(area), 0);
}

/** Undefined for an argument that was left out. */
function gridOf(argument: BaseValueObject | undefined): Value[][] | undefined {
  if (!argument) return undefined;
  const reference = asReference(argument);
  if (reference)
    return mapArea(reference.getRangePosition(), (row, column) => valueOf(reference.getCellData(row, column)));
  if (argument.isArray()) return (argument as ArrayValueObject).getArrayValue().map((row) => row.map(computedValueOf));
  return argument.isNull() ? undefined : [[computedValueOf(argument)]];
}

function computedValueOf(computed: Nullable<BaseValueObject>): Value {
  if (!computed || computed.isNull()) return null;
  return computed.isError() ? { code: String(computed.getValue()) } : computed.getValue();
}

/** Text stays text, however it looks. Excel shows null, and so NaN and Infinity, as 0. */
function valueObjectOf(value: unknown): BaseValueObject {
  if (typeof value === "string") return StringValueObject.create(value);
  if (typeof value === "boolean") return BooleanValueObject.create(value);
  if (typeof value === "number" || value === null) return NumberValueObject.create(value ?? 0);
  return ErrorValueObject.create("#VALUE!" as ErrorType);
}
