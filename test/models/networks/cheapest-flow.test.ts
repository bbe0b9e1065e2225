import fc from "fast-check";
import { MINCOSTFLOW } from "../../../src";
import { bodyOf, flowThrough, limitCell, limits, reversed, sorted, sum, times } from "../cells";
import { loadMinimiser } from "../linear-program";

const NAMES = ["A", "B", "C", "D", "E"];

function networksOf(mostMin, leastCost) {
  const name = fc.constantFrom(...NAMES);
  const min = fc.oneof({ arbitrary: fc.constant(0), weight: 5 }, fc.nat(mostMin));
  const link = fc
    .tuple(name, name, limits(4), fc.integer({ min: leastCost, max: 3 }), min)
    .map(([from, to, room, cost, least]) => [from, to, least + room, cost, least]);
  const supplies = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 5, maxLength: 5 });
  return fc.tuple(fc.array(link, { minLength: 1, maxLength: 14, size: "max" }), supplies).map(([links, amounts]) => ({
    links,
    supplies: NAMES.map((each, at) => [each, amounts[at]]).filter(([each]) => links.flat().includes(each)),
  }));
}

const tablesOf = ({ links, supplies }) => [
  [["From", "To", "Capacity", "Cost", "Min"], ...links.map((link) => link.with(2, limitCell(link[2])))],
  [["Node", "Supply"], ...supplies],
];
const show = (network, view) => MINCOSTFLOW(...tablesOf(network), view);

test("as much moves, as cheaply, as highs can find; and where it finds no answer the message says why", async () => {
  const minimise = await loadMinimiser();
  const outcomes = new Set();
  const property = fc.property(networksOf(3, -3), (network) => {
    const { links, supplies } = network;
    const bounds = [
      ...links.map(([, , capacity, , min], link) => [`x${link}`, min, capacity]),
      ...supplies.map(([name, supply]) => [`s${name}`, Math.min(0, supply), Math.max(0, supply)]),
    ];
    const rows = supplies.map(([name]) => {
      const leaving = links.map(([from, to], link) => [Number(from === name) - Number(to === name), `x${link}`]);
      return [[...leaving, [-1, `s${name}`]], "=", 0];
    });
    const unsent = supplies.filter(([, supply]) => supply > 0).map(([name]) => [-1, `s${name}`]);
    const costs = links.map(([, , , cost], link) => [cost, `x${link}`]);
    const moved = 0 - minimise(unsent, rows, bounds);
    const total = moved < 0 ? Infinity : minimise(costs, [...rows, [unsent, "=", -moved]], bounds);
    outcomes.add(Number.isFinite(total) ? "solved" : total);
    if (total === Infinity) return expectTrueClash(network);
    if (total === -Infinity) return expectTrueCycle(network);

    expect(Object.fromEntries(show(network, "summary"))).toMatchObject({ Total: total, Moved: moved });
    expect(flowThrough(show(network, "network"))).toBe(moved);
    const plan = bodyOf(show(network, "plan"));
    expect(sum(plan.map(([, , , cost]) => cost))).toBe(total);
    plan.forEach(([, , flow, cost], link) => {
      expect(flow).toBeGreaterThanOrEqual(links[link][4]);
      expect(cost).toBe(flow * links[link][3] + 0);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
  expect(outcomes.size).toBe(3);
});

function messageOf(network) {
  try {
    show(network, "total");
  } catch (error) {
    expect(error.name).toBe("InputError");
    expect(error.message).not.toMatch(/\b(node|arc|infeasible)/i);
    return error.message;
  }
  throw new Error("Expected a refusal.");
}

function expectTrueClash(network) {
  const [, least, most] = /The Min of .* (?:takes|brings) (\d+) .* but (?:only (\d+)|nothing)/.exec(messageOf(network));
  expect(Number(least)).toBeGreaterThan(Number(most ?? 0));
}

function expectTrueCycle(network) {
  const [, route, gain] = /sent round (.*) gains (\d+)/.exec(messageOf(network));
  const stops = route.split(" → ");
  const cheapest = (from, to) =>
    Math.min(
      ...network.links.filter((link) => `${link.slice(0, 3)}` === `${[from, to, Infinity]}`).map((link) => link[3]),
    );
  expect(stops.at(-1)).toBe(stops[0]);
  expect(Number(gain)).toBeGreaterThan(0);
  expect(sum(stops.slice(1).map((to, at) => cheapest(stops[at], to)))).toBeLessThanOrEqual(-gain);
}

test("the order of the rows changes nothing, even among parallel links", () => {
  const property = fc.property(networksOf(0, 0), (network) => {
    const turned = MINCOSTFLOW(...tablesOf(network).map(reversed), "network");
    expect(sorted(turned)).toEqual(sorted(show(network, "network")));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("a cycle that costs nothing carries only what a Min forces", () => {
  const links = [
    ["A", "B", Infinity, 2, 3],
    ["B", "A", Infinity, -2, 0],
    ["A", "A", 9, 0, 0],
    ["B", "B", 4, -1, 0],
  ];
  const plan = bodyOf(show({ links, supplies: [["A", 0]] }, "plan"));
  expect(plan.map(([, , flow]) => flow)).toEqual([3, 3, 0, 4]);
});

test("a product of decimals is exact, even where its digits pass 2^53", () => {
  const totalOf = (amount, cost) =>
    show({ links: [["A", "B", 1e15, cost, 0]], supplies: [["A", amount], ["B", -amount]] }, "total")[0][0]; // prettier-ignore
  expect(totalOf(0.1, 3)).toBe(0.3);
  expect(totalOf(1e-200, -1e-200)).toBe(0);
  expect(totalOf(1000.000001, 1000.0000001)).toBe(Number("1000000.0011000000001"));
  expect(() => totalOf(1e10, 1e10)).toThrow(/2\^53|9,007,199/);
});

test("what cannot be routed is counted in the Total row, and named in a note", () => {
  const network = { links: [["Farm", "Shop", 4, 2, 0]], supplies: Object.entries({ Farm: 7, Shop: -5 }) };
  expect(show(network, "plan").at(-1)).toEqual(["Total", '3 not sent; 1 not received; 2 notes: show "check"', "", 8]);
  expect(show(network, "check").slice(1, 3)).toMatchInlineSnapshot(`
   [
     [
       "A2 of the first range",
       "3 of the 7 supplied could not be sent from Farm. As much as possible was moved.",
       "To move more, raise a capacity or add a link.",
     ],
     [
       "B2 of the first range",
       "1 of the 5 demanded could not be brought to Shop. As much as possible was moved.",
       "To move more, raise a capacity or add a link.",
     ],
   ]
  `);
});

test("a clash names the minimums and what would make room for them", () => {
  const links = [
    ["Farm", "Dairy", 4, 1, 0],
    ["Dairy", "School", 9, 1, 6],
  ];
  const messages = [
    messageOf({ links, supplies: Object.entries({ Farm: 9, Dairy: 1, School: -9 }) }),
    messageOf({ links, supplies: Object.entries({ Dairy: 9, School: -2 }) }),
    messageOf({ links: links.slice(1), supplies: [["School", -9]] }),
    messageOf({ links: [["A", "A", Infinity, -0.5, 0]], supplies: [["A", 0]] }),
  ];
  expect(messages).toMatchInlineSnapshot(`
   [
     "A3 of the first range: The Min of Dairy → School takes 6 from Dairy, but only 5 can get there. Lower the Min, or raise the capacity of Farm → Dairy or the supply of Dairy.",
     "A3 of the first range: The Min of Dairy → School brings 6 to School, but only 2 can be used or passed on from there. Lower the Min, or raise the demand of School.",
     "A2 of the first range: The Min of Dairy → School takes 6 from Dairy, but nothing can get there. Lower the Min, or add a supply at Dairy, or a link from one.",
     "A2 of the first range: There is no lowest cost: each unit sent round A → A gains 0.5, without limit. Give one of its links a capacity, or a higher cost.",
   ]
  `);
});

test("a published plan never changes", () => {
  const links = times(12, (at) => [`Farm ${at % 3}`, `Shop ${at % 4}`, 5, at === 5 ? 2 : 1, at === 5 ? 1 : 0]);
  const supplies = [...times(3, (at) => [`Farm ${at}`, 8]), ...times(4, (at) => [`Shop ${at}`, -5])];
  const rows = ["plan", "summary"].flatMap((view) => show({ links, supplies }, view));
  expect(rows.map((row) => row.join(" | "))).toMatchInlineSnapshot(`
   [
     "From | To | Flow | Cost",
     "Farm 0 | Shop 0 | 0 | 0",
     "Farm 1 | Shop 1 | 4 | 4",
     "Farm 2 | Shop 2 | 0 | 0",
     "Farm 0 | Shop 3 | 0 | 0",
     "Farm 1 | Shop 0 | 0 | 0",
     "Farm 2 | Shop 1 | 1 | 2",
     "Farm 0 | Shop 2 | 5 | 5",
     "Farm 1 | Shop 3 | 4 | 4",
     "Farm 2 | Shop 0 | 5 | 5",
     "Farm 0 | Shop 1 | 0 | 0",
     "Farm 1 | Shop 2 | 0 | 0",
     "Farm 2 | Shop 3 | 1 | 1",
     "Total | 4 not sent; 1 note: show "check" |  | 21",
     "Total | 21",
     "Moved | 20",
     "Not sent | 4",
     "Not received | 0",
     "Proof | Checked: no more can be moved, and no change of route costs less",
   ]
  `);
});
