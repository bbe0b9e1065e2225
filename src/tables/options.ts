/** The options, as the models and views see them. Those that settle how a table is read are the readers' alone. */
export interface Options {
  goal: "total" | "fair" | "first";
  /** Points per rank: one list for all, or one for each year present, ascending. The reader has checked their lengths. */
  points?: number[][];
  strictSeniority: boolean;
  fewestMoves: boolean;
  balance: boolean;
  allowUnlisted: boolean;
  max?: number;
  /** Normalised like a name. The default is "0". */
  seed: string;
  person?: string;
  tuition?: number;
  totals: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  goal: "total",
  strictSeniority: false,
  fewestMoves: false,
  balance: false,
  allowUnlisted: false,
  seed: "0",
  totals: true,
};
