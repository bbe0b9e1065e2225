import fc from "fast-check";

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Whole numbers from 0 to `most`, and now and then Infinity. */
export const limits = (most) => fc.oneof({ arbitrary: fc.nat(most), weight: 6 }, fc.constant(Infinity));

export const limitCell = (limit) => (limit === Infinity ? "unlimited" : limit);

/** The same table with its rows below the header in reverse. */
export const reversed = ([header, ...rows]) => [header, ...rows.reverse()];

/** Rows in an order that does not depend on the one they came in. */
export const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

/** A plan without its header and its Total row. */
export const bodyOf = (plan) => plan.slice(1, -1);

/** Expects the rows of a `network` view to keep their capacities and lose nothing. Returns what leaves the source. */
export function flowThrough([header, ...rows], source = "(source)", sink = "(sink)") {
  expect(header).toEqual(["From", "To", "Capacity", "Cost", "Flow"]);
  const sent = new Map();
  for (const [from, to, capacity, , flow] of rows) {
    expect(flow).toBeGreaterThanOrEqual(0);
    if (capacity !== "unlimited") expect(flow).toBeLessThanOrEqual(capacity);
    sent.set(from, (sent.get(from) ?? 0) + flow);
    sent.set(to, (sent.get(to) ?? 0) - flow);
  }
  expect([...sent].filter(([name, amount]) => amount !== 0 && name !== source && name !== sink)).toEqual([]);
  return sent.get(source) ?? 0;
}
