import { LargestFlow } from "../models/networks/largest-flow";
import type { MaxFlowProblem } from "../tables/problems";
import { readMaxFlow } from "../tables/read";
import { cutView, networkView, planView, summaryView } from "../views/networks/largest-flow";
import type { Formula } from "./formula";

export const maxFlowFormula: Formula<MaxFlowProblem, LargestFlow> = {
  read: readMaxFlow,
  solve: (problem) => new LargestFlow(problem),
  views: { plan: planView, total: ({ total }) => [[total]], summary: summaryView, cut: cutView, network: networkView },
};
