import { listOf, Random } from "../../bench/inputs/random";
import { COURSEASSIGN, JOBASSIGN, SCOREASSIGN } from "../../src";
import type { Rows } from "../../src/views/rows";
import { ALLOCATION_FORMULAS, sum, type Case } from "../support/allocation/case";
import { forCases } from "../support/allocation/property";
import { SMALL } from "../support/allocation/random-case";
import { show, solvedPlan } from "../support/allocation/tables";

/** The same problem with its people, its places and each list in another order. */
function shuffledCase(problem: Case, random: Random): Case {
  const places = random.shuffled(problem.places);
  const moved = (place: number) => places.indexOf(problem.places[place]);
  const people = random.shuffled(problem.people).map((person) => ({
    ...person,
    wishes: new Map(random.shuffled([...person.wishes]).map(([place, wish]) => [moved(place), wish])),
    pins: person.pins.map(moved).reverse(),
    vetoes: person.vetoes.map(moved).reverse(),
    previous: person.previous.map(moved).reverse(),
  }));
  return { ...problem, people, places };
}

describe.each(ALLOCATION_FORMULAS)("%s", (formula) => {
  test("sorting the rows changes nobody's result, and no figure of places or why", () => {
    forCases(formula, SMALL, 80, (problem) => {
      const shuffled = shuffledCase(problem, new Random(problem.people.length));
      if (solvedPlan(problem) === undefined) return expect(solvedPlan(shuffled)).toBeUndefined();
      for (const [view, width] of [
        ["plan", 4],
        ["places", 7],
        ["why", 5],
      ] as const) {
        const rowsOf = (each: Case) =>
          show(each, view)
            .filter(([name]) => name !== "Total")
            .map((row) => row.slice(0, width).join())
            .sort();
        expect(rowsOf(shuffled)).toEqual(rowsOf(problem));
      }
    });
  });
});

describe("people with the same wishes", () => {
  const NAMES = ["Aaron", "Ab", "Ac", "Student 1", "Student 2", "Student 10", 7, "Zoë"];
  const places = [
    ["Place", "Capacity"],
    ["Chess", 1],
    ["Drama", 1],
    ["Pottery", 1],
  ];
  const choicesOf = (names: Rows[0]) => [
    ["Student", "Choice 1", "Choice 2", "Choice 3"],
    ...names.map((name) => [name, "Chess", "Drama", "Pottery"]),
  ];
  const scores = [["Student", "Chess", "Drama", "Pottery"], ...NAMES.map((name) => [name, 90, 50, 50])];
  const DRAWS = 1200;

  /** With eight counts, fair draws pass this once in a thousand times. */
  const CHI_SQUARED_LIMIT = 24.3;

  function expectEqualChances(plans: Rows[]) {
    for (const [place] of places.slice(1)) {
      const wins = NAMES.map((_, person) => plans.filter((plan) => plan[person + 1][1] === place).length);
      const fairShare = plans.length / NAMES.length;
      expect(sum(wins)).toBe(plans.length);
      expect(sum(wins.map((count) => (count - fairShare) ** 2 / fairShare))).toBeLessThan(CHI_SQUARED_LIMIT);
    }
  }

  test.each([
    ["JOBASSIGN", JOBASSIGN, choicesOf(NAMES)],
    ["COURSEASSIGN", COURSEASSIGN, choicesOf(NAMES)],
    ["SCOREASSIGN", SCOREASSIGN, scores],
  ])("win each place equally often over many seeds in %s", (_, formula, people) => {
    expectEqualChances(listOf(DRAWS, (seed) => formula(people, places, "plan", `seed=${seed}`)));
  });

  test("win equally often under the default seed, wherever they stand in the alphabet", () => {
    const classOf = (year: number) => [..."ABCDEFGH"].map((initial) => `${initial}. Smith ${year}`);
    expectEqualChances(listOf(DRAWS, (year) => JOBASSIGN(choicesOf(classOf(year)), places)));
  });

  test("keep their results when names are retyped in capitals or with outer spaces", () => {
    const jobsOf = (names: Rows[0], seed: number) =>
      JOBASSIGN(choicesOf(names), places, "plan", `seed=${seed}`).map(([, job]) => job);
    const retyped = NAMES.map((name) => ` ${String(name).toUpperCase().normalize("NFD")} `);
    for (let seed = 0; seed < 20; seed++) expect(jobsOf(retyped, seed)).toEqual(jobsOf(NAMES, seed));
  });

  test("lose a tie to a senior under every seed", () => {
    const students = [
      ["Student", "Year", "Choice 1", "Choice 2"],
      ["Ada", 1, "Chess", "Drama"],
      ["Bo", 2, "Chess", "Drama"],
    ];
    for (let seed = 0; seed < 20; seed++)
      expect(JOBASSIGN(students, places, "plan", `seed=${seed}`)[2][1]).toBe("Chess");
  });
});
