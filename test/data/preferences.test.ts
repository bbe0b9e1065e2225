import { run } from "../../src/cli/program";
import { COURSEASSIGN, JOBASSIGN, SCOREASSIGN } from "../../src";
import { dataPath, tableOf } from "./public-data";

async function printedBy(...args: string[]) {
  let printed = "";
  const print = (text: string) => void (printed += text);
  expect(await run(args, { input: () => process.stdin, print, warn: print })).toBe(0);
  return printed.trim();
}

describe("Cornell's seminar ballots, with 17 seats in each seminar", () => {
  const FILE = "cornell-seminars/s21_fws_ballots.csv";
  const ballots = tableOf(FILE);
  const summaryOf = (options = "") => Object.fromEntries(JOBASSIGN(ballots, 17, "summary", options));
  const choiceCounts = (options: string) => {
    const summary = summaryOf(options);
    return [1, 2, 3, 4, 5].map((rank) => summary[`Choice ${rank}`]);
  };

  test("place all 2,285 students for 9621 points, which is the published sum of ranks of 4089", () => {
    expect(summaryOf()).toMatchObject({ Total: 9621, Placed: 2285, "Not placed": 0 });
    const [, ...rows] = JOBASSIGN(ballots, 17, "plan", "totals=no");
    expect(rows.reduce((ranks, [, , rank]) => ranks + Number(rank), 0)).toBe(4089);
  });

  test("give the same total on the command line", async () => {
    expect(await printedBy("JOBASSIGN", dataPath(FILE), "17", "--show", "total")).toBe("9621");
  });

  test("give nobody a fifth choice under goal=fair", () => {
    expect(choiceCounts("goal=fair")).toEqual([950, 795, 438, 102, 0]);
  });

  test("give 1,365 first choices under goal=first", () => {
    expect(choiceCounts("goal=first")).toEqual([1365, 326, 200, 186, 208]);
  });

  test("cannot give every seminar two students, since only one listed seminar 1", () => {
    const [, ...places] = JOBASSIGN(ballots, 17, "places");
    const seminars = [["Seminar", "Capacity", "Min"], ...places.map(([seminar]) => [seminar, 17, 2])];
    const [[student]] = ballots.slice(1).filter((row) => row.slice(1).map(Number).includes(1));
    expect(() => JOBASSIGN(ballots, seminars)).toThrow(new RegExp(`\\b1 needs at least 2 .*only .*\\b${student}\\b`));
  });

  test("fill 2,354 seats as COURSEASSIGN", () => {
    expect(COURSEASSIGN(ballots, 17, "total")).toEqual([[2354]]);
  });

  test("give everyone the same seminar when the rows are reversed", () => {
    const planOf = (table: unknown[][]) => JOBASSIGN(table, 17, "plan", "totals=no").slice(1);
    expect(planOf([ballots[0], ...ballots.slice(1).reverse()]).reverse()).toEqual(planOf(ballots));
  });

  test("lose what why says when a student is pinned to their first choice", () => {
    const [, ...rows] = JOBASSIGN(ballots, 17, "why");
    expect(rows).toHaveLength(2285 - Number(summaryOf()["Choice 1"]));
    for (const [student, , wanted, cost, placedLost] of rows.filter((_, index) => index % 80 === 0)) {
      const pinned = ballots.map((row, index) => [...row, index === 0 ? "Pin" : row[0] === student ? wanted : ""]);
      const { Total, Placed } = Object.fromEntries(JOBASSIGN(pinned, 17, "summary"));
      expect([student, 9621 - Total, 2285 - Placed]).toEqual([student, cost, placedLost]);
    }
  });

  test("gain what places says when a seminar has one more seat", () => {
    const [, ...rows] = JOBASSIGN(ballots, 17, "places");
    for (const [larger, , , , , , extraPoints] of rows.filter((_, index) => index % 10 === 0)) {
      const seminars = [["Seminar", "Capacity"], ...rows.map(([seminar]) => [seminar, seminar === larger ? 18 : 17])];
      expect([larger, JOBASSIGN(ballots, seminars, "total")]).toEqual([larger, [[9621 + Number(extraPoints)]]]);
    }
  });
});

describe("WPI's project centres", () => {
  const [STUDENTS, CENTRES, CAPACITIES] = ["student_preference", "project_preference", "project_capacity"].map(
    (name) => `wpi-project-centers/${name}.csv`,
  );
  const summaryOf = (file: string) => Object.fromEntries(SCOREASSIGN(tableOf(file), tableOf(CAPACITIES), "summary"));

  test("place all 928 students for 906.5 by the students' scores", () => {
    expect(summaryOf(STUDENTS)).toMatchObject({ Total: 906.5, Placed: 928, "Not placed": 0 });
  });

  test("give the same total on the command line", async () => {
    expect(await printedBy("SCOREASSIGN", dataPath(STUDENTS), dataPath(CAPACITIES), "--show", "total")).toBe("906.5");
  });

  test("reach 510.7598 by the centres' scores", () => {
    expect(summaryOf(CENTRES)).toMatchObject({ Total: expect.closeTo(510.7598, 4), Placed: 928 });
  });
});

describe("the theme week, in French", () => {
  const summaryOf = (options = "") =>
    Object.fromEntries(
      JOBASSIGN(tableOf("theme-week/eleves.csv"), tableOf("theme-week/sujets.csv"), "summary", options),
    );

  test("places 45 pupils for 121, and does not take attribue for a choice", () => {
    expect(summaryOf()).toMatchObject({ Total: 121, Placed: 45 });
  });

  test("places 47 for 118 with attribue as Pin and c_min as Min", () => {
    expect(summaryOf("pin column=attribue; min column=c_min")).toMatchObject({ Total: 118, Placed: 47 });
  });
});

describe("projects with supervisors", () => {
  const [students, projects, supervisors] = ["students", "projects", "supervisors"].map((name) =>
    tableOf(`project-supervisors/${name}.csv`),
  );

  test("place 97 students for 2406, and do not take rank for a choice", () => {
    expect(Object.fromEntries(JOBASSIGN(students, projects, "summary"))).toMatchObject({ Total: 2406, Placed: 97 });
  });

  test("place 97 for 2358 with each supervisor's capacity as Group capacity", () => {
    const limits = new Map(supervisors.map(([name, capacity]) => [name, capacity]));
    const grouped = projects.map((row, index) => [...row, index === 0 ? "Group capacity" : limits.get(row[2])]);
    const summary = Object.fromEntries(JOBASSIGN(students, grouped, "summary", "group column=supervisor"));
    expect(summary).toMatchObject({ Total: 2358, Placed: 97 });
  });
});
