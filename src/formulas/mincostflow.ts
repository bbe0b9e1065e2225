import { CheapestFlow } from "../models/networks/cheapest-flow";
import type { MinCostFlowProblem } from "../tables/problems";
import { readMinCostFlow } from "../tables/read";
import { networkView, planView, summaryView } from "../views/networks/cheapest-flow";
import type { Formula } from "./formula";

export const minCostFlowFormula: Formula<MinCostFlowProblem, CheapestFlow> = {
  read: readMinCostFlow,
  solve: (problem) => new CheapestFlow(problem),
  views: { plan: planView, total: ({ total }) => [[total]], summary: summaryView, network: networkView },
};
