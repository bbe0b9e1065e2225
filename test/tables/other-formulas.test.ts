import { BLANKS, facts, grid, padded, reading, saying, transposed, understood } from "./support";

const HOUSES = "House|Pigs\nNorth|3\nBarn|1";
test.each(
  Object.entries({
    "a list": ["Customer|Keys|Wants\nAda|North, Barn|2\nBo|Barn|5\nCy||", HOUSES],
    columns: ["Customer|Wants|Key 1|Key 2\nAda|2|North|Barn\nBo|5|Barn\nCy", HOUSES],
    ticks: ["Customer|North|Barn|Wants\nAda|x|x|2\nBo||1|5\nCy", HOUSES],
    "ticks with a Pigs row": ["Customer|North|Barn|Wants\nAda|x|x|2\nBo||x|5\nCy\nPigs|3|1"],
    "a row per key": ["Customer|House|Wants\nAda|North|2\nAda|Barn|2\nBo|Barn|5\nCy", HOUSES],
    "no header": ["Ada|North; Barn|2\nBo|Barn|5\nCy", "North|3\nBarn|1"],
    "one range, in Spanish": [
      "Casa|Cerdos\nNorth|3\nBarn|1\n\nCliente|Llaves|Demanda\nAda|North y Barn|2\nBo|Barn|5\nCy",
    ],
  }),
)("PIGSALES reads %s", (_, tables) => {
  expect(understood("PIGSALES", ...tables)).toMatchObject({
    faults: [],
    wishes: { Ada: ["Barn", "North"], Bo: ["Barn"], Cy: [] },
    own: { Ada: 2, Bo: 5, Cy: 0 },
    amounts: { North: 3, Barn: 1 },
  });
});

test("PIGSALES keeps numbered keys apart from wants", () => {
  const table = "Customer|Keys|Wants\n1|1 2|2\n2|2|1\n3|1, 2|1";
  for (const houses of ["House|Pigs\n1|3\n2|1", 4])
    expect(understood("PIGSALES", table, houses)).toMatchObject({
      wishes: { 1: [1, 2], 2: [2], 3: [1, 2] },
      own: { 1: 2 },
    });
});

const MACHINES = "Machine|Price\nSaw|$1,200\nDrill|x";
const ORDERS = "Order|Income|Saw|Drill\nTables|100|30|0.5\nChairs|80|x|\nStools|10||";
test.each(
  Object.entries({
    "a matrix": [ORDERS, MACHINES],
    "a matrix across": [transposed(grid(ORDERS)), MACHINES],
    "a Price row": [`${ORDERS}\nPrice||1200|x`],
    "a long table": [
      "Order|Income|Machine|Rent\nTables|100|Saw|30\nChairs|80|Saw|x\nTables|100|Drill|0.5\nStools|10",
      MACHINES,
    ],
    "a long table that names each order once": [
      "Order|Income|Machine|Rent\nTables|100|Saw|30\n||Drill|0.5\nChairs|80|Saw|x\nStools|10",
      MACHINES,
    ],
    "a long table with no header": ["Tables|100|Saw|30\nTables|100|Drill|0.5\nChairs|80|Saw|x\nStools|10", MACHINES],
    "swapped tables": [MACHINES, ORDERS],
  }),
)("ORDERPLAN reads %s", (_, tables) => {
  const { faults, wishes, own, amounts } = understood("ORDERPLAN", ...tables);
  expect({ faults, wishes, own, amounts }).toEqual({
    faults: [],
    wishes: { Tables: { Saw: 30, Drill: 0.5 }, Chairs: { Saw: Infinity }, Stools: {} },
    own: { Tables: 100, Chairs: 80, Stools: 10 },
    amounts: { Saw: 1200, Drill: Infinity },
  });
});

test("ORDERPLAN notes a free machine, and refuses a negative rent or no prices", () => {
  expect(understood("ORDERPLAN", ORDERS, "Machine|Price\nSaw|\nDrill|3").notes).toEqual([saying("Saw", "free")]);
  expect(understood("ORDERPLAN", "Order|Income|Saw\nTables|1|-3", 5).faults).toEqual([saying("C2", "rent")]);
  expect(understood("ORDERPLAN", ORDERS).faults).toEqual([saying("Machine, Price")]);
});

const links = ({ nodes, from, to, capacity, cost, min }) =>
  [...from].map((_, at) =>
    [nodes.names[from[at]], nodes.names[to[at]], capacity[at], cost?.[at], min?.[at]].join(" ").trim(),
  );

test.each([
  "From|To|Capacity\nSource|Mill|2.5\nMill|Sink|unlimited",
  "Roads\n\nKapazität|Von|Nach\n2,5|Source|Mill\n∞|mill|Sink",
  "Source|Mill|2.5\nMill|Sink|unlimited",
  "From|To|Tonnes a day\nSource|Mill|2.5\nMill|Sink|unlimited\nTotal||2.5",
])("MAXFLOW reads %j", (table) => {
  for (const blank of BLANKS) {
    const [problem] = reading("MAXFLOW", [padded(grid(table), blank), "source", [["Sink"]]]).problems;
    expect([links(problem), problem.source, problem.sink]).toEqual([["Source Mill 2.5", "Mill Sink Infinity"], 0, 2]);
  }
});

test("a point may be called 0, and an unknown sink is a fault", () => {
  expect(links(reading("MAXFLOW", [[[0, 1, 5]], 0, 1]).problems[0])).toEqual(["0 1 5"]);
  expect(facts(reading("MAXFLOW", [grid("From|To|Capacity\nPlant|Market|1"), "Plant", "Markt"])).faults).toEqual([
    saying('mean "Market"'),
  ]);
  expect(
    facts(
      reading("MAXFLOW", [
        [
          ["From", "To", "Capacity"],
          ["A", "B", 1],
          ["A", 0, 1],
        ],
        "A",
        "B",
      ]),
    ).faults,
  ).toEqual([saying("B3", "missing")]);
});

test("MINCOSTFLOW reads costs, minimums, and supplies or demands", () => {
  const arcs = grid("From|To|Cost|Min|Capacity\nA|B|-2|1|4\nB|C|3||5");
  for (const supplies of ["Node|Supply\nA|2\nC|-2", "Town|Supply|Demand\nA|2|\nC||2", "A|2\nC|-2"]) {
    const [problem] = reading("MINCOSTFLOW", [arcs, grid(supplies)]).problems;
    expect([links(problem), [...problem.supply]]).toEqual([
      ["A B 4 -2 1", "B C 5 3 0"],
      [2, 0, -2],
    ]);
  }
  expect(understood("MINCOSTFLOW", "From|To|Capacity|Cost|Min\nA|B|1|1|2", "Node|Supply\nZ|1").faults).toEqual([
    saying("E2", "minimum"),
    saying("A2", '"Z"'),
  ]);
  expect(understood("MINCOSTFLOW", "From|To|Capacity\nA|B|1", "Node|Supply\nA|1").faults).toEqual([saying("Cost")]);
});
