/** Seeded mixes of every rule and option. */

import { listOf, Random } from "../../../bench/inputs/random";
import { ascending, type AllocationFormula, type Case, type CaseOptions, type Person, type Place } from "./case";

export interface Size {
  people: [least: number, most: number];
  places: [least: number, most: number];
  /** The longest list of choices. */
  choices: number;
  /** How likely each rule and option is to be in use. */
  rules: number;
}

export const TINY: Size = { people: [1, 4], places: [1, 3], choices: 3, rules: 0.35 };
export const SMALL: Size = { people: [4, 14], places: [2, 6], choices: 4, rules: 0.35 };

/** In hundredths: many ties, halves, both signs, two decimals, and hardly any ties. */
const SCORE_RANGES = [
  { least: 0, most: 3, unit: 100 },
  { least: 0, most: 2, unit: 50 },
  { least: -5, most: 5, unit: 10 },
  { least: 0, most: 100, unit: 100 },
  { least: -999, most: 9999, unit: 1 },
  { least: 0, most: 100_000, unit: 100 },
];

export function randomCase(formula: AllocationFormula, size: Size, seed: number): Case {
  const random = new Random(seed);
  const uses = () => random.chance(size.rules);
  const peopleCount = random.integer(...size.people);
  const shape = random.pick<Case["shape"]>(
    formula === "SCOREASSIGN" ? ["matrix", "matrix", "long"] : ["columns", "columns", "matrix", "long"],
  );
  const mayHoldSeveral = formula === "COURSEASSIGN" || (formula === "SCOREASSIGN" && uses());
  const { places, groupCapacities } = randomPlaces(random, size, peopleCount * (mayHoldSeveral ? 2 : 1));
  if (formula !== "JOBASSIGN" && uses()) {
    for (const place of places) if (random.chance(0.8)) place.slot = random.integer(0, places.length >> 1);
  }

  const wishesOf = formula === "SCOREASSIGN" ? scoreDrawer : rankDrawer;
  const drawWishes = wishesOf(random, shape, places.length, size.choices);
  const people: Person[] = listOf(peopleCount, (index) => ({
    name: `Person ${index + 1}`,
    wishes: drawWishes(index === 0),
    pins: [],
    vetoes: [],
    previous: [],
  }));

  const somePlaces = () => random.sample(mayHoldSeveral ? random.integer(1, 2) : 1, places.length);
  const someListed = ({ wishes }: Person) => (wishes.size > 0 ? [random.pick([...wishes.keys()])] : []);
  const forSome = (share: number, change: (person: Person) => void) => {
    if (uses()) for (const person of people) if (random.chance(share)) change(person);
  };
  const years = random.pick([
    [1, 2],
    [1, 2, 3],
    [2, 7, 12],
    [99, 100],
  ]);
  forSome(0.9, (person) => (person.year = random.pick(years)));
  forSome(0.8, (person) => (person.previous = random.chance(0.6) ? someListed(person) : somePlaces()));
  forSome(0.3, (person) => (person.vetoes = somePlaces()));
  forSome(Math.min(0.25, 3 / peopleCount), (person) => {
    const pins = random.chance(0.5) ? someListed(person) : somePlaces();
    person.pins = pins.filter((place) => !person.vetoes.includes(place) || random.chance(0.1));
  });
  if (mayHoldSeveral) forSome(0.7, (person) => (person.max = random.integer(1, 3)));
  if (formula === "SCOREASSIGN" && shape === "matrix") {
    for (const person of people) {
      const unscored = places.map((_, place) => place).filter((place) => !person.wishes.has(place));
      person.vetoes = ascending(new Set([...person.vetoes, ...unscored]));
    }
  }

  const options: CaseOptions = {};
  if (uses()) options.goal = random.pick(["fair", "first"] as const);
  if (uses()) options.seniority = "strict";
  if (uses()) options.moves = "fewest";
  if (uses()) options.balance = "yes";
  if (uses()) options.unlisted = "allow";
  if (uses()) options.seed = random.integer(1, 99);
  if (mayHoldSeveral && (formula === "SCOREASSIGN" || uses())) options.max = random.integer(1, 3);
  if (formula === "SCOREASSIGN" && uses()) options.best = "low";
  if (formula !== "SCOREASSIGN" && uses()) options.points = randomPoints(random, people, size.choices + 1);
  return { formula, shape, people, places, groupCapacities, options };
}

function randomPlaces(random: Random, size: Size, demand: number) {
  const count = random.integer(...size.places);
  const mostSeats = Math.ceil((random.pick([1, 2, 3]) * demand) / count);
  const places: Place[] = listOf(count, (index) => ({
    name: `Club ${index + 1}`,
    capacity: random.chance(0.1 / count) ? Infinity : random.integer(random.chance(0.2) ? 0 : 1, mostSeats),
    min: 0,
  }));
  if (random.chance(size.rules)) {
    for (const place of places) {
      const most = Math.min(Math.ceil(mostSeats / 3), random.chance(0.05 / count) ? Infinity : place.capacity);
      if (random.chance(0.4)) place.min = random.integer(0, most);
    }
  }
  const groupCount = random.chance(size.rules) ? random.integer(1, Math.ceil(count / 2)) : 0;
  if (groupCount > 0)
    for (const place of places) if (random.chance(0.8)) place.group = random.integer(0, groupCount - 1);
  const groupCapacities = listOf(groupCount, (group) => {
    const seats = places.filter((place) => place.group === group).length * mostSeats;
    return random.integer(1, Math.max(1, Math.ceil(0.6 * seats)));
  });
  return { places, groupCapacities };
}

/** Choice columns may have gaps, and the other shapes ties. The first person always lists something. */
function rankDrawer(random: Random, shape: Case["shape"], placeCount: number, longest: number) {
  const popularity = random.pick([1, 2, 3]);
  const tieChance = shape === "columns" ? 0 : random.pick([0, 0.3, 1]);
  return (isFirst: boolean) => {
    const length = random.chance(0.5) ? longest : random.integer(isFirst ? 1 : 0, longest);
    const gapAt = shape === "columns" && random.chance(0.1) ? random.integer(0, length) : -1;
    let rank = 0;
    const ranked = random.sample(length, placeCount, popularity).map((place, position) => {
      if (position === 0 || !random.chance(tieChance)) rank += position === gapAt ? 2 : 1;
      return [place, rank] as const;
    });
    return new Map(ranked);
  };
}

/** Half of a score is the place's, so that people compete. The first person always has a score other than 0. */
function scoreDrawer(random: Random, shape: Case["shape"], placeCount: number) {
  const { least, most, unit } = random.pick(SCORE_RANGES);
  const density = random.pick(shape === "long" ? [0.3, 0.7] : [0.7, 1, 1]);
  const appeal = listOf(placeCount, () => random.integer(least, most));
  return (isFirst: boolean) => {
    const scores = new Map<number, number>();
    appeal.forEach((shared, place) => {
      if (random.chance(density)) scores.set(place, unit * (random.chance(0.3) ? shared : random.integer(least, most)));
    });
    return isFirst ? scores.set(0, unit * most) : scores;
  };
}

/** Descending lists, with ties, zeros and halves: one for all, or one for each year. */
function randomPoints(random: Random, people: Person[], length: number) {
  const years = new Set(people.map(({ year = 1 }) => year)).size;
  const list = () => ascending(listOf(length, () => random.integer(0, 20) / 2)).reverse();
  return listOf(random.chance(0.5) ? 1 : years, list);
}
