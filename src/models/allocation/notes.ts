/** What may surprise the user in a plan that is right. */

import type { Finding } from "../../tables/findings";
import type { Allocation } from "./allocation";
import { namesInWords } from "./phrases";

export function planNotes(allocation: Allocation): Finding[] {
  const { problem, merits } = allocation;
  const notes = merits.scale.notes(problem.kind === "scores" ? "scores" : "points");
  if (merits.sign > 0 || !merits.values.includes(0)) return notes;

  const { used, pairs } = allocation.plan;
  const free = used.filter((pair) => merits.values[pair] === 0);
  if (free.length === 0) return notes;
  const { people, places } = problem;
  const named = free.map((pair) => `${people.names[pairs.person[pair]]} in ${places.names[pairs.place[pair]]}`);
  return notes.concat({
    kind: "note",
    address: people.addressOf(pairs.person[free[0]]),
    problem: `The plan uses a cost that is blank or 0: ${namesInWords(named)}.`,
    remedy: "If a blank means that the pair is not allowed, write x or add zero=forbidden.",
  });
}
