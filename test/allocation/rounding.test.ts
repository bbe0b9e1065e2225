import { listOf, Random } from "../../bench/inputs/random";
import { JOBASSIGN, SCOREASSIGN } from "../../src";
import { sum } from "../support/allocation/case";

const matrix = (...rows: number[][]) => [
  ["Student", ...rows[0].map((_, place) => `Club ${place + 1}`)],
  ...rows.map((scores, person) => [`Person ${person + 1}`, ...scores]),
];

test("0.1 + 0.2 ties with 0.3, so the lottery decides and the total carries no noise", () => {
  const plans = listOf(20, (seed) => SCOREASSIGN(matrix([0.1, 0.3], [0, 0.2]), 1, "plan", `seed=${seed}`));
  expect(new Set(plans.map((plan) => plan[1][1]))).toEqual(new Set(["Club 1", "Club 2"]));
  expect(new Set(plans.map((plan) => plan[3][2]))).toEqual(new Set([0.3]));
});

test("noise past the 15th digit makes no second rank", () => {
  const summary = Object.fromEntries(SCOREASSIGN(matrix([0.1 + 0.2, 0.3], [0.1 + 0.2, 0.3]), 1, "summary"));
  expect(summary).toMatchObject({ Total: 0.6, "Choice 1": 2 });
  expect(summary).not.toHaveProperty("Rounding");
});

test("a difference in the 13th digit decides the plan, whatever the size of the scores", () => {
  for (const exponent of [-20, -12, 0]) {
    const [low, high] = [1e12, 1e12 + 1].map((digits) => Number(`${digits}e${exponent}`));
    for (let seed = 0; seed < 10; seed++) {
      expect(SCOREASSIGN(matrix([low, high], [low, low]), 1, "plan", `seed=${seed}`)[1]).toEqual([
        "Person 1",
        "Club 2",
        high,
      ]);
    }
  }
});

test("scores with endless decimals are rounded with a note, and reach the best total of the exact fractions", () => {
  const random = new Random(1);
  const sevenths = listOf(40, () => listOf(40, () => random.integer(1, 700)));
  const scores = matrix(...sevenths.map((row) => row.map((whole) => whole / 7)));
  const plan = SCOREASSIGN(scores, 1);
  const exact = sum(sevenths.map((row, person) => row[scores[0].indexOf(plan[person + 1][1]) - 1]));
  expect([[exact]]).toEqual(SCOREASSIGN(matrix(...sevenths), 1, "total"));
  expect(plan.at(-1)).toEqual(["Total", expect.stringContaining("note"), expect.closeTo(exact / 7, 6)]);
  expect(Object.fromEntries(SCOREASSIGN(scores, 1, "summary")).Rounding).toMatch(/\d+ decimal places/);
});

test("decimal points per rank add up exactly", () => {
  const students = [
    ["Student", "Choice 1", "Choice 2"],
    ["Ada", "Chess", "Drama"],
    ["Bo", "Chess", "Drama"],
  ];
  expect(JOBASSIGN(students, 1, "total", "points=0.2 0.1")).toEqual([[0.3]]);
});

test("scores whose total could pass 2^53 are refused with that limit", () => {
  expect(() => SCOREASSIGN(matrix([6e15, 10], [10, 6e15]), 1)).toThrow("2^53");
});
