/** What the rules and the order of aims mean, written from docs/rules.md with no thought of how to solve them. */

import { Lottery } from "../../../src/models/lottery";
import { ascending, sum, type Case, type Person, type Plan } from "./case";

export interface Pair {
  person: number;
  place: number;
  /** 0 for a pair that is not listed. */
  rank: number;
  year: number;
  /** In hundredths. Under `best=low`, minus the cost. */
  points: number;
  isPinned: boolean;
  isPrevious: boolean;
  draw: number;
}

/** From `least` to `most` of these pairs must be in the plan. */
export interface Limit {
  pairs: Pair[];
  least: number;
  most: number;
}

/** Every aim is a value to be made as high as possible. */
export type Aim = { name: string } & (
  | { kind: "sum"; valueOf(pair: Pair): number }
  /** Minus the sum of the squares of how many pairs each set has in the plan. */
  | { kind: "even"; sets: Pair[][] }
  /** The lowest points of these pairs in the plan. */
  | { kind: "worst"; pairs: Pair[] }
);

export interface Program {
  pairs: Pair[];
  limits: Limit[];
  aims: Aim[];
}

/** Gives the pairs of the best plan, or undefined where the limits cannot all hold. */
export type Solver = (program: Program) => Set<Pair> | undefined;

export function valueOfAim(aim: Aim, chosen: Set<Pair>): number {
  const taken = (pairs: Pair[]) => pairs.filter((pair) => chosen.has(pair));
  if (aim.kind === "sum") return sum([...chosen].map(aim.valueOf));
  if (aim.kind === "even") return 0 - sum(aim.sets.map((set) => taken(set).length ** 2));
  return Math.min(...taken(aim.pairs).map(({ points }) => points));
}

export function holds({ pairs, least, most }: Limit, chosen: Set<Pair>) {
  const count = pairs.filter((pair) => chosen.has(pair)).length;
  return least <= count && count <= most;
}

function setsBy(pairs: Pair[], keyOf: (pair: Pair) => unknown): Pair[][] {
  const sets = new Map<unknown, Pair[]>();
  for (const pair of pairs) {
    if (!sets.has(keyOf(pair))) sets.set(keyOf(pair), []);
    sets.get(keyOf(pair))!.push(pair);
  }
  return [...sets.values()];
}

const most = (name: string, valueOf: (pair: Pair) => number | boolean): Aim => ({
  name,
  kind: "sum",
  valueOf: (pair) => Number(valueOf(pair)),
});

const isListed = (pair: Pair) => pair.rank > 0;

export class Rules {
  /** Every pair, vetoed or not, by person and then place. */
  readonly grid: Pair[][];
  private readonly largestRank: number;
  private readonly years: number[];
  private readonly holdsSeveral: boolean;

  constructor(readonly problem: Case) {
    const { people, places, options } = problem;
    const ranks = people.map((person) => this.ranksOf(person));
    this.largestRank = Math.max(...ranks.map((each) => Math.max(0, ...each.values())));
    this.years = ascending(new Set(people.map(({ year = 1 }) => year)));
    this.holdsSeveral = people.some((person) => this.maxOf(person) > 1);
    const keys = (items: { name: string }[]) => items.map(({ name }) => name.toLowerCase());
    const lottery = new Lottery(String(options.seed ?? 0), keys(people), keys(places));
    this.grid = people.map((each, person) =>
      places.map((_, place) => {
        const rank = ranks[person].get(place) ?? 0;
        return {
          person,
          place,
          rank,
          year: each.year ?? 1,
          points: rank === 0 ? 0 : this.pointsOf(each, place, rank),
          isPinned: each.pins.includes(place),
          isPrevious: each.previous.includes(place),
          draw: lottery.draw(person, place),
        };
      }),
    );
  }

  maxOf({ max, wishes, pins }: Person) {
    const { formula, options } = this.problem;
    const unlistedPins = pins.filter((place) => !wishes.has(place)).length;
    return max ?? options.max ?? (formula === "COURSEASSIGN" ? Math.max(1, wishes.size, unlistedPins) : 1);
  }

  pairsOf(plan: Plan): Pair[] {
    return plan.flatMap((places, person) => places.map((place) => this.grid[person][place]));
  }

  /** In the user's units, so a cost under `best=low`. */
  pointsOfPairs(pairs: Pair[]) {
    const sign = this.problem.options.best ? -1 : 1;
    return 0 + (sign * sum(pairs.map(({ points }) => points))) / 100;
  }

  totalOf(plan: Plan) {
    return this.problem.formula === "COURSEASSIGN" ? plan.flat().length : this.pointsOfPairs(this.pairsOf(plan));
  }

  /** The program that settles the listed pairs, and with one place each, the whole plan. */
  mainProgram(): Program {
    const { places, options } = this.problem;
    const mayBeUnlisted = ({ place }: Pair) => options.unlisted && (!this.holdsSeveral || places[place].min > 0);
    const pairs = this.allowedPairs().filter((pair) => isListed(pair) || pair.isPinned || mayBeUnlisted(pair));
    const aims = this.cohortsOf(pairs).flatMap((cohort) => this.cohortAims(cohort));
    if (options.unlisted && !this.holdsSeveral) aims.push(...this.mostPlaced(pairs));
    aims.push(most("Previous kept", (pair) => pair.isPrevious));
    if (this.years.length > 1) {
      aims.push(most("seniors first", (pair) => isListed(pair) && pair.year * (this.largestRank + 1 - pair.rank)));
    }
    return { pairs, limits: this.limitsOn(pairs), aims: [...aims, ...this.lastAims(pairs)] };
  }

  bestPlan(solve: Solver): Plan | undefined {
    let chosen = solve(this.mainProgram());
    if (chosen && this.problem.options.unlisted && this.holdsSeveral) chosen = solve(this.leftoverProgram(chosen));
    return chosen && this.grid.map((pairs) => pairs.filter((pair) => chosen.has(pair)).map(({ place }) => place));
  }

  /** One unlisted place each for those who have nothing, around a plan that stays as it is. */
  private leftoverProgram(fixed: Set<Pair>): Program {
    const placed = new Set([...fixed].map(({ person }) => person));
    const offers = this.allowedPairs().filter((pair) => !placed.has(pair.person) && !isListed(pair));
    const pairs = [...fixed, ...offers];
    const limits = [
      ...this.limitsOn(pairs),
      { pairs: [...fixed], least: fixed.size, most: fixed.size },
      ...setsBy(offers, ({ person }) => person).map((set) => ({ pairs: set, least: 0, most: 1 })),
    ];
    const aims = [...this.mostPlaced(pairs), most("Previous kept", (pair) => pair.isPrevious), ...this.lastAims(pairs)];
    return { pairs, limits, aims };
  }

  private allowedPairs() {
    return this.grid.flat().filter(({ person, place }) => !this.problem.people[person].vetoes.includes(place));
  }

  private limitsOn(pairs: Pair[]): Limit[] {
    const { people, places, groupCapacities } = this.problem;
    const limit = (least: number, most: number, isIn: (pair: Pair) => boolean) => ({
      pairs: pairs.filter(isIn),
      least,
      most,
    });
    const slotted = pairs.filter(({ place }) => places[place].slot !== undefined);
    return [
      ...people.map((each, person) => limit(0, this.maxOf(each), (pair) => pair.person === person)),
      ...people.flatMap(({ pins }, person) =>
        pins.map((place) => limit(1, 1, (pair) => pair === this.grid[person][place])),
      ),
      ...places.map(({ min, capacity }, place) => limit(min, capacity, (pair) => pair.place === place)),
      ...groupCapacities.map((capacity, group) => limit(0, capacity, ({ place }) => places[place].group === group)),
      ...setsBy(slotted, ({ person, place }) => `${person} ${places[place].slot}`).map((set) => ({
        pairs: set,
        least: 0,
        most: 1,
      })),
    ];
  }

  /** Everyone's pairs, or under strict seniority each year's, from the top. */
  private cohortsOf(pairs: Pair[]): Pair[][] {
    if (!this.problem.options.seniority) return [pairs];
    return this.years.toReversed().map((year) => pairs.filter((pair) => pair.year === year));
  }

  private mostPlaced(pairs: Pair[]): Aim[] {
    return this.cohortsOf(pairs)
      .map((cohort) => new Set(cohort))
      .map((members) => most("placed", (pair) => members.has(pair)));
  }

  /** The count, the evenness and the goal, for everyone or for one year. */
  private cohortAims(cohort: Pair[]): Aim[] {
    const { formula, options } = this.problem;
    const members = new Set(cohort);
    const among = (name: string, valueOf: (pair: Pair) => number | boolean) =>
      most(name, (pair) => members.has(pair) && valueOf(pair));
    const aims = [among("listed pairs", isListed)];
    if (this.holdsSeveral) {
      if (options.unlisted) aims.push(among("fewest unlisted", (pair) => -Number(!isListed(pair))));
      aims.push({ name: "even shares", kind: "even", sets: setsBy(cohort, ({ person }) => person) });
    }
    if (options.moves) aims.push(among("fewest moves", (pair) => pair.isPrevious));

    const ranks = ascending(new Set(cohort.filter(isListed).map(({ rank }) => rank)));
    const total = among("total", (pair) => pair.points);
    if (options.goal === undefined) return [...aims, total];
    if (options.goal === "first") {
      return [...aims, ...ranks.map((rank) => among(`most at rank ${rank}`, (pair) => pair.rank === rank))];
    }
    if (formula === "SCOREASSIGN")
      return [...aims, { name: "worst", kind: "worst", pairs: cohort.filter(isListed) }, total];
    return [
      ...aims,
      ...ranks.reverse().map((rank) => among(`fewest at rank ${rank}`, (pair) => -Number(pair.rank === rank))),
    ];
  }

  private lastAims(pairs: Pair[]): Aim[] {
    const lottery = most("lottery", (pair) => -pair.draw);
    if (!this.problem.options.balance) return [lottery];
    return [{ name: "balance", kind: "even", sets: setsBy(pairs, ({ place }) => place) }, lottery];
  }

  private ranksOf({ wishes }: Person): Map<number, number> {
    const { formula, options } = this.problem;
    if (formula !== "SCOREASSIGN") return wishes;
    const distinct = ascending(new Set(wishes.values()));
    if (!options.best) distinct.reverse();
    return new Map([...wishes].map(([place, score]) => [place, distinct.indexOf(score) + 1]));
  }

  private pointsOf({ wishes, year = 1 }: Person, place: number, rank: number) {
    const { formula, options } = this.problem;
    if (formula === "SCOREASSIGN") return options.best ? 0 - wishes.get(place)! : wishes.get(place)!;
    if (options.points === undefined) return 100 * (this.largestRank * year - (rank - 1));
    return 100 * options.points[options.points.length === 1 ? 0 : this.years.indexOf(year)][rank - 1];
  }
}
