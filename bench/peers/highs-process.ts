/** Solves one instance as a linear program with `highs`, and prints the run as JSON. */

import loadHighs, { type Highs } from "highs";
import { readFileSync } from "node:fs";
import { deserialize } from "node:v8";
import type { Instance } from "../inputs/instances";
import type { Run } from "../processes";
import { timeOnce, timeRepeatedly, type Clock } from "../timing";

export interface HighsJob {
  instanceFile: string;
  clock: Clock;
  limit: number;
}

/** Maximises the gain of variables from 0 to `upper`, each of which counts toward one row and toward or against another. */
class Program {
  readonly gains: number[] = [];
  readonly uppers: number[] = [];
  readonly starts = [0];
  readonly rows: number[] = [];
  readonly signs: number[] = [];

  /** The first `exactRows` rows must reach their limit. */
  constructor(
    readonly limits: number[],
    readonly exactRows = 0,
    readonly offset = 0,
  ) {}

  add(gain: number, upper: number, row: number, otherRow?: number, otherSign = 1): void {
    this.gains.push(gain);
    this.uppers.push(upper);
    this.rows.push(row);
    this.signs.push(1);
    if (otherRow !== undefined) {
      this.rows.push(otherRow);
      this.signs.push(otherSign);
    }
    this.starts.push(this.rows.length);
  }
}

function programOf(instance: Instance): Program {
  if (instance.model === "orders") {
    // The profit is the income less the maximum flow, so the program's optimum is its negative.
    const { orders, prices } = instance;
    const incomes = orders.map(({ income }) => income);
    const program = new Program([...incomes, ...prices], 0, -incomes.reduce((sum, income) => sum + income));
    orders.forEach(({ machines, rents }, order) =>
      machines.forEach((machine, need) => program.add(1, rents[need], order, orders.length + machine)),
    );
    return program;
  }
  if (instance.model === "pigs") {
    // A customer's row: what they buy and leave for others is at most what they find.
    const program = new Program(instance.customers.map(() => 0));
    const lastVisitor = new Map<number, number>();
    instance.customers.forEach(({ keys, wants }, customer) => {
      program.add(1, wants, customer);
      for (const house of keys) {
        const visitor = lastVisitor.get(house);
        if (visitor === undefined) program.limits[customer] += instance.stocks[house];
        else program.add(0, Infinity, visitor, customer, -1);
        lastVisitor.set(house, customer);
      }
    });
    return program;
  }
  const people = instance.students.length;
  const several = instance.model === "courses";
  const limits = [...instance.students.map(() => (several ? 5 : 1)), ...instance.capacities];
  const program = new Program(limits, several ? 0 : people);
  instance.students.forEach((student, person) => {
    const add = (place: number, gain: number): void => program.add(gain, 1, person, people + place);
    if ("scores" in student) student.scores.forEach((score, place) => place !== student.veto && add(place, score));
    else student.choices.forEach((place, rank) => add(place, "year" in student ? 4 * student.year - rank : 1));
  });
  return program;
}

function solve(highs: Highs, instance: Instance, limit: number): number | undefined {
  const { gains, uppers, starts, rows, signs, limits, exactRows, offset } = programOf(instance);
  const size = { numCols: gains.length, numRows: limits.length };
  const data = {
    ...size,
    sense: highs.constants.objectiveSense.maximize,
    offset,
    colCost: gains,
    colLower: new Float64Array(gains.length),
    colUpper: uppers,
    rowLower: limits.map((most, row) => (row < exactRows ? most : -Infinity)),
    rowUpper: limits,
    matrix: { ...size, format: "csc" as const, starts, indices: rows, values: signs },
  };
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, time_limit: limit });
    model.run();
    if (model.getModelStatus() === highs.constants.modelStatus.timeLimit) return undefined;
    return Math.abs(Math.round(model.getObjectiveValue()));
  });
}

async function main({ instanceFile, clock, limit }: HighsJob): Promise<Run> {
  const highs = await loadHighs();
  const instance: Instance = deserialize(readFileSync(instanceFile));
  const run = (): number | undefined => solve(highs, instance, limit);
  const first = timeOnce(clock, run);
  const { time, result } =
    first.result !== undefined && first.time < (1000 * limit) / 5 ? timeRepeatedly(clock, run) : first;
  return { time, optimum: result, stopped: result === undefined };
}

void main(JSON.parse(process.argv[2])).then((run) => console.log(JSON.stringify(run)));
