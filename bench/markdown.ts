/** The report's tables and figures. Rows are printed as they are measured. */

import type { Run } from "./processes";

const ABSENT = "–";

export function printHeading(title: string, explanation: string): void {
  console.log(`\n### ${title}\n\n${explanation}`);
}

export function printHeader(...titles: string[]): void {
  console.log();
  printRow(...titles);
  printRow(...titles.map((_, column) => (column === 0 ? "---" : "--:")));
}

export function printRow(...cells: (string | number | undefined)[]): void {
  console.log(`| ${cells.map((cell) => cell ?? ABSENT).join(" | ")} |`);
}

/** Three significant digits, or all the digits before the point. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

export const timeOf = (run?: Run): string => (run ? `${run.stopped ? "> " : ""}${figure(run.time)}` : ABSENT);

export const times = (ratio?: number): string => (ratio === undefined ? ABSENT : `${ratio.toFixed(2)}×`);

export const megabytes = (bytes?: number): string => (bytes === undefined ? ABSENT : `${figure(bytes / 1e6)} MB`);

export const verdict = (isMet: boolean): string => (isMet ? "met" : "**missed**");
