import fc from "fast-check";
import { chooseScale } from "../../src/models/whole-numbers";

const scaleFor = (values, largestSum = values.reduce((sum, value) => sum + Math.abs(value), 0)) =>
  chooseScale([Float64Array.from(values)], "scores", largestSum);

test.each([
  [[1, 200, 0], 0],
  [[0.1, 0.25], 2],
  [[0.1 + 0.2], 1],
  [[4.35 * 100], 0],
  [[1e-30, -3e-30], 30],
])("%j need %i decimals", (values, decimals) => {
  expect(scaleFor(values)).toMatchObject({ decimals, isRounded: false });
});

test("totals carry no binary noise", () => {
  const property = fc.property(fc.array(fc.integer({ min: -1e9, max: 1e9 })), fc.nat(25), (wholes, decimals) => {
    const values = wholes.map((whole) => Number(`${whole}e-${decimals}`));
    const scale = scaleFor(values);
    const total = scale.allToWhole(Float64Array.from(values)).reduce((sum, whole) => sum + whole, 0);
    expect(scale.fromWhole(total)).toBe(Number(`${wholes.reduce((sum, whole) => sum + whole, 0)}e-${decimals}`));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("digits are dropped, with a note, only where the sums need it", () => {
  expect(scaleFor([1 / 3], 1).notes("scores")).toEqual([]);
  const scale = scaleFor([1 / 3], 1000);
  expect(scale.toWhole(1 / 3)).toBe(333_333_333_333);
  expect(scale.notes("scores")[0].problem).toContain("rounded to 12 decimal places");
});

test("sums past 2^53 are refused with the limit", () => {
  expect(() => scaleFor([5e15, 5e15])).toThrow("2^53");
});
