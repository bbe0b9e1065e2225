import fc from "fast-check";
import { MAXFLOW } from "../../../src";
import { bodyOf, flowThrough, limitCell, limits, reversed, sorted, sum, times } from "../cells";

const HEADER = ["From", "To", "Capacity"];
const NAMES = ["Plant", "Market", "A", "B", "C", "D"];
const name = fc.constantFrom(...NAMES);
/** The closed link makes sure that both ends are named. */
const networks = fc
  .array(fc.tuple(name, name, limits(5)), { maxLength: 20, size: "max" })
  .map((links) => [["Plant", "Market", 0], ...links]);

const tableOf = (links) => [HEADER, ...links.map(([from, to, capacity]) => [from, to, limitCell(capacity)])];
const show = (links, view) => MAXFLOW(tableOf(links), "Plant", "Market", view);

/** Tries every set of names that holds the source but not the sink. */
function nearestLeastCut(links) {
  const cuts = times(16, (mask) => {
    const side = ["Plant", ...NAMES.slice(2).filter((_, at) => mask & (1 << at))];
    const crossing = links.filter(([from, to]) => side.includes(from) && !side.includes(to));
    return { size: side.length, crossing, capacity: sum(crossing.map(([, , capacity]) => capacity)) };
  });
  return cuts.sort((a, b) => a.capacity - b.capacity || a.size - b.size)[0];
}

const bounded = networks.filter((links) => nearestLeastCut(links).capacity < Infinity);

test("the flow is the least of all cuts, and the cut is the one nearest the source", () => {
  const property = fc.property(networks, (links) => {
    const { crossing, capacity } = nearestLeastCut(links);
    if (capacity === Infinity) return expect(() => show(links, "total")).toThrow(/route Plant → .*Market\./);
    expect(show(links, "total")).toEqual([[capacity]]);
    expect(show(links, "cut")).toEqual([HEADER, ...crossing]);
    const network = show(links, "network");
    expect(flowThrough(network, "Plant", "Market")).toBe(capacity);
    expect(bodyOf(show(links, "plan"))).toEqual(network.slice(1).map(([from, to, , , flow]) => [from, to, flow]));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("nothing flows round in a cycle", () => {
  const property = fc.property(bounded, (links) => {
    let used = bodyOf(show(links, "plan")).filter(([, , flow]) => flow > 0);
    // Only a cycle survives taking away, again and again, the links that nothing leads to.
    for (let round = 0; round < NAMES.length; round++)
      used = used.filter(([from]) => used.some(([, to]) => to === from));
    expect(used).toEqual([]);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("the order of the rows changes nothing, even among parallel links", () => {
  const property = fc.property(bounded, (links) => {
    const turned = MAXFLOW(reversed(tableOf(links)), "Plant", "Market", "network");
    expect(sorted(turned)).toEqual(sorted(show(links, "network")));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("decimals add up without noise, beside a capacity too large to matter", () => {
  const links = [
    ["Plant", "A", 1e15],
    ["A", "Market", 0.1],
    ["A", "Market", 0.2],
  ];
  expect(show(links, "plan").slice(1)).toEqual([["Plant", "A", 0.3], ...links.slice(1), ["Total", "", 0.3]]);
  expect(show(links, "network")[1]).toEqual(["Plant", "A", 1e15, 0, 0.3]);
});

test("a flow past 2^53 is refused with the limit", () => {
  const links = times(10, () => ["Plant", "Market", 999_999_999_999_999]);
  expect(() => show(links, "total")).toThrow(/2\^53|9,007,199/);
});

test("a long unlimited route is named by its two ends", () => {
  const stops = ["Plant", ...times(30, (at) => `S${at}`), "Market"];
  const links = times(31, (at) => [stops[at], stops[at + 1], Infinity]);
  expect(() => show(links, "plan")).toThrow(
    "nothing limits the route Plant → S0 → S1 → S2 → S3 → … → S26 → S27 → S28 → S29 → Market. Give one of its links a capacity.",
  );
});

test("a published plan never changes", () => {
  const middle = NAMES.slice(2);
  const links = [
    ...middle.map((depot) => ["Plant", depot, 4]),
    ...middle.flatMap((depot) => ["North", "South"].map((port) => [depot, port, 3])),
    ["North", "South", Infinity],
    ["North", "Market", 2],
    ["South", "Market", 7],
  ];
  const views = ["plan", "summary", "cut"];
  expect(views.flatMap((view) => show(links, view).map((row) => row.join(" | ")))).toMatchInlineSnapshot(`
   [
     "From | To | Flow",
     "Plant | A | 0",
     "Plant | B | 2",
     "Plant | C | 3",
     "Plant | D | 4",
     "A | North | 0",
     "A | South | 0",
     "B | North | 1",
     "B | South | 1",
     "C | North | 0",
     "C | South | 3",
     "D | North | 1",
     "D | South | 3",
     "North | South | 0",
     "North | Market | 2",
     "South | Market | 7",
     "Total |  | 9",
     "Total | 9",
     "Links in the cut | 2",
     "Proof | Checked: every route crosses the cut, and the cut is full",
     "From | To | Capacity",
     "North | Market | 2",
     "South | Market | 7",
   ]
  `);
});
