import { usePlayground } from "./support/hooks";
import { until } from "./support/playground";
import { useProbe } from "./support/probe";

const openPlayground = usePlayground();
const open = (modes = {}) => openPlayground({ prepare: useProbe, modes });

/** Runs a batch in the pane, and gives what it loaded, or its error's code. */
function run(excel, batch, options = {}) {
  return excel.pane.evaluate(`Excel.run(${JSON.stringify(options)}, async (context) => {
    const loaded = await (${batch})(context.workbook, context.workbook.worksheets.getActiveWorksheet());
    await context.sync();
    return loaded === undefined ? "done" : JSON.parse(JSON.stringify(loaded));
  }).catch((error) => error.code)`);
}

test("an API that the host lacks fails in the add-in and shows on the page", async () => {
  const excel = await open();
  expect(await run(excel, (_, sheet) => void sheet.charts.add("Pie", sheet.getRange("A1")))).toBe("NotImplemented");
  expect(await run(excel, (_, sheet) => sheet.getRange("A1").load("hyperlink"))).toBe("NotImplemented");
  expect(await run(excel, (_, sheet) => void (sheet.tabColor = "red"))).toBe("NotImplemented");
  expect(await run(excel, (_, sheet) => void sheet.onFormatChanged.add(async () => {}))).toBe("NotImplemented");

  await excel.page.getByRole("alert").getByText("The playground does not implement Worksheet.charts.").waitFor();
  expect(await excel.takeFaults()).toHaveLength(4);
});

test("written strings are read as typed, unless an apostrophe protects them", async () => {
  const excel = await open();
  await excel.enter("H1", "kept");
  const range = await run(excel, (_, sheet) => {
    const cells = sheet.getRange("A1:H1");
    cells.values = [["'=1+1", "=1+1", "'007", "007", "-A2", "''tis", "", null]];
    return cells.load("values,formulas");
  });
  expect(range).toEqual({
    values: [["=1+1", 2, "007", 7, 0, "'tis", "", "kept"]],
    formulas: [["=1+1", "=1+1", "007", 7, "=-A2", "'tis", "", "kept"]],
  });
  expect(await excel.sheetFormulas("Sheet1")).toEqual({ B1: "=1+1", E1: "=-A2" });
  expect(await run(excel, (_, sheet) => void (sheet.getRange("A1:B2").values = [[1, 2, 3]]))).toBe("InvalidArgument");
});

test("ranges find used cells, regions, spills and the selection", async () => {
  const excel = await open();
  await excel.addSheet("It's 2", [[], [null, "a", "b"], [null, 1, 2], [null, null, null, 3], [], [null, "far"]]);
  await excel.enter("G2", "=ECHO(B2:C3)");
  await excel.settled();
  await excel.select("B:C", "E5:F6", "8:9");
  const addresses = await run(excel, (workbook, sheet) =>
    [
      sheet.getUsedRangeOrNullObject(true),
      sheet.getRange("B:C").getUsedRangeOrNullObject(true),
      sheet.getRange("B2").getSurroundingRegion(),
      sheet.getRange("H3").getSpillParentOrNullObject(),
      workbook.getSelectedRanges().areas,
    ].map((each) => each.load("address")),
  );
  const on = (address) => ({ address: `'It''s 2'!${address}` });
  expect(addresses).toEqual([
    on("B2:H6"),
    on("B2:C6"),
    on("B2:D4"),
    on("G2"),
    { items: ["B:C", "E5:F6", "8:9"].map(on) },
  ]);

  expect(await run(excel, (workbook) => workbook.getSelectedRange().load("address"))).toBe("InvalidSelection");
  expect(await run(excel, (_, sheet) => sheet.getRange("B:C").load("values"))).toEqual({ values: null });
  expect(await run(excel, (_, sheet) => sheet.getRange("H3").load("values,formulas"))).toEqual({
    values: [[2]],
    formulas: [[""]],
  });
  await run(excel, (_, sheet) => sheet.getRange("B:B").clear("Contents"));
  expect(await excel.values("B2:C2")).toEqual([["", "b"]]);
});

test("formats and conditional formats are drawn", async () => {
  const excel = await open();
  await excel.setCells("A1", [["Plan"], ["Ada", "Chess"], ["Bo", "(not placed)"]]);
  await run(excel, (_, sheet) => {
    const title = sheet.getRange("A1");
    title.format.font.bold = true;
    title.format.fill.color = "#107c41";
    title.format.columnWidth = 90;
    title.numberFormat = "0.00";
    sheet.freezePanes.freezeRows(1);
    const { rule, format } = sheet.getRange("A2:B100000").conditionalFormats.add("Custom").custom;
    rule.formula = '=$B2="(not placed)"';
    format.fill.color = "#ffeeee";
  });
  expect(await excel.format("A1")).toMatchObject({
    bold: true,
    fill: "#107c41",
    columnWidth: 120,
    numberFormat: "0.00",
  });
  expect(await excel.frozenRows("Sheet1")).toBe(1);
  expect([(await excel.format("A2")).fill, (await excel.format("A3")).fill]).toEqual([undefined, "#ffeeee"]);
});

test("names and settings outlive the pane, and a name follows its cells", async () => {
  const excel = await open();
  await run(excel, (workbook) => {
    workbook.names.add("Ballots", workbook.worksheets.add("Data").getRange("B2:C5")).visible = false;
    workbook.settings.add("plan", { version: 1 });
  });
  await excel.reloadPane();
  await excel.insert("Data!1:2");
  await excel.renameSheet("Data", "New data");
  const named = (workbook) => workbook.names.getItem("Ballots").getRangeOrNullObject().load("address");
  expect(await run(excel, named)).toEqual({ address: "'New data'!B4:C7" });
  expect(await run(excel, (workbook) => workbook.settings.load("items/key,items/value"))).toEqual({
    items: [{ key: "plan", value: { version: 1 } }],
  });
  await excel.deleteSheet("New data");
  expect(await run(excel, named)).toEqual({});
});

test("a new column of a Table pushes aside what is in its way", async () => {
  const excel = await open();
  await excel.setCells("A1", [["Name"], ["Ada", "my note"]]);
  await excel.addTable("A1:A2", "People");
  await run(excel, (workbook) => void workbook.tables.getItem("People").columns.add(undefined, undefined, "Previous"));
  expect(await excel.tableAddress("People")).toBe("Sheet1!A1:B2");
  expect(await excel.sheetValues("Sheet1")).toEqual([
    ["Name", "Previous", ""],
    ["Ada", "", "my note"],
  ]);
});

test("edits, selections and deletions raise events, and recalculation does not", async () => {
  const excel = await open();
  await excel.setCells("A1", [[1, { formula: "=ECHO(A1)" }]]);
  await excel.addSheet("Other");
  await excel.activateSheet("Sheet1");
  await excel.settled();
  await run(excel, ({ worksheets }) => {
    globalThis.events = [];
    for (const name of ["onChanged", "onSelectionChanged", "onDeleted"]) {
      worksheets[name].add(async ({ type, address }) => void globalThis.events.push(`${type} ${address ?? ""}`.trim()));
    }
  });
  await excel.enter("A1", 2);
  await excel.settled();
  await excel.select("C3:D4");
  await excel.deleteSheet("Other");
  await until(async () =>
    expect(await excel.pane.evaluate("events")).toEqual([
      "WorksheetChanged A1",
      "WorksheetSelectionChanged C3:D4",
      "WorksheetDeleted",
    ]),
  );
});

test("Excel's refusals come with Excel's codes, and change nothing", async () => {
  const excel = await open();
  await excel.enter("A1", "mine");
  await excel.protectSheet("Sheet1");
  expect(await run(excel, (_, sheet) => void (sheet.getRange("A1").values = [[1]]))).toBe("AccessDenied");
  expect(await run(excel, (_, sheet) => sheet.protection.load("protected"))).toEqual({ protected: true });
  expect(await run(excel, ({ worksheets }) => worksheets.getItem("Gone").load("name"))).toBe("ItemNotFound");
  expect(await run(excel, ({ worksheets }) => worksheets.add("SHEET1"))).toBe("ItemAlreadyExists");
  expect(await run(excel, ({ worksheets }) => worksheets.add("a/b"))).toBe("InvalidArgument");
  await excel.protectWorkbook();
  expect(await run(excel, ({ worksheets }) => worksheets.add("Plan"))).toBe("AccessDenied");
  expect(await excel.sheetNames()).toEqual(["Sheet1"]);
  expect(await excel.sheetValues("Sheet1")).toEqual([["mine"]]);
});

test("while a cell is being edited a batch fails, or waits if it asked to", async () => {
  const excel = await open();
  const read = (_, sheet) => sheet.getRange("B2").load("values");
  await excel.type("B2", "typing", null);
  const delayed = run(excel, read, { delayForCellEdit: true });
  expect(await run(excel, read)).toBe("InvalidOperationInCellEditMode");
  await excel.page.keyboard.press("Enter");
  expect(await delayed).toEqual({ values: [["typing"]] });

  await excel.setModes({ editing: true });
  expect(await run(excel, read)).toBe("InvalidOperationInCellEditMode");
});

test("an old Excel lacks the newer APIs, and the theme is the host's", async () => {
  const excel = await open({ excelApi: "1.9", theme: "dark" });
  expect(await excel.pane.evaluate('Office.context.requirements.isSetSupported("ExcelApi", "1.12")')).toBe(false);
  expect(await run(excel, (_, sheet) => sheet.getRange("A1").getSpillParentOrNullObject())).toBe("ApiNotFound");
  expect(await excel.pane.evaluate("Office.context.officeTheme.bodyBackgroundColor")).toBe("#262626");
});

test("a 1,200 × 1,200 sheet is too much for one batch, and can be read in parts", async () => {
  const excel = await open();
  const line = (row) => Array.from({ length: 1200 }, (_, column) => 1000 + row + column);
  await excel.addSheet(
    "Rents",
    Array.from({ length: 1200 }, (_, row) => line(row)),
  );
  expect(await run(excel, (_, sheet) => sheet.getUsedRange(true).load("address"))).toEqual({
    address: "Rents!A1:ATD1200",
  });
  expect(await run(excel, (_, sheet) => sheet.getUsedRange(true).load("values"))).toBe(
    "ResponsePayloadSizeLimitExceeded",
  );
  expect(await run(excel, (_, sheet) => sheet.getRangeByIndexes(1198, 0, 2, 1200).load("values"))).toEqual({
    values: [line(1198), line(1199)],
  });

  const writeTooMuch = (_, sheet) => void (sheet.getRange("A1:A200").values = Array(200).fill(["x".repeat(30_000)]));
  expect(await run(excel, writeTooMuch)).toBe("RequestPayloadSizeLimitExceeded");
  expect(await excel.values("A1")).toEqual([[1000]]);
});
