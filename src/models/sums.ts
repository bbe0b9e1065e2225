import { chooseScale } from "./whole-numbers";

export function sumOf(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** Throws an InputError if a sum of numbers that need no scale would not be exact. `what` is plural. */
export function refuseInexact(sum: number, what: string): void {
  chooseScale([], what, sum);
}
