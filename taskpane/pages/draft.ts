import type { OptionProps } from "../components/OptionSetting";
import type { Step } from "../components/Steps";
import type { LoadedTables } from "../hooks/use-workbook";
import type { Setup } from "../setup/setup";

/** What the three middle steps share: settings that are not in the workbook yet, and the tables that they name. */
export interface DraftProps extends OptionProps {
  setup: Setup;
  onSetup(setup: Setup): void;
  tables: LoadedTables;
  edits: number;
  onStep(step: Step): void;
}
