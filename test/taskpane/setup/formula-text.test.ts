import fc from "fast-check";
import { parseFormula, rewriteFormula, writeFormula } from "../../../taskpane/setup/formula-text";
import { setupOf, tableSource } from "../../../taskpane/setup/setup";

const range = (sheet, rows = 20, columns = 6) => ({ kind: "range", area: { sheet, row: 0, column: 0, rows, columns } });
const value = (each) => ({ kind: "value", value: each });

test("a Table is referred to by name, with its header", () => {
  const setup = { ...setupOf("JOBASSIGN", [tableSource("Table1"), value(17)]), options: value("goal=fair") };
  expect(writeFormula(setup, "plan", "Plan")).toBe('=JOBASSIGN(Table1[[#Headers],[#Data]],17,"plan","goal=fair")');
});

test("an argument that is left out keeps its place", () => {
  expect(writeFormula(setupOf("PIGSALES", [range("Mum's farm")]), "moves", "Plan")).toBe(
    `=PIGSALES('Mum''s farm'!$A$1:$F$20,,"moves")`,
  );
});

test("long options are split into texts of at most 255 characters, never inside a quote or an emoji", () => {
  const options = `name column=${'"😀x'.repeat(300)}`;
  const formula = writeFormula({ ...setupOf("JOBASSIGN", [range("A")]), options: value(options) }, "plan", "A");
  const literals = formula.match(/"(?:[^"]|"")*"/g);
  expect(literals.length).toBeGreaterThan(5);
  for (const literal of literals) expect(literal.length - 2).toBeLessThanOrEqual(255);
  expect(literals.every((literal) => literal.isWellFormed())).toBe(true);
  expect(parseFormula(formula, "A").setup.options).toEqual(value(options));
});

test("any setup is read back from its formula as it was", () => {
  const sheet = fc.stringMatching(/^[a-zA-Zé"(),;!#& 1'-]{0,8}[a-z1]$/).filter((name) => !name.startsWith("'"));
  const source = fc.oneof(
    fc
      .tuple(sheet, fc.integer({ min: 1, max: 1_048_576 }), fc.integer({ min: 1, max: 16_384 }))
      .map((args) => range(...args)),
    fc.constantFrom(tableSource("Answers_2"), { kind: "name", name: "Seats" }, { kind: "none" }),
    fc.oneof(fc.string({ minLength: 1, maxLength: 600, size: "max" }), fc.nat()).map(value),
  );
  fc.assert(
    fc.property(source, source, source, sheet, (first, second, options, here) => {
      const setup = { formula: "COURSEASSIGN", data: [first, second], options };
      expect(parseFormula(writeFormula(setup, "roster", here), here)).toMatchObject({ setup, show: '"roster"' });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a formula typed by hand is understood, and keeps what surrounds it when its settings change", () => {
  const call = parseFormula('=IFERROR(SORT(jobassign( A:F , Jobs[#All], H1 ), 2), "JOBASSIGN(")', "Data");
  expect(call.setup.data).toEqual([range("Data", 1_048_576), { kind: "table", name: "Jobs", part: "[#All]" }]);
  expect(rewriteFormula(call, { ...call.setup, options: value("seed=7") }, "Data")).toBe(
    '=IFERROR(SORT(JOBASSIGN($A:$F,Jobs[#All],H1,"seed=7"), 2), "JOBASSIGN(")',
  );
});

test("MAXFLOW has three arguments before its view", () => {
  expect(parseFormula('=MAXFLOW(A1:F20,"Plant","Market","cut")', "Data")).toMatchObject({
    setup: { data: [range("Data"), value("Plant"), value("Market")] },
    show: '"cut"',
  });
});

test.each(['=JOBASSIGN(FILTER(A1:F9,A1:A9<>""),3)', "=JOBASSIGN(A1:F9,{1,2})", '=JOBASSIGN(A1:F9,3,,"seed="&H1)'])(
  "%s is ours, but has no settings that the pane could keep",
  (formula) => {
    expect(parseFormula(formula, "Data")).toMatchObject({ setup: undefined, broken: false });
  },
);

test("a formula whose sheet was deleted is known to be broken", () => {
  expect(parseFormula("=JOBASSIGN(#REF!$A$1:$F$9,3)", "Data")).toMatchObject({ setup: undefined, broken: true });
});

test.each([17, "JOBASSIGN(A1:B2)", '="JOBASSIGN(A1:B2)"', "=MY.JOBASSIGN(A1:B2)", "=SUM('JOBASSIGN(1)'!A1)"])(
  "%s is not one of our formulas",
  (content) => {
    expect(parseFormula(content, "Data")).toBeUndefined();
  },
);
