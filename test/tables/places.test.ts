import { facts, grid, padded, reading, saying, transposed, understood } from "./support";

const PEOPLE = "Student|Choice 1|Choice 2\nAda|Chess|Drama\nBo|Drama|";
const PLACES = "Job|Capacity\nChess|1\nDrama|2";
const EXPECTED = {
  faults: [],
  wishes: { Ada: { Chess: 1, Drama: 2 }, Bo: { Drama: 1 } },
  amounts: { Chess: 1, Drama: 2 },
};
const beside = (left, right) =>
  padded([...grid(left), [], []], null).map((row, at) => [...row, null, ...(grid(right)[at] ?? [])]);
const jobs = (...given) => {
  const { faults, wishes, amounts } = understood("JOBASSIGN", ...given);
  return { faults, wishes, amounts };
};

test.each(
  Object.entries({
    "two tables": [PEOPLE, PLACES],
    "two tables, swapped": [PLACES, PEOPLE],
    "places beside": [beside(PEOPLE, PLACES)],
    "places to the left": [beside(PLACES, PEOPLE)],
    "places below": [`${PEOPLE}\n\n${PLACES}`],
    "places above": [`${PLACES}\n\n${PEOPLE}`],
    "titles and empty rows": [
      "Jobs\n\nJob|Capacity\nChess|1\n\nDrama|2\n\nWishes\nStudent|Choice 1|Choice 2\nAda|Chess|Drama\n\nBo|Drama",
    ],
    "no headers at all": ["Ada|Chess|Drama\nBo|Drama\n\nChess|1\nDrama|2"],
    "places above a matrix with an empty corner": [`${PLACES}\n\n|Chess|Drama\nAda|1|2\nBo||1`],
    "a Capacity row": ["Student|Chess|Drama\nAda|1|2\nBo||1\nCapacity|1|2"],
    "a Capacity row on top": ["Student|Chess|Drama\nSeats|1|2\n\nAda|1|2\nBo||1"],
    "a Capacity column, with people across": ["Job|Ada|Bo|Capacity\nChess|1||1\nDrama|2|1|2"],
    "a row of numbers for a matrix": ["Student|Chess|Drama\nAda|1|2\nBo||1", [[1, 2]]],
    "places along a row": [PEOPLE, transposed(grid(PLACES))],
    "places along a row, unlabelled": [PEOPLE, "Chess|Drama\n1|2"],
    "places with no header": [PEOPLE, "Chess|1\nDrama|2"],
    "places with a code, a teacher and a total": [
      PEOPLE,
      "No.|Teacher|Title|Max\n1|Lee|Chess|1\n2|Wu|Drama|2\nTotal|||3",
    ],
    "places with a room number": [PEOPLE, "Club|Room|Number of places\nChess|101|1\nDrama|102|2"],
    "swapped tables with no headers": ["Chess|1\nDrama|2", "Ada|Chess|Drama\nBo|Drama"],
    "places in French": [PEOPLE, "Atelier|Places\nChess|1\nDrama|2"],
    "places in another language": [PEOPLE, "Kerho|Paikkoja\nChess|1\nDrama|2"],
    "other case, spaces and numbers as text": [
      "Student|Choice 1|Choice 2\nAda|CHESS|\u00a0drama\nBo|Drama|n/a",
      [
        ["Job", "Capacity"],
        ["Chess", " 1"],
        ["Drama", { basicValue: 2 }],
      ],
    ],
  }),
)("%s", (_, given) => expect(jobs(...given)).toEqual(EXPECTED));

test("one number, or none, goes for every place", () => {
  expect(understood("JOBASSIGN", PEOPLE, [[17]])).toMatchObject({ amounts: { Chess: 17, Drama: 17 }, notes: [] });
  expect(understood("JOBASSIGN", PEOPLE, "unlimited").amounts).toEqual({ Chess: Infinity, Drama: Infinity });
  expect(understood("JOBASSIGN", PEOPLE)).toMatchObject({
    amounts: { Chess: 1, Drama: 1 },
    notes: [saying("one seat")],
  });
  expect(understood("JOBASSIGN", PEOPLE, [[null]])).toMatchObject({
    amounts: { Chess: 0 },
    notes: [saying("blank or 0")],
  });
});

test("an empty row among the people does not start a second table", () => {
  expect(understood("SCOREASSIGN", "Student|Chess\nAda|3\n\nBo|5\nCy|4").names).toEqual(["Ada", "Bo", "Cy"]);
  expect(understood("JOBASSIGN", "Student|Choice 1|Choice 2\n1|2|3\n2|3|1\n\n3|1\n4|2").names).toEqual([1, 2, 3, 4]);
});

test.each([
  ["a misspelt choice", "Student|Choice 1\nAda|Dramma\nBo|Chess", PLACES, ["Students!B2", '"Dramma"', 'mean "Drama"']],
  ["a misspelt header", "Student|Chess|Dramma\nAda|1|2", PLACES, ["Students!C1", 'mean "Drama"']],
  ["a name on two rows", `${PEOPLE}\nada|Drama`, PLACES, ["Students!A4", "Students!A2", "duplicates"]],
  ["a place on two rows", PEOPLE, `${PLACES}\nchess|4`, ["Places!A4", "Places!A2"]],
  ...["-1", "2.5", "many"].map((bad) => [
    `a capacity of ${bad}`,
    PEOPLE,
    `Job|Capacity\nChess|${bad}\nDrama|1`,
    ["Places!B2", bad, "whole number", "unlimited"],
  ]),
  [
    "an error in a used column",
    [
      ["Student", "Choice 1"],
      ["Ada", { code: "#REF!" }],
      ["Bo", "Chess"],
    ],
    PLACES,
    ["Students!B2", "#REF!"],
  ],
  ["a header alone", "Student|Choice 1", PLACES, ["no rows", "Student, Choice 1"]],
  [
    "an empty range",
    [
      [null, null],
      [null, null],
    ],
    PLACES,
    ["empty", "Student, Choice 1"],
  ],
  ["a header alone in the second table", PEOPLE, "Job|Capacity", ["Job, Capacity"]],
  ["a calendar year", "Student|Year|Choice 1\nAda|2027|Chess", PLACES, ["Students!B2", "calendar"]],
  ["a capacity past 2^53", PEOPLE, 1e17, ["2^53"]],
  ["two tables that touch", `${PEOPLE}\n${PLACES}`, undefined, ["Students!B4", "empty row"]],
])("%s is a fault that says what to change", (_, first, second, parts) => {
  expect(understood("JOBASSIGN", first, second).faults).toEqual([saying(...parts)]);
});

test("all faults are found in one pass, and a list's replacement is the whole cell", () => {
  const { findings } = reading(
    "JOBASSIGN",
    [grid("Name|Year|Choices\nAda|x|Chess; Dramma;\nAda|1|Drama"), grid("Job|Capacity\nChess|-1\nDrama|1")],
    "gaol=fair",
  );
  const faults = findings.filter(({ kind }) => kind === "fault");
  expect(faults.map(({ address }) => address).sort()).toEqual([
    "",
    "Places!B2",
    "Students!A3",
    "Students!B2",
    "Students!C2",
  ]);
  expect(faults.find(({ replacement }) => replacement)).toMatchObject({
    replacement: "Chess; Drama;",
    position: { argument: 0, row: 1, column: 2 },
  });
});

test("findings past the first 500 are counted", () => {
  const rows = Array.from({ length: 2000 }, (_, at) => [`P${at}`, "Chess", `Nowhere ${at}`]);
  const faults = reading("JOBASSIGN", [[["Name", "Choice 1", "Choice 2"], ...rows], grid(PLACES)]).findings.filter(
    ({ kind }) => kind === "fault",
  );
  expect([faults.length, faults[500].count]).toEqual([501, 1500]);
});

test("more than 10 million cells are refused unread", () => {
  const row = new Array(1001).fill(1);
  expect(facts(reading("SCOREASSIGN", [new Array(10_000).fill(row), 1])).faults).toEqual([saying("10 million")]);
});

test("look-alike names with no table of places are two places and a note, but numbered ones are not noted", () => {
  expect(understood("JOBASSIGN", "Name|Choice 1\nAda|Robotics\nBo|Robotcs", 1).notes).toEqual([
    saying("Robotcs", "Robotics"),
  ]);
  expect(
    understood(
      "JOBASSIGN",
      "Name|Choice 1|Choice 2|Choice 3\nAda|Studio 1|Studio A|North depot\nBo|Studio 2|Studio B|South depot",
      1,
    ).notes,
  ).toEqual([]);
});

test("a blank capacity closes a place, with a note", () => {
  expect(understood("JOBASSIGN", PEOPLE, "Job|Capacity\nChess|\nDrama|2")).toMatchObject({
    amounts: { Chess: 0 },
    notes: [saying("Places!B2", "Chess")],
  });
});

describe("a place called 0", () => {
  const places = grid("Job|Capacity\n0|1\n1|1\n2|1");
  const people = grid("Student|Choice 1|Choice 2\nAda|0|1\nBo|2|0");
  test("is what a 0 means", () => {
    expect(facts(reading("JOBASSIGN", [people, places])).wishes).toEqual({ Ada: { 0: 1, 1: 2 }, Bo: { 2: 1, 0: 2 } });
  });
  test.each([[[0, 0, 0]], [["Cy", 0, 0]]])("is put to the user beside the row %j", (row) => {
    expect(facts(reading("JOBASSIGN", [[...people, row], places])).faults).toEqual([
      saying("Students!B2", "blank cell"),
    ]);
  });
});

test("pasted contest text is read by line or by cell, and refused where its counts do not fit", () => {
  const lines = ["3 3", "3 1 10", "2 1 2 2", "2 1 3 3", "1 2 6"];
  const cells = lines.map((line) => line.split(" ").map(Number));
  for (const pasted of [
    lines.map((line) => [line]),
    cells,
    cells.flat().map((number) => [number]),
    [cells.flat()],
    lines.join("\n"),
  ]) {
    expect(facts(reading("PIGSALES", [pasted])).wishes).toEqual({ 1: [1, 2], 2: [1, 3], 3: [2] });
  }
  expect(understood("PIGSALES", cells).own).toEqual({ 1: 2, 2: 3, 3: 6 });
  expect(facts(reading("PIGSALES", [cells.slice(0, 3)])).faults).toHaveLength(1);
});

describe("a row of a matrix whose label could be a rule or a person", () => {
  const HEAD = "Name|Chess|Drama\nAda|5|9\n";
  const SEATS = "Place|Capacity\nChess|2\nDrama|2";

  test.each(["Cap", "Spot", "Space"])("%s is a person where the capacities are given elsewhere", (name) => {
    for (const second of [SEATS, 2]) {
      const { names, notes } = understood("SCOREASSIGN", `${HEAD}${name}|7|3`, second);
      expect(names).toEqual(["Ada", name]);
      expect(notes).toEqual([saying("A3", name, "a person, not")]);
    }
  });

  test("among the people it is a person", () => {
    expect(understood("SCOREASSIGN", `${HEAD}Cap|7|3\nBo|4|8`).names).toEqual(["Ada", "Cap", "Bo"]);
  });

  test("at the end of a matrix with no other capacities it is the rule, with a note that an option ends", () => {
    const { amounts, notes } = understood("SCOREASSIGN", `${HEAD}Cap|7|3`);
    expect(amounts).toEqual({ Chess: 7, Drama: 3 });
    expect(notes).toEqual([saying("A3", "capacity, not as a person")]);
    expect(understood("SCOREASSIGN", `${HEAD}Cap|7|3`, undefined, "capacity column=Cap").notes).toEqual([]);
  });
});

test("with no table of places, a name that its own comma cuts in two gets a note", () => {
  const lists = (art) => `Name|Choices\nAda|Chess, ${art}\nBo|${art}, Chess\nCy|Chess`;
  expect(understood("JOBASSIGN", lists("Art, Design"), 2).notes).toEqual([saying("B2", "Art", "Design", "together")]);
  expect(understood("JOBASSIGN", `${lists("Art, Design")}\nDi|Design`, 2).notes).toEqual([]);
});
