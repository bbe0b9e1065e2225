import fc from "fast-check";
import { ORDERPLAN } from "../../../src";
import { bodyOf, flowThrough, limits, reversed, sorted, sum, times } from "../cells";
import { loadMinimiser } from "../linear-program";

/** A rent of 0 is a blank: the machine is not needed. */
const shopsOf = (mostOrders, mostMachines, mostIncome) =>
  fc.integer({ min: 1, max: mostMachines }).chain((count) => {
    const perMachine = (each) => fc.array(each, { minLength: count, maxLength: count });
    const rents = perMachine(fc.oneof(fc.constant(0), limits(5)));
    const orders = fc.array(fc.record({ income: fc.nat(mostIncome), rents }), {
      minLength: 1,
      maxLength: mostOrders,
      size: "max",
    });
    return fc.record({ prices: perMachine(limits(9)), orders });
  });
const shops = shopsOf(5, 4, 10);
const largerShops = shopsOf(25, 20, 25);

function tablesOf({ prices, orders }, divisor = 1) {
  const cell = (amount) => (amount === Infinity ? "x" : amount / divisor);
  return [
    [
      ["Order", "Income", ...prices.map((_, machine) => `M${machine}`)],
      ...orders.map(({ income, rents }, order) => [`O${order}`, cell(income), ...rents.map(cell)]),
    ],
    [["Machine", "Price"], ...prices.map((price, machine) => [`M${machine}`, cell(price)])],
  ];
}

const show = (shop, view, options?) => ORDERPLAN(...tablesOf(shop), view, options);

const commitmentsOf = (shop) =>
  show(shop, "plan")
    .filter(([, decision]) => decision === "accept" || decision === "buy")
    .map(([item]) => item);

/** Tries every set of machines to buy. */
function bestOf({ prices, orders }) {
  const plans = times(2 ** prices.length, (mask) => {
    const bought = [...prices.keys()].filter((machine) => mask & (1 << machine));
    const gains = orders.map(({ income, rents }) => income - sum(rents.filter((_, at) => !bought.includes(at))));
    const accepted = [...orders.keys()].filter((order) => gains[order] > 0);
    const profit = sum(accepted.map((order) => gains[order])) - sum(bought.map((machine) => prices[machine]));
    return { profit, commitments: [...accepted.map((order) => `O${order}`), ...bought.map((at) => `M${at}`)] };
  });
  return plans.sort((a, b) => b.profit - a.profit || a.commitments.length - b.commitments.length)[0];
}

test("the plan earns the most, with the fewest commitments, of all plans", () => {
  const property = fc.property(shops, (shop) => {
    const { profit, commitments } = bestOf(shop);
    expect(show(shop, "total")).toEqual([[profit]]);
    expect(commitmentsOf(shop)).toEqual(commitments);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test("on larger shops the profit is what highs finds", async () => {
  const minimise = await loadMinimiser();
  const property = fc.property(largerShops, (shop) => {
    const [costs, rows, bounds] = [[], [], []];
    const choice = (name, cost) => {
      bounds.push([name, 0, cost === Infinity ? 0 : 1]);
      if (cost < Infinity) costs.push([cost, name]);
      return [1, name];
    };
    const buys = shop.prices.map((price, machine) => choice(`buy${machine}`, price));
    shop.orders.forEach(({ income, rents }, order) => {
      const [, accept] = choice(`accept${order}`, -income);
      rents.forEach((rent, machine) => {
        if (rent > 0) rows.push([[choice(`rent${order}x${machine}`, rent), buys[machine], [-1, accept]], ">=", 0]);
      });
    });
    expect(show(shop, "total")).toEqual([[0 - minimise(costs, [...rows, [buys, ">=", 0]], bounds)]]);
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});

test("all the views tell of the same plan", () => {
  const property = fc.property(shops, (shop) => {
    const plan = bodyOf(show(shop, "plan"));
    const { Total, Income, Rent, Purchases } = Object.fromEntries(show(shop, "summary"));
    const [[, ...roster], [, ...places]] = [show(shop, "roster"), show(shop, "places")];
    expect([sum(plan.map((row) => row[3])), Income - Rent - Purchases]).toEqual([Total, Total]);
    expect(sum(roster.map((row) => row[3]))).toBe(Rent);
    expect(sum(places.map((row) => row[2]))).toBe(Rent + Purchases);
    for (const [item, decision, detail] of plan) {
      const rented = roster.filter(([, order, how]) => order === item && how === "rent").map(([machine]) => machine);
      const users = roster.filter(([machine]) => machine === item).map(([, order]) => order);
      expect(detail).toBe((decision === "buy" ? users : rented).join("; "));
    }
    for (const [machine, decision] of places) {
      expect(decision).toBe(roster.find(([name]) => name === machine)?.[2] ?? "unused");
    }
    expect(flowThrough(show(shop, "network"))).toBe(sum(shop.orders.map(({ income }) => income)) - Total);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

describe.each([
  ["small", shops, 120],
  ["larger", largerShops, 15],
])("on %s shops, solving again", (_, arbitrary, numRuns) => {
  test("buys a machine just below its break-even price, and not at it", () => {
    const property = fc.property(arbitrary, (shop) => {
      const [, ...places] = show(shop, "places");
      places.forEach(([name, , , breakEven], machine) => {
        const commitmentsAt = (price) => commitmentsOf({ ...shop, prices: shop.prices.with(machine, price) });
        expect(commitmentsAt(breakEven)).not.toContain(name);
        if (breakEven !== 0) expect(commitmentsAt(breakEven - 0.5)).toContain(name);
      });
    });
    fc.assert(property, { seed: 4, numRuns });
  });

  test("accepts an order just above its break-even income, and not at it", () => {
    const property = fc.property(arbitrary, (shop) => {
      const alone = shop.orders.map((_, order) => show(shop, "why", `person=O${order}`)[1]);
      const commitments = commitmentsOf(shop);
      expect(show(shop, "why").slice(1)).toEqual(alone.filter(([name]) => !commitments.includes(name)));
      alone.forEach(([name, , breakEven], order) => {
        const commitmentsAt = (income) =>
          commitmentsOf({ ...shop, orders: shop.orders.with(order, { ...shop.orders[order], income }) });
        expect(commitmentsAt(breakEven === "impossible" ? 1e9 : breakEven)).not.toContain(name);
        if (breakEven !== "impossible") expect(commitmentsAt(breakEven + 0.5)).toContain(name);
      });
    });
    fc.assert(property, { seed: 5, numRuns });
  });
});

test("amounts in tenths give the same decisions, and figures without noise", () => {
  const property = fc.property(shops, (shop) => {
    for (const view of ["plan", "places", "roster"]) {
      const tenths = show(shop, view).map((row) => row.map((cell) => (typeof cell === "number" ? cell / 10 : cell)));
      expect(ORDERPLAN(...tablesOf(shop, 10), view)).toEqual(tenths);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test("the order of the rows changes nothing", () => {
  const property = fc.property(shops, (shop) => {
    for (const view of ["plan", "roster", "places", "why", "network"]) {
      expect(sorted(ORDERPLAN(...tablesOf(shop).map(reversed), view))).toEqual(sorted(show(shop, view)));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test("amounts with endless decimals are rounded, and the plan says so", () => {
  const shop = { prices: [4000 / 3], orders: [{ income: 1000 / 3, rents: [100 / 3] }] };
  expect(show(shop, "plan").at(-1)).toEqual(["Total", '1 note: show "check"', "", 300]);
  expect(Object.fromEntries(show(shop, "summary")).Rounding).toMatch(/decimal places/);
});

test("the network tells an order from a machine of the same name", () => {
  const [, first, second] = ORDERPLAN("1 1\n9 1\n1 4\n6", null, "network");
  expect([first, second]).toEqual([
    ["(source)", "Order 1", 9, 0, 4],
    ["Order 1", "Machine 1", 4, 0, 4],
  ]);
});

test("a published plan and its reasons never change", () => {
  const x = Infinity;
  const shop = {
    prices: [50, 80, 110, x, 15],
    orders: [
      { income: 100, rents: [30, 20, 0, 0, 0] },
      { income: 90, rents: [40, 0, 0, 5, 0] },
      { income: 60, rents: [10, 0, 80, 0, 0] },
      { income: 45, rents: [0, 0, 70, 0, 0] },
      { income: 500, rents: [0, 0, 0, x, 0] },
      { income: 25, rents: [0, 0, 0, 10, x] },
      { income: 0, rents: [5, 0, 0, 0, 0] },
    ],
  };
  const views = ["plan", "summary", "roster", "places", "why", "network"];
  const rows = [...views.flatMap((view) => show(shop, view)), show(shop, "why", "person=o1")[1]];
  expect(rows.map((row) => row.join(" | "))).toMatchInlineSnapshot(`
   [
     "Item | Decision | Detail | Amount",
     "O0 | accept | M1 | 80",
     "O1 | accept | M3 | 85",
     "O2 | reject |  | 0",
     "O3 | reject |  | 0",
     "O4 | reject |  | 0",
     "O5 | reject |  | 0",
     "O6 | reject |  | 0",
     "M0 | buy | O0; O1 | -50",
     "Total |  |  | 115",
     "Total | 115",
     "Income | 190",
     "Rent | 25",
     "Purchases | 50",
     "Accepted | 2",
     "Rejected | 5",
     "Machines bought | 1",
     "Proof | Checked: no other choice of orders and purchases earns more",
     "Machine | Order | How | Rent paid",
     "M0 | O0 | buy | 0",
     "M0 | O1 | buy | 0",
     "M1 | O0 | rent | 20",
     "M3 | O1 | rent | 5",
     "Machine | Decision | Cost | Break-even price",
     "M0 | buy | 50 | 70",
     "M1 | rent | 20 | 20",
     "M2 | unused | 0 | 105",
     "M3 | rent | 5 | 515",
     "M4 | unused | 0 | 15",
     "Order | Income | Break-even income | Reason",
     "O2 | 60 | 65 | It would lose 5, even if other orders shared new machines with it. Alone, it costs 80 to rent M2.",
     "O3 | 45 | 50 | It would lose 5, even if other orders shared new machines with it. Alone, it costs 70 to rent M2.",
     "O4 | 500 | impossible | It needs M3, which can be neither rented nor bought.",
     "O5 | 25 | 25 | It would only break even: it costs 25 to rent M3, and to buy M4.",
     "O6 | 0 | 0 | It brings no income.",
     "From | To | Capacity | Cost | Flow",
     "(source) | O0 | 100 | 0 | 50",
     "(source) | O1 | 90 | 0 | 25",
     "(source) | O2 | 60 | 0 | 60",
     "(source) | O3 | 45 | 0 | 45",
     "(source) | O4 | 500 | 0 | 500",
     "(source) | O5 | 25 | 0 | 25",
     "(source) | O6 | 0 | 0 | 0",
     "O0 | M0 | 30 | 0 | 30",
     "O0 | M1 | 20 | 0 | 20",
     "O1 | M0 | 40 | 0 | 20",
     "O1 | M3 | 5 | 0 | 5",
     "O2 | M0 | 10 | 0 | 0",
     "O2 | M2 | 80 | 0 | 60",
     "O3 | M2 | 70 | 0 | 45",
     "O4 | M3 | unlimited | 0 | 500",
     "O5 | M3 | 10 | 0 | 10",
     "O5 | M4 | unlimited | 0 | 15",
     "O6 | M0 | 5 | 0 | 0",
     "M0 | (sink) | 50 | 0 | 50",
     "M1 | (sink) | 80 | 0 | 20",
     "M2 | (sink) | 110 | 0 | 105",
     "M3 | (sink) | unlimited | 0 | 515",
     "M4 | (sink) | 15 | 0 | 15",
     "O1 | 90 | 25 | It is accepted, and adds 65 to the profit.",
   ]
  `);
});
