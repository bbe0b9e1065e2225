/** Runs a check on seeded cases, and shrinks the first that fails. FLOWSOLVE_RUNS=50 tries 50 times as many. */

import fc from "fast-check";
import type { AllocationFormula, Case } from "./case";
import { withPerson, withPlace } from "./case";
import { randomCase, type Size } from "./random-case";
import { describeCase } from "./tables";

const RUNS_FACTOR = Number(process.env.FLOWSOLVE_RUNS ?? 1);

function* simplerCases(problem: Case): Generator<Case> {
  const { people, places, options } = problem;
  for (const name of Object.keys(options)) yield { ...problem, options: { ...options, [name]: undefined } };
  // The first person keeps the table readable, and each year may have its own list of points.
  const keepsYears = (options.points?.length ?? 1) > 1;
  for (let person = people.length - 1; person >= 0 && !keepsYears; person--) {
    if (person > 0) yield { ...problem, people: people.toSpliced(person, 1) };
    if (people[person].year) yield withPerson(problem, person, { year: undefined });
  }
  for (const [person, { pins, previous, max }] of people.entries()) {
    if (pins.length > 0) yield withPerson(problem, person, { pins: [] });
    if (previous.length > 0) yield withPerson(problem, person, { previous: [] });
    if (max) yield withPerson(problem, person, { max: undefined });
  }
  for (const [place, { min, group, slot }] of places.entries()) {
    if (min > 0) yield withPlace(problem, place, { min: 0 });
    if (group !== undefined) yield withPlace(problem, place, { group: undefined });
    if (slot !== undefined) yield withPlace(problem, place, { slot: undefined });
  }
}

class Cases extends fc.Arbitrary<Case> {
  constructor(private readonly make: (seed: number) => Case) {
    super();
  }

  generate(random: fc.Random) {
    return this.valueFor(this.make(random.nextInt(0, 2 ** 30)));
  }

  canShrinkWithoutContext(value: unknown): value is Case {
    return value !== undefined;
  }

  shrink(problem: Case) {
    return new fc.Stream(simplerCases(problem))
      .filter((simpler) => describeCase(simpler) !== describeCase(problem))
      .map(this.valueFor);
  }

  private valueFor(problem: Case) {
    return new fc.Value<Case>(
      { ...problem, [fc.toStringMethod]: () => `\n${describeCase(problem)}\n` } as Case,
      undefined,
    );
  }
}

export function forCasesOf(make: (seed: number) => Case, runs: number, check: (problem: Case) => void) {
  fc.assert(fc.property(new Cases(make), check), {
    seed: RUNS_FACTOR,
    numRuns: runs * RUNS_FACTOR,
    includeErrorInReport: true,
  });
}

export function forCases(formula: AllocationFormula, size: Size, runs: number, check: (problem: Case) => void) {
  forCasesOf((seed) => randomCase(formula, size, seed), runs, check);
}
