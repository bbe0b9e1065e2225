import loadHighs from "highs";

/** A sum such as `[[2, "x"], [-1, "y"]]`, in the LP format, which wants each name once. */
function written(terms) {
  const factors = new Map([["zero", 1]]);
  for (const [factor, name] of terms) factors.set(name, (factors.get(name) ?? 0) + factor);
  return [...factors].map(([name, factor]) => `${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${name}`).join("\n ");
}

/**
 * Gives `minimise(terms, rows, bounds)`: the least whole value of the sum, or -Infinity, or Infinity if the rows clash.
 * A row is `[terms, "<=", 3]`. A variable is at least 0, unless `bounds` has `[name, least, most]` for it.
 */
export async function loadMinimiser() {
  const highs = await loadHighs();
  return (terms, rows, bounds = []) => {
    const text = [
      `Minimize\n${written(terms)}\nSubject To`,
      ...rows.map(([sum, relation, value], row) => `r${row}: ${written(sum)} ${relation} ${value}`),
      "Bounds\nzero = 0",
      ...bounds.map(([name, least, most]) => `${least} <= ${name} <= ${most === Infinity ? "+inf" : most}`),
      "End",
    ].join("\n");
    const { Status, ObjectiveValue } = highs.solve(text, { presolve: "off" });
    if (Status === "Optimal") return Math.round(ObjectiveValue) + 0;
    if (Status === "Infeasible") return Infinity;
    if (Status === "Unbounded") return -Infinity;
    throw new Error(`highs ended with ${Status}.`);
  };
}
