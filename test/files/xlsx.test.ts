import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFile } from "../../src/files/read";
import { readXlsx } from "../../src/files/read-xlsx";
import { writeXlsx } from "../../src/files/write";

const SHEET = "xl/worksheets/sheet1.xml";
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="#,##0.00 &quot;days&quot;"/></numFmts><cellXfs>
  ${[0, 14, 22, 20, 164, 46].map((format) => `<xf numFmtId="${format}"/>`).join("")}</cellXfs></styleSheet>`;

/** A workbook whose one sheet is written by hand, as other programs write them. */
function workbook(rows, { before = "", after = "", edit = () => {} } = {}) {
  const parts = unzipSync(writeXlsx([{ name: "Data", rows: [["a"]] }]));
  parts[SHEET] = strToU8(`<worksheet>${before}<sheetData>${rows}</sheetData>${after}</worksheet>`);
  parts["xl/styles.xml"] = strToU8(STYLES);
  edit(parts);
  return zipSync(parts, { level: 1 });
}

const firstSheet = (bytes) => readFile(bytes, "b.xlsx")[0];
const oneCell = '<row r="1"><c r="A1"><v>1</v></c></row>';

describe("reading", () => {
  test("rows start at A1, wherever the table does", () => {
    const rows = '<row r="2"><c r="C2" t="inlineStr"><is><t>007</t></is></c><c r="E2" t="b"><v>1</v></c></row>';
    expect(firstSheet(workbook(rows)).rows).toEqual([[], [null, null, "007", null, true]]);
  });

  test("errors stay errors, and formulas give their saved values", () => {
    const cells = '<c r="A1" t="e"><v>#REF!</v></c><c r="B1"><f>1+1</f><v>2</v></c><c r="C1" t="e"><v>#SPILL!</v></c>';
    expect(firstSheet(workbook(`<row r="1">${cells}</row>`))).toMatchObject({
      rows: [[{ code: "#REF!" }, 2, { code: "#VALUE!" }]],
      formulas: [{ row: 0, column: 1, text: "1+1" }],
      notes: [],
    });
  });

  test("a formula that was never calculated is an error with a note, not 0", () => {
    const { rows, notes } = firstSheet(workbook('<row r="1"><c r="A1"><f>1+1</f><v/></c><c><f>2</f></c></row>'));
    expect(rows).toEqual([[{ code: "#N/A" }, { code: "#N/A" }]]);
    expect(notes).toEqual([expect.stringContaining("b.xlsx#Data!A1 and 1 more")]);
  });

  test("dates and times become ISO text, and other formats stay numbers", () => {
    const cells = [45000, 45000.5, 0.375, 12.5, 1.5].map((value, index) => `<c s="${index + 1}"><v>${value}</v></c>`);
    expect(firstSheet(workbook(`<row r="1">${cells.join("")}</row>`)).rows).toEqual([
      ["2023-03-15", "2023-03-15 12:00", "09:00", 12.5, 1.5],
    ]);
  });

  test("a sheet is found in any letter case, and a missing one lists the others", () => {
    const bytes = writeXlsx(["People", "Places"].map((name) => ({ name, rows: [[name]] })));
    expect(readXlsx(bytes, "b.xlsx", "PLACES")).toMatchObject([{ name: "Places", rows: [["Places"]] }]);
    expect(() => readXlsx(bytes, "b.xlsx", "Jobs")).toThrow('no sheet called "Jobs". Name one of "People", "Places".');
  });

  test("a chart's sheet is empty, and does not spoil the workbook", () => {
    const parts = unzipSync(writeXlsx(["Chart", "Data"].map((name) => ({ name, rows: [[name]] }))));
    const links = "xl/_rels/workbook.xml.rels";
    const linked = strFromU8(parts[links]).replace('worksheet" Target="worksheets', 'chartsheet" Target="chartsheets');
    parts[links] = strToU8(linked);
    parts["xl/chartsheets/sheet1.xml"] = strToU8('<chartsheet><drawing r:id="rId1"/></chartsheet>');
    delete parts[SHEET];
    expect(readFile(zipSync(parts), "b.xlsx").map(({ rows }) => rows)).toEqual([[], [["Data"]]]);
  });

  test.each([
    ["cut short", () => workbook(oneCell).slice(0, 500)],
    ["another kind of zip", () => zipSync({ "content.xml": strToU8("<a/>") })],
    ["without its sheet", () => workbook(oneCell, { edit: (parts) => delete parts[SHEET] })],
    ["with a text that it does not hold", () => workbook('<row r="1"><c r="A1" t="s"><v>9</v></c></row>')],
  ])("a file %s is refused", (_, make) => {
    expect(() => firstSheet(make())).toThrow("not an xlsx workbook, or it is damaged");
  });
});

describe("limits", () => {
  test("a range that is only claimed, by the sheet, a link or a format, costs nothing", () => {
    const claims = {
      before: '<dimension ref="A1:XFD1048576"/>',
      after: '<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
    };
    const formatted = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
    expect(firstSheet(workbook(oneCell + formatted, claims)).rows).toEqual([[1]]);
  });

  test("a stray value in the last cell is refused with the range that it makes", () => {
    const stray = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>';
    expect(() => firstSheet(workbook(oneCell + stray))).toThrow("b.xlsx#Data!A1:XFD1048576: there are more than 10");
  });

  test("a file that is huge when unpacked is refused, whether or not it says so", () => {
    const bytes = Buffer.from(workbook(oneCell, { edit: (parts) => (parts[SHEET] = new Uint8Array(101 * 2 ** 20)) }));
    expect(() => firstSheet(bytes)).toThrow("unpacks to more than 100 MB");
    // In the zip's directory, the unpacked size stands 22 bytes before the name.
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(SHEET) - 22);
    expect(() => firstSheet(bytes)).toThrow("damaged");
  });
});

describe("writing", () => {
  test("values read back the same, and text never becomes a formula", () => {
    const rows = [["=1+1", "007", "<b>&", " é\n李 ", "_x000D_"], [], [null, 0.1, false, { code: "#N/A" }]];
    const bytes = writeXlsx([{ name: "Plan", rows }]);
    expect(firstSheet(bytes).rows).toEqual(rows);
    expect(strFromU8(unzipSync(bytes)[SHEET])).not.toContain("<f");
  });

  test("a formula is saved with its spilled result", () => {
    const formulas = [{ row: 0, column: 1, text: 'JOBASSIGN(A1:A2,17,"summary")', spill: { rows: 2, columns: 2 } }];
    const rows = [
      ["Ada", "Total", 4],
      ["Bo", "Placed", 1],
    ];
    expect(firstSheet(writeXlsx([{ name: "Plan", rows, formulas }]))).toMatchObject({ rows, formulas });
  });

  test("sheets get names that Excel allows", () => {
    const names = ["a/b?", "Plan", "plan", "", "x".repeat(40), "x".repeat(41)];
    const sheets = readFile(writeXlsx(names.map((name) => ({ name, rows: [] }))), "b.xlsx");
    const expected = ["a b", "Plan", "plan (2)", "Sheet", "x".repeat(31), `${"x".repeat(27)} (2)`];
    expect(sheets.map(({ name }) => name)).toEqual(expected);
  });

  test("what Excel could not open is refused", () => {
    expect(() => writeXlsx([{ name: "Plan", rows: [["x".repeat(40_000)]] }])).toThrow("Plan!A1: the text has 40000");
    expect(() => writeXlsx([{ name: "Plan", rows: Array(1_048_577).fill([]) }])).toThrow("Write it as CSV");
  });
});
