/** What docs/recipes.md promises. */

import { COURSEASSIGN, JOBASSIGN, SCOREASSIGN } from "../../src";
import type { Rows } from "../../src/views/rows";

/** A generous range, as in the recipes: the table, then empty columns and rows. */
function range(...lines: string[]) {
  const cellsOf = (line = "") => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell));
  return Array.from({ length: 50 }, (_, row) =>
    Array.from({ length: 10 }, (_, column) => cellsOf(lines[row])[column] ?? ""),
  );
}

const placesIn = (plan: Rows) => plan.slice(1, -1).map(([, place]) => place);
const oneSeatEach = range("Place,Capacity", "Chess,1", "Drama,1", "Lab,1", "Pottery,1");

describe("keeping last week's plan", () => {
  const lastWeek = (header: string, ...more: string[]) =>
    range(`Student,Choice 1,Choice 2,${header}`, "Ada,Chess,Drama,Drama", "Bo,Drama,Chess,Chess", ...more);

  test("gives way to points by default, and holds under moves=fewest", () => {
    expect(placesIn(JOBASSIGN(lastWeek("Previous"), oneSeatEach))).toEqual(["Chess", "Drama"]);
    expect(placesIn(JOBASSIGN(lastWeek("Previous"), oneSeatEach, "plan", "moves=fewest"))).toEqual(["Drama", "Chess"]);
  });

  test.each(["Previous", "Pin"])("takes a pasted column with (not placed) in it as %s", (header) => {
    const students = lastWeek(header, "Cy,Chess,Drama,(not placed)");
    expect(placesIn(JOBASSIGN(students, oneSeatEach, "plan", "moves=fewest"))).toEqual([
      "Drama",
      "Chess",
      "(not placed)",
    ]);
  });

  test("moves someone to place a newcomer, unless the column is called Pin", () => {
    const planWith = (header: string) =>
      JOBASSIGN(
        range(`Student,Choice 1,Choice 2,${header}`, "Ada,Chess,Lab,Chess", "Bo,Chess"),
        oneSeatEach,
        "plan",
        "moves=fewest",
      );
    expect(placesIn(planWith("Previous"))).toEqual(["Lab", "Chess"]);
    expect(placesIn(planWith("Pin"))).toEqual(["Chess", "(not placed)"]);
  });
});

describe("the goals", () => {
  const HEADER = "Student,Choice 1,Choice 2,Choice 3,Choice 4";
  const students = range(HEADER, "Ada,Chess,Drama", "Bo,Drama,Lab", "Cy,Chess,,Drama,Pottery", "Di,Lab,Pottery");
  const countsUnder = (options: string) =>
    JOBASSIGN(students, oneSeatEach, "summary", options)
      .filter(([label]) => String(label).startsWith("Choice"))
      .map(([, count]) => count);

  test("goal=fair avoids a fourth choice that goal=first and steep points accept", () => {
    expect(countsUnder("goal=fair")).toEqual([1, 3, 0, 0]);
    expect(countsUnder("goal=first")).toEqual([3, 0, 0, 1]);
    expect(countsUnder("points=10 6 3 1")).toEqual([3, 0, 0, 1]);
  });

  test("reading three choices leaves someone out rather than give a fourth", () => {
    const alike = range(HEADER, ...["Ada", "Bo", "Cy", "Di"].map((name) => `${name},Chess,Drama,Lab,Pottery`));
    const plan = JOBASSIGN(alike, oneSeatEach, "plan", "choice columns=Choice 1:Choice 3");
    expect(placesIn(plan).sort()).toEqual(["(not placed)", "Chess", "Drama", "Lab"]);
  });

  test("best=low finds the least travel, and with goal=fair the shortest longest journey", () => {
    const minutes = range("Student,Chess,Drama,Lab,Pottery", "Ada,5,25,x,x", "Bo,25,40,x,x");
    expect(placesIn(SCOREASSIGN(minutes, oneSeatEach, "plan", "best=low"))).toEqual(["Chess", "Drama"]);
    expect(placesIn(SCOREASSIGN(minutes, oneSeatEach, "plan", "best=low; goal=fair"))).toEqual(["Drama", "Chess"]);
  });
});

test("a pin holds for an unlisted place, and a veto beats a first choice", () => {
  const students = range("Student,Choice 1,Choice 2,Pin,Veto", "Ada,Chess,Drama,Lab", "Bo,Lab,Chess,,Lab");
  expect(placesIn(JOBASSIGN(students, 5))).toEqual(["Lab", "Chess"]);
});

test("a Min that too few listed names them, and is met by unlisted=allow or dropped by closing the place", () => {
  const students = range("Student,Choice 1,Choice 2", "Ada,Pottery,Chess", "Bo,Chess,Pottery", "Cy,Chess");
  const places = (pottery: string) => range("Place,Capacity,Min", pottery, "Chess,20");
  expect(() => JOBASSIGN(students, places("Pottery,12,3"))).toThrow(
    /Pottery needs at least 3 .*Ada and Bo.*unlisted=allow/,
  );
  expect(placesIn(JOBASSIGN(students, places("Pottery,12,3"), "plan", "unlisted=allow"))).toEqual([
    "Pottery",
    "Pottery",
    "Pottery",
  ]);
  expect(placesIn(JOBASSIGN(students, places("Pottery,0")))).toEqual(["Chess", "Chess", "Chess"]);
});

test("a supervisor's projects take four people between them", () => {
  const students = range(
    "Student,Choice 1,Choice 2,Choice 3",
    ...[..."ABCDEF"].map((name) => `${name},Bees,Soil,Tides`),
  );
  const places = range("Place,Capacity,Group,Group capacity", "Bees,3,Dr Okafor,4", "Soil,3,Dr Okafor,4", "Tides,2");
  expect(placesIn(JOBASSIGN(students, places)).sort()).toEqual(["Bees", "Bees", "Bees", "Soil", "Tides", "Tides"]);
});

test("two courses each never share a slot, and a Max column overrides the option", () => {
  const students = range(
    "Student,Choice 1,Choice 2,Choice 3,Max",
    "Ada,Chess,Drama,Pottery",
    "Bo,Drama,Chess,Pottery,1",
  );
  const places = range("Place,Capacity,Slot", "Chess,20,Monday", "Drama,15,Monday", "Pottery,12,Friday");
  expect(placesIn(COURSEASSIGN(students, places, "plan", "max=2"))).toEqual(["Chess; Pottery", "Drama"]);
});

test("under seniority=strict a senior's first choice comes before placing a junior", () => {
  const students = range("Student,Year,Choice 1,Choice 2", "Ada,2,Chess,Drama", "Bo,1,Chess");
  expect(placesIn(JOBASSIGN(students, oneSeatEach))).toEqual(["Drama", "Chess"]);
  expect(placesIn(JOBASSIGN(students, oneSeatEach, "plan", "seniority=strict"))).toEqual(["Chess", "(not placed)"]);
});

test("unlisted=allow gives a free seat that is not vetoed to someone who listed nothing", () => {
  const students = range("Student,Choice 1,Veto", "Ada,Chess", "Bo,,Drama; Lab");
  expect(JOBASSIGN(students, oneSeatEach, "plan", "unlisted=allow")[2]).toEqual(["Bo", "Pottery", "(not listed)", 0]);
});

test("balance=yes splits people who do not mind evenly", () => {
  const scores = range("Student,Chess,Drama", ...[..."ABCDEFGHIJ"].map((name) => `${name},70,70`));
  for (let seed = 0; seed < 5; seed++) {
    expect(SCOREASSIGN(scores, 10, "places", `balance=yes; seed=${seed}`).map((row) => row[2])).toEqual([
      "Filled",
      5,
      5,
    ]);
  }
});

test("places shows where a seat helps, and why says who would have to move", () => {
  const students = range("Student,Choice 1,Choice 2,Choice 3", "Ada,Chess,Drama", "Bo,Chess,,Lab");
  expect(JOBASSIGN(students, oneSeatEach, "places").map((row) => row[6])).toEqual(["Extra points", 1, 0, 0, 0]);
  const [, row] = JOBASSIGN(students, oneSeatEach, "why", "person=Ada");
  expect(row).toEqual(["Ada", "Drama", "Chess", 1, 0, expect.stringContaining("Bo would move from Chess to Lab")]);
});
