/** Jobs, courses and scores: one model, with different points and limits. */

import { InputError, type Finding } from "../../tables/findings";
import type { Options } from "../../tables/options";
import type { AllocationProblem, Lists } from "../../tables/problems";
import { leftoverSteps, mainSteps, type Purpose, type Setting } from "./aims";
import { plainClashes } from "./clashes";
import { headStartOf, type HeadStart } from "./head-start";
import { groupBy, listOf } from "./lists";
import { Merits } from "./merits";
import { buildNetwork } from "./network";
import { narrowOffer, type Offer } from "./offer";
import { planNotes } from "./notes";
import { FORBIDDEN, MOST_UNLISTED, PINNED, limitsOf, listedAndPinnedPairs, withUnlisted, type Pairs } from "./pairs";
import { Round } from "./round";

/** The finished plan. */
export interface Plan {
  round: Round;
  pairs: Pairs;
  /** The pairs that it uses. */
  used: number[];
  /** The same, per person. */
  held: Lists;
  /** Per place. */
  filled: Float64Array;
}

export class Allocation {
  readonly merits: Merits;
  /** Per person: how many places they may hold. */
  readonly limits: Int32Array;
  /** Whether unlisted places are given out in a second round, once the listed plan is fixed. */
  readonly hasLeftoverRound: boolean;
  /** Whether the network lacks unlisted pairs that no best plan uses. After a pin or a new seat, one might. */
  readonly isNarrowed: boolean = false;
  private readonly headStart?: HeadStart;
  private readonly startMain: () => Round;
  private started?: Round;
  private finished?: Plan;

  /** Throws an InputError where the rules cannot all hold. */
  constructor(
    readonly problem: AllocationProblem,
    readonly options: Options,
    progress?: (done: number, total: number) => void,
  ) {
    const { people, places } = problem;
    let pairs = listedAndPinnedPairs(problem);
    const limits = limitsOf(problem, options, pairs);
    const clashes = plainClashes(problem, limits);
    if (clashes.length > 0) throw new InputError(clashes);

    const seats = limits.reduce((sum, limit) => sum + Math.min(limit, places.names.length), 0);
    const merits = new Merits(problem, options, seats);
    const holdsSeveral = limits.some((limit) => limit > 1);
    if (options.allowUnlisted) {
      let offer: Offer = {
        people: [...people.names.keys()],
        places: [...places.names.keys()].filter((place) => !holdsSeveral || places.min?.[place]),
      };
      if (offer.people.length * offer.places.length > MOST_UNLISTED) {
        offer = narrowOffer({ problem, options, merits, pairs, holdsSeveral }, limits, offer);
        this.isNarrowed = true;
      }
      pairs = withUnlisted(problem, pairs, offer.people, offer.places);
    }
    const unbuilt = { problem, options, merits, pairs, holdsSeveral };
    this.merits = merits;
    this.limits = limits;
    this.hasLeftoverRound = options.allowUnlisted && holdsSeveral;
    this.headStart = headStartOf(unbuilt, limits);
    this.startMain = () => {
      const setting = { ...unbuilt, network: buildNetwork(problem, unbuilt.pairs, limits) };
      return new Round(setting, mainSteps(setting), progress, this.headStart);
    };
    // Starting finds a Min that cannot be met. A head start has no Min, so there the network waits until it is needed.
    if (!this.headStart) this.started = this.startMain();
  }

  get main(): Round {
    return (this.started ??= this.startMain());
  }

  get notes(): Finding[] {
    return planNotes(this);
  }

  /** The number of enrolments for courses, and otherwise the points. It settles only the aims that can change it. */
  get total(): number {
    const { headStart, problem, options, merits } = this;
    if (headStart) return merits.scale.fromWhole(headStart.used.reduce((sum, pair) => sum + merits.points[pair], 0));
    const { main } = this;
    if (problem.kind === "courses" && options.allowUnlisted) return this.plan.used.length;
    const { flow, setting } = main;
    main.settle(problem.kind === "courses" ? this.stepsThrough("count") : this.stepsThatSettlePoints);
    let total = 0;
    if (problem.kind === "courses") {
      for (let pair = 0; pair < setting.pairs.count; pair++) total += flow[pair];
      return total;
    }
    const { points } = merits;
    for (let pair = 0; pair < points.length; pair++) if (flow[pair] > 0) total += points[pair];
    return merits.scale.fromWhole(total);
  }

  /** After this many steps, neither the points nor the number of pairs can change. */
  get stepsThatSettlePoints(): number {
    const { goal } = this.options;
    const endsOnPoints = goal === "total" || (goal === "fair" && this.problem.kind === "scores");
    return endsOnPoints ? this.stepsThrough("goal", "unlisted") : this.main.steps.length;
  }

  get plan(): Plan {
    if (this.finished) return this.finished;
    this.main.settle();
    const listed = planOf(this.main);
    return (this.finished = this.hasLeftoverRound ? planOf(this.placeLeftovers(listed)) : listed);
  }

  /** The place's group if the plan fills that to its limit, and otherwise -1. */
  fullGroupOf(place: number): number {
    const { groups } = this.problem.places;
    const { flow, setting } = this.plan.round;
    const group = groups?.of[place] ?? -1;
    return group >= 0 && flow[setting.network.firstGroupArc + group] === groups?.capacity[group] ? group : -1;
  }

  private stepsThrough(...purposes: Purpose[]): number {
    return this.main.steps.findLastIndex(({ purpose }) => purposes.includes(purpose)) + 1;
  }

  /** Offers everyone who has nothing one unlisted place, and leaves the rest of the plan as it is. */
  private placeLeftovers({ round, pairs, held, filled }: Plan): Round {
    const { problem } = this;
    const fixed = { ...pairs, rule: pairs.rule.map((_, pair) => (round.flow[pair] > 0 ? PINNED : FORBIDDEN)) };
    const people = [...problem.people.names.keys()].filter((person) => listOf(held, person).length === 0);
    const places = [...filled.keys()].filter((place) => filled[place] < problem.places.capacity[place]);
    const limits = this.limits.map((limit, person) => (listOf(held, person).length === 0 ? 1 : limit));
    const offered = withUnlisted(problem, fixed, people, places);
    const setting: Setting = { ...round.setting, pairs: offered, network: buildNetwork(problem, offered, limits) };
    const leftovers = new Round(setting, leftoverSteps(setting));
    leftovers.settle();
    return leftovers;
  }
}

function planOf(round: Round): Plan {
  const { flow, setting } = round;
  const { problem, pairs, network } = setting;
  const used: number[] = [];
  for (let pair = 0; pair < pairs.count; pair++) if (flow[pair] > 0) used.push(pair);
  const held = groupBy(problem.people.names.length, used, (pair) => pairs.person[pair]);
  return { round, pairs, used, held, filled: flow.slice(network.firstPlaceArc, network.firstGroupArc) };
}
