import { isBlank, singleValue, textOf } from "./cells";
import { InputError } from "./findings";
import type { FormulaName } from "./input";
import { MESSAGES } from "./messages";
import { nameKey } from "./names";

/** Reads the `show` argument. */
export function readView(value: unknown, formula: FormulaName, views: string[]): string {
  const single = singleValue(value);
  if (single === undefined) throw InputError.of(...MESSAGES.viewIsRange(views));
  if (isBlank(single)) return "plan";
  const text = textOf(single);
  if (views.includes(nameKey(text))) return nameKey(text);
  throw InputError.of(
    ...(text.includes("=") ? MESSAGES.optionsAsView(text) : MESSAGES.unknownView(formula, text, views)),
  );
}
