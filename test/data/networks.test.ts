import { listOf } from "../../bench/inputs/random";
import { MAXFLOW, MINCOSTFLOW, SCOREASSIGN } from "../../src";
import { textOf } from "./public-data";

/** The fields of a DIMACS file's lines of one kind: `a` for arcs, `n` for nodes. */
function linesOf(file: string, kind: "a" | "n") {
  const lines = textOf(`networks/${file}`)
    .split("\n")
    .map((line) => line.trim().split(/\s+/));
  return lines.filter(([first]) => first === kind).map((fields) => fields.slice(1).map(Number));
}

test("OR-Library's assign100 has the published least cost of 305", () => {
  const [size, ...costs] = textOf("networks/assign100.txt").trim().split(/\s+/).map(Number);
  const rows = listOf(size, (row) => costs.slice(row * size, (row + 1) * size));
  const named = [
    ["Worker", ...listOf(size, (task) => `Task ${task + 1}`)],
    ...rows.map((row, at) => [`Worker ${at + 1}`, ...row]),
  ];
  expect(SCOREASSIGN(named, null, "total", "best=low")).toEqual([[305]]);
  expect(SCOREASSIGN(rows, 1, "total", "best=low; header=no")).toEqual([[305]]);
});

test("netgen-2 has the published least cost of 6749969302", () => {
  const arcs = [["From", "To", "Min", "Capacity", "Cost"], ...linesOf("netgen-2.min", "a")];
  const supplies = [["Node", "Supply"], ...linesOf("netgen-2.min", "n")];
  expect(MINCOSTFLOW(arcs, supplies, "total")).toEqual([[6749969302]]);
});

test("gw1 has the published maximum flow of 1202018, and a cut of that capacity", () => {
  const arcs = [["From", "To", "Capacity"], ...linesOf("gw1.max", "a")];
  const [[source], [sink]] = linesOf("gw1.max", "n");
  expect(MAXFLOW(arcs, source, sink, "total")).toEqual([[1202018]]);
  const [, ...cut] = MAXFLOW(arcs, source, sink, "cut");
  expect(cut.reduce((sum, [, , capacity]) => sum + Number(capacity), 0)).toBe(1202018);
});
