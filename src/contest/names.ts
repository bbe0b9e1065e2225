export const CONTEST_NAMES = ["jobs", "courses", "pigs", "orders", "scores"] as const;

export type ContestName = (typeof CONTEST_NAMES)[number];
