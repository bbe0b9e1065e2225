/**
 * Solves a program with `highs`: one linear program per aim, each on the face that the aims before it leave.
 *
 * The limits are two nested families of sets, so every corner is whole. That is checked, not assumed.
 */

import loadHighs, { type Highs, type Model } from "highs";
import { ascending, sum } from "./case";
import type { Aim, Pair, Program, Solver } from "./rules";

/** The value of each column that has one. */
type Terms = Map<number, number>;

/** Keeps the lottery's 32 bits within the range that highs likes, and a difference of 1 far above its tolerance. */
const COST_UNIT = 2 ** -12;

export async function loadLinearSolver(): Promise<Solver> {
  const highs = await loadHighs();
  return (program) => {
    const model = highs.createModel();
    try {
      return new LinearProgram(highs, model, program).solve();
    } finally {
      model.dispose();
    }
  };
}

class LinearProgram {
  private readonly columnOf: Map<Pair, number>;
  private columnCount = 0;
  private solution: number[] = [];

  constructor(
    private readonly highs: Highs,
    private readonly model: Model,
    private readonly program: Program,
  ) {
    model.options.set({ output_flag: false, presolve: "off" });
    this.columnOf = new Map(program.pairs.map((pair) => [pair, this.addColumn()]));
  }

  solve(): Set<Pair> | undefined {
    const { pairs, limits, aims } = this.program;
    if (limits.some((limit) => limit.least > Math.min(limit.most, limit.pairs.length))) return undefined;
    if (pairs.length === 0) return new Set();
    for (const limit of limits)
      this.addRow(
        this.termsOf(limit.pairs, () => 1),
        limit.least,
        limit.most,
      );
    this.model.run();
    if (this.model.getModelStatus() === this.highs.constants.modelStatus.infeasible) return undefined;
    for (const aim of aims) this.settle(aim);
    return new Set(pairs.filter((pair) => this.solution[this.columnOf.get(pair)!] === 1));
  }

  private settle(aim: Aim) {
    const terms =
      aim.kind === "sum"
        ? this.termsOf(this.program.pairs, aim.valueOf)
        : aim.kind === "even"
          ? this.squaresOf(aim.sets)
          : this.belowBestWorst(aim.pairs);
    this.maximise(terms);
    this.keepToOptimalFace();
  }

  /** The nth pair of a set costs 2n - 1, which adds up to the square. */
  private squaresOf(sets: Pair[][]): Terms {
    const costs: Terms = new Map();
    for (const set of sets) {
      const row = this.termsOf(set, () => 1);
      set.forEach((_, before) => {
        const step = this.addColumn();
        row.set(step, -1);
        costs.set(step, -(2 * before + 1));
      });
      this.addRow(row, 0, 0);
    }
    return costs;
  }

  /** Counts against the pairs below the highest floor that a plan can keep to. */
  private belowBestWorst(pairs: Pair[]): Terms {
    const floors = [...ascending(new Set(pairs.map(({ points }) => points))), Infinity];
    const below = (floor: number) => this.termsOf(pairs, ({ points }) => (points < floor ? -1 : 0));
    let [possible, impossible] = [0, floors.length];
    while (impossible - possible > 1) {
      const middle = (possible + impossible) >> 1;
      if (this.maximise(below(floors[middle])) === 0) possible = middle;
      else impossible = middle;
    }
    return below(floors[possible]);
  }

  private maximise(terms: Terms): number {
    const { model, highs } = this;
    const costs = Array.from({ length: this.columnCount }, (_, column) => -(terms.get(column) ?? 0) * COST_UNIT);
    model.changeColsCost({ kind: "range", from: 0, to: this.columnCount - 1 }, costs);
    model.run();
    const status = model.getModelStatus();
    if (status !== highs.constants.modelStatus.optimal) throw new Error(`highs ended with status ${status}.`);
    const values = Array.from(model.getSolution().colValue);
    this.solution = values.map((value) => Math.abs(Math.round(value)));
    if (values.some((value, column) => Math.abs(value - this.solution[column]) > 1e-6)) {
      throw new Error("highs gave a fractional plan.");
    }
    return sum([...terms].map(([column, value]) => value * this.solution[column]));
  }

  /** By complementary slackness, the best plans are those that leave in place whatever has a dual value. */
  private keepToOptimalFace() {
    const { colDual, rowDual, rowValue } = this.model.getSolution();
    const isPriced = (dual: number) => Math.abs(dual) > COST_UNIT / 2;
    colDual.forEach((dual, column) => {
      if (isPriced(dual)) this.model.changeColBounds(column, this.solution[column], this.solution[column]);
    });
    rowDual.forEach((dual, row) => {
      if (isPriced(dual)) this.model.changeRowBounds(row, Math.round(rowValue[row]), Math.round(rowValue[row]));
    });
  }

  private termsOf(pairs: Pair[], valueOf: (pair: Pair) => number): Terms {
    return new Map(pairs.map((pair) => [this.columnOf.get(pair)!, valueOf(pair)]));
  }

  private addColumn() {
    this.model.addVar(0, 1);
    return this.columnCount++;
  }

  private addRow(terms: Terms, least: number, most: number) {
    if (terms.size > 0) this.model.addRow(least, most, { indices: [...terms.keys()], values: [...terms.values()] });
  }
}
