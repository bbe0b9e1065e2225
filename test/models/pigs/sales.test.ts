import fc from "fast-check";
import { PIGSALES } from "../../../src";
import { bodyOf, flowThrough, limitCell, limits, reversed, sorted, sum, times } from "../cells";
import { loadMinimiser } from "../linear-program";

const farms = fc.integer({ min: 1, max: 5 }).chain((houseCount) =>
  fc.record({
    pigs: fc.array(fc.nat(6), { minLength: houseCount, maxLength: houseCount }),
    customers: fc.array(
      fc.record({ keys: fc.uniqueArray(fc.nat(houseCount - 1), { maxLength: 3 }), wants: limits(5) }),
      { minLength: 1, maxLength: 8 },
    ),
  }),
);

function tablesOf({ pigs, customers }) {
  const keyList = (keys) => keys.map((house) => `H${house}`).join(", ");
  return [
    [
      ["Customer", "Keys", "Wants"],
      ...customers.map(({ keys, wants }, customer) => [`C${customer}`, keyList(keys), limitCell(wants)]),
    ],
    [["House", "Pigs"], ...pigs.map((count, house) => [`H${house}`, count])],
  ];
}

const show = (farm, view) => PIGSALES(...tablesOf(farm), view);
const salesOf = (farm) => bodyOf(show(farm, "plan")).map(([, , sold]) => sold);

/** The story as it is told: what each customer buys, what is left in each open house, and what is added to it. */
function storyOf({ pigs, customers }) {
  const holds = pigs.map((_, house) => `start${house}`);
  const rows = pigs.map((count, house) => [[[1, holds[house]]], "=", count]);
  const added = [];
  customers.forEach(({ keys, wants }, customer) => {
    const balance = [[1, `sold${customer}`]];
    for (const house of keys) {
      const [before, after, more] = [holds[house], `left${customer}x${house}`, `added${customer}x${house}`];
      balance.push([1, after], [-1, before]);
      rows.push([[[1, more], [-1, after], [1, before]], ">=", 0]); // prettier-ignore
      added.push([1, more]);
      holds[house] = after;
    }
    rows.push([balance, "=", 0]);
    if (wants < Infinity) rows.push([[[1, `sold${customer}`]], "<=", wants]);
  });
  return { rows, added };
}

test("each customer in turn gets the most that highs can find, with the fewest pigs moved", async () => {
  const minimise = await loadMinimiser();
  const property = fc.property(farms, (farm) => {
    const { rows, added } = storyOf(farm);
    const sales = salesOf(farm);
    const all = sales.map((_, customer) => [-1, `sold${customer}`]);
    expect(show(farm, "total")).toEqual([[0 - minimise(all, rows)]]);
    sales.forEach((sold, customer) => {
      expect(sold).toBe(0 - minimise([all[customer]], rows));
      rows.push([[[1, `sold${customer}`]], "=", sold]);
    });
    const moves = show(farm, "moves").slice(1);
    expect(sum(moves.map(([, , before, after]) => Math.max(0, after - before)))).toBe(minimise(added, rows));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a farmer can follow the moves customer by customer, and ends with what places says is left", () => {
  const property = fc.property(farms, (farm) => {
    const pigs = [...farm.pigs];
    const sales = salesOf(farm);
    const moves = show(farm, "moves").slice(1);
    farm.customers.forEach(({ keys, wants }, customer) => {
      const own = moves.splice(0, keys.length);
      const opened = keys.map((house) => [`C${customer}`, `H${house}`, pigs[house]]);
      expect(sorted(own.map((row) => row.slice(0, 3)))).toEqual(sorted(opened));
      expect(sum(own.map(([, , before, after]) => before - after))).toBe(sales[customer]);
      expect(sales[customer]).toBeLessThanOrEqual(wants);
      for (const [, house, , after] of own) pigs[Number(house.slice(1))] = after;
      expect(Math.min(...pigs)).toBeGreaterThanOrEqual(0);
    });
    expect(moves).toEqual([]);
    const [, ...places] = show(farm, "places");
    expect(places.map(([, , left]) => left)).toEqual(pigs);
    expect(flowThrough(show(farm, "network"))).toBe(sum(sales));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("Extra sold is what solving again with one more pig gives", () => {
  const property = fc.property(farms, (farm) => {
    const totalWith = (pigs) => show({ ...farm, pigs }, "total")[0][0];
    const gains = farm.pigs.map((count, house) => totalWith(farm.pigs.with(house, count + 1)) - totalWith(farm.pigs));
    const [, ...places] = show(farm, "places");
    expect(places.map(([, , , extra]) => extra)).toEqual(gains);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test("the order of the houses and of each customer's keys changes nothing", () => {
  const property = fc.property(farms, (farm) => {
    const customers = farm.customers.map(({ keys, wants }) => ({ keys: keys.toReversed(), wants }));
    const [first, second] = tablesOf({ ...farm, customers });
    for (const view of ["plan", "moves", "places", "network"]) {
      expect(sorted(PIGSALES(first, reversed(second), view))).toEqual(sorted(show(farm, view)));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test("a long queue at one house is served in order until it is empty", () => {
  const farm = { pigs: [2500], customers: times(3000, () => ({ keys: [0], wants: 1 })) };
  expect(salesOf(farm)).toEqual(times(3000, (customer) => (customer < 2500 ? 1 : 0)));
});

test("pigs that add up past 2^53 are refused with the limit", () => {
  const farm = { pigs: times(10, () => 999_999_999_999_999), customers: [{ keys: [0, 1], wants: 1 }] };
  expect(() => show(farm, "total")).toThrow(/2\^53|9,007,199/);
});

test("a published plan never changes", () => {
  const visits = [[0, 2, 3], [3, 4], [5], [3, 5, 0], [0, 1], [4], [0, 2, 3]]; // prettier-ignore
  const farm = { pigs: [9, 4, 7, 7, 0, 12, 3], customers: visits.map((keys, at) => ({ keys, wants: 2 + at })) };
  farm.customers[2].wants = 13;
  farm.customers[6].wants = 1;
  const views = ["plan", "summary", "moves", "places", "network"];
  expect(views.flatMap((view) => show(farm, view).map((row) => row.join(" | ")))).toMatchInlineSnapshot(`
   [
     "Customer | Wants | Sold",
     "C0 | 2 | 2",
     "C1 | 3 | 3",
     "C2 | 13 | 12",
     "C3 | 5 | 5",
     "C4 | 6 | 6",
     "C5 | 7 | 7",
     "C6 | 1 | 1",
     "Total |  | 36",
     "Total | 36",
     "Wanted | 37",
     "Left | 6",
     "Served in full | 6",
     "Not served in full | 1",
     "Proof | Checked: every pig that could reach a customer who wants more is sold",
     "Customer | House | Before | After",
     "C0 | H0 | 9 | 7",
     "C0 | H2 | 7 | 4",
     "C0 | H3 | 7 | 10",
     "C1 | H3 | 10 | 0",
     "C1 | H4 | 0 | 7",
     "C2 | H5 | 12 | 0",
     "C3 | H3 | 0 | 0",
     "C3 | H5 | 0 | 0",
     "C3 | H0 | 7 | 2",
     "C4 | H0 | 2 | 0",
     "C4 | H1 | 4 | 0",
     "C5 | H4 | 7 | 0",
     "C6 | H0 | 0 | 0",
     "C6 | H2 | 4 | 3",
     "C6 | H3 | 0 | 0",
     "House | Pigs | Left | Extra sold",
     "H0 | 9 | 0 | 0",
     "H1 | 4 | 0 | 0",
     "H2 | 7 | 3 | 0",
     "H3 | 7 | 0 | 0",
     "H4 | 0 | 0 | 0",
     "H5 | 12 | 0 | 1",
     "H6 | 3 | 3 | 0",
     "From | To | Capacity | Cost | Flow",
     "(source) | C0 | 23 | 0 | 20",
     "C0 | (sink) | 2 | 0 | 2",
     "(source) | C1 | 0 | 0 | 0",
     "C0 | C1 | unlimited | 0 | 10",
     "C1 | (sink) | 3 | 0 | 3",
     "(source) | C2 | 12 | 0 | 12",
     "C2 | (sink) | 13 | 0 | 12",
     "C0 | C3 | unlimited | 0 | 7",
     "C1 | C3 | unlimited | 0 | 0",
     "C2 | C3 | unlimited | 0 | 0",
     "C3 | (sink) | 5 | 0 | 5",
     "(source) | C4 | 4 | 0 | 4",
     "C3 | C4 | unlimited | 0 | 2",
     "C4 | (sink) | 6 | 0 | 6",
     "C1 | C5 | unlimited | 0 | 7",
     "C5 | (sink) | 7 | 0 | 7",
     "C0 | C6 | unlimited | 0 | 1",
     "C3 | C6 | unlimited | 0 | 0",
     "C4 | C6 | unlimited | 0 | 0",
     "C6 | (sink) | 1 | 0 | 1",
   ]
  `);
});
