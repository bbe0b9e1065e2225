import type { FormulaName } from "./input";
import type { Settings } from "./read-options";
import type { Layout } from "./reading";
import type { Report, Spot } from "./report";
import type { Name } from "./problems";
import type { Subject } from "./subjects";

/** What every step of reading one call shares. The steps fill in its findings, layouts and place names. */
export interface Context extends Settings {
  formula: FormulaName;
  subject: Subject;
  report: Report;
  layouts: Layout[];
  placeNames: readonly Name[];
  /** The first cell that showed each use of a comma or dot in a number. */
  separators: Map<string, { text: string; spot: Spot }>;
}
