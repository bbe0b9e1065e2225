import type { AllocationFormula, Case } from "./case";

/** A case full of ties that comes from arithmetic alone. Golden plans depend on it, so it must never change. */
export function patternedCase(formula: AllocationFormula, peopleCount: number, placeCount: number): Case {
  const scramble = (person: number, step: number) => ((person * 7919 + step * 104_729) % 10_007) ** 2 % 1009;
  const wishesOf = (person: number) => {
    const wishes = new Map<number, number>();
    if (formula === "SCOREASSIGN") {
      for (let place = 0; place < placeCount; place++)
        wishes.set(place, 100 * ((scramble(person, place) % 5) + (place % 3)));
      return wishes;
    }
    for (let step = 0; wishes.size < 4; step++) {
      const place = Math.floor((scramble(person, step) / 1009) ** 2 * placeCount);
      if (!wishes.has(place)) wishes.set(place, wishes.size + 1);
    }
    return wishes;
  };
  const capacity = ((formula === "COURSEASSIGN" ? 3 : 1) * peopleCount) / placeCount;
  return {
    formula,
    shape: formula === "SCOREASSIGN" ? "matrix" : "columns",
    people: Array.from({ length: peopleCount }, (_, person) => ({
      name: `Person ${person + 1}`,
      wishes: wishesOf(person),
      year: formula === "JOBASSIGN" ? 1 + (person % 3) : undefined,
      pins: [],
      vetoes: [],
      previous: [],
    })),
    places: Array.from({ length: placeCount }, (_, place) => ({ name: `Club ${place + 1}`, capacity, min: 0 })),
    groupCapacities: [],
    options: {},
  };
}
