import { courseAssign, jobAssign, scoreAssign } from "./allocation";
import { maxFlowFormula } from "./maxflow";
import { minCostFlowFormula } from "./mincostflow";
import { orderPlan } from "./orderplan";
import { pigSales } from "./pigsales";

export const FORMULAS = {
  JOBASSIGN: jobAssign,
  COURSEASSIGN: courseAssign,
  SCOREASSIGN: scoreAssign,
  PIGSALES: pigSales,
  ORDERPLAN: orderPlan,
  MAXFLOW: maxFlowFormula,
  MINCOSTFLOW: minCostFlowFormula,
};
