import { Sales } from "../models/pigs/sales";
import type { PigsProblem } from "../tables/problems";
import { readPigs } from "../tables/read";
import { movesView, placesView } from "../views/pigs/houses";
import { networkView } from "../views/pigs/network";
import { planView, summaryView } from "../views/pigs/plan";
import type { Formula } from "./formula";

export const pigSales: Formula<PigsProblem, Sales> = {
  read: readPigs,
  solve: (problem, { seed }) => new Sales(problem, seed),
  views: {
    plan: planView,
    total: ({ total }) => [[total]],
    summary: summaryView,
    places: placesView,
    moves: movesView,
    network: networkView,
  },
};
