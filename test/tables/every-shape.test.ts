import fc from "fast-check";
import { COURSEASSIGN, JOBASSIGN, SCOREASSIGN } from "../../src";
import { BLANKS, padded, transposed } from "./support";

const PEOPLE = ["Ada", "Bo", "Zoë", "constructor", "__proto__", "Max", "Lee, Jo", "Ivan"];
const PLACES = ["Chess", "Art, Design and Media", "Hip-hop", "Café", "Lab", "Room 2"];

const problems = fc.integer({ min: 2, max: PLACES.length }).chain((count) =>
  fc.record({
    capacities: fc.array(fc.integer({ min: 0, max: 3 }), { minLength: count, maxLength: count }),
    people: fc.array(
      fc.record({
        year: fc.integer({ min: 1, max: 3 }),
        list: fc.shuffledSubarray(PLACES.slice(0, count), { minLength: 1 }),
      }),
      { minLength: 1, maxLength: PEOPLE.length },
    ),
  }),
);

/** The same facts in every layout: `[first, second?]`. */
function layouts({ capacities, people: drawn }, ranked) {
  const people = drawn.map((person, at) => ({ ...person, name: PEOPLE[at] }));
  const places = PLACES.slice(0, capacities.length);
  const second = [["Place", "Capacity"], ...places.map((place, at) => [place, capacities[at]])];
  const table = (headers, cellsOf) => [
    ["Name", "Year", ...headers],
    ...people.map(({ name, year, list }) => [name, year, ...cellsOf(list)]),
  ];
  const matrix = (mark, headerOf = (place) => place) =>
    table(places.map(headerOf), (list) =>
      places.map((place) => (list.includes(place) ? mark(list.indexOf(place) + 1) : null)),
    );
  const stamped = (rows, header) => rows.map((row, at) => [at === 0 ? header : 45_000.5 + at, ...row]);
  const pairs = people
    .flatMap(({ name, year, list }) => list.map((place, at) => [name, year, place, at + 1]))
    .reverse();
  if (!ranked) {
    return [
      ...["x", "✓", "yes", true].map((tick) => [matrix(() => tick), second]),
      [transposed(matrix(() => "x")), second],
      [[...matrix(() => "x"), ["Capacity", null, ...capacities]]],
      [table(["Choices"], (list) => [list.join(", ")]), second, "shape=ticks"],
      [[["Name", "Year", "Place", "Tick"], ...pairs.map((pair) => pair.slice(0, 3))], second, "shape=long"],
    ];
  }
  const columns = table(
    places.map((_, at) => `Choice ${at + 1}`),
    (list) => list,
  );
  const ordinals = matrix((rank) => `${rank}${["st", "nd", "rd"][rank - 1] ?? "th"}`);
  const survey = stamped(
    matrix(
      (rank) => `Choice ${rank}`,
      (place) => `Rank the clubs - ${place}`,
    ),
    "Start Date",
  );
  const tall = Math.max(columns.length, second.length);
  return [
    [columns, second],
    [second, columns],
    [[["Wishes"], [], columns[0], ...columns.slice(1).reverse(), [], ["Total", null, people.length]], second],
    [transposed(columns), second],
    [[...columns, [], ...second]],
    [[...second, [], [], ...columns]],
    [Array.from({ length: tall }, (_, at) => [...(second[at] ?? [null, null]), null, ...(columns[at] ?? [])])],
    [
      stamped(
        table(["Rank the clubs"], (list) => [`${list.join(";")};`]),
        "Start time",
      ),
      second,
    ],
    [table(["Choices"], (list) => [list.join(", ").toUpperCase()]), second],
    [ordinals, second],
    [transposed(ordinals), second],
    [[...ordinals, ["Capacity", null, ...capacities]]],
    [
      [survey[0].map((_, at) => `Q${at}`), survey[0], survey[0].map(() => '{"ImportId":"x"}'), ...survey.slice(1)],
      second,
    ],
    [[["Name", "Year", "Place", "Rank"], ...pairs], second],
    ...(ranked === "numbers"
      ? [
          [matrix((rank) => rank), second],
          [
            stamped(
              matrix(String, (place) => `Rank [${place}]`),
              "Timestamp",
            ),
            second,
          ],
        ]
      : []),
  ];
}

test.each([
  ["JOBASSIGN", JOBASSIGN, "numbers"],
  ["COURSEASSIGN", COURSEASSIGN, "numbers"],
  ["SCOREASSIGN", SCOREASSIGN, "ordinals"],
  ["JOBASSIGN with ticks", JOBASSIGN, false],
  ["SCOREASSIGN with ticks", SCOREASSIGN, false],
])("%s gives one plan for one problem, in every shape and with every blank", (_, formula, ranked) => {
  fc.assert(
    fc.property(problems, (problem) => {
      const plans = layouts(problem, ranked).flatMap(([first, second, options = ""]) =>
        BLANKS.map((blank) => {
          const generous = (rows) => padded([...rows, [], new Array(rows[0].length + 2)], blank);
          return formula(generous(first), second && generous(second), "roster", options)
            .map(String)
            .sort();
        }),
      );
      plans.forEach((plan, at) => expect({ at, plan }).toEqual({ at, plan: plans[0] }));
    }),
    { seed: 3, numRuns: 15 },
  );
});
