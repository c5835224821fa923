// The integer program that a user would write for diverse cuts, on HiGHS: highs.ts FILE.max K [PERCENT SECONDS]
import loadHighs from "highs";
import { readArcs } from "./arcs.js";

const [k, percent = 0, seconds = 1e9] = process.argv.slice(3).map(Number);
const arcs = readArcs(process.argv[2]);
const vertices = [...new Set(arcs.flatMap((arc) => arc.slice(0, 2)))];
const highs = await loadHighs();

/** Copy c has a binary side `x` for each vertex, and `y` is at least 1 on each arc that leaves the source's side. */
const cutRows = (c: number): string[] => [
  `x${c}_1 = 1`,
  `x${c}_2 = 0`,
  ...arcs.map(([tail, head], a) => `y${c}_${a} - x${c}_${tail} + x${c}_${head} >= 0`),
];
const weighted = (name: string): string => arcs.map(([, , capacity], a) => `${capacity} ${name}_${a}`).join("\n + ");

function minimum(objective: string, rows: readonly string[], copies: readonly number[]): number {
  const binaries = copies.flatMap((c) => vertices.map((v) => `x${c}_${v}`));
  const solved = highs.solve(["Minimize", objective, "Subject To", ...rows, "Binary", ...binaries, "End"].join("\n"), {
    mip_rel_gap: 0,
    time_limit: seconds,
  });
  if (!["Optimal", "Time limit reached"].includes(solved.Status))
    throw new Error(`HiGHS ended with the status ${solved.Status}`);
  return Number(solved.ObjectiveValue.toFixed(percent > 0 ? 6 : 0));
}

const cutValue = minimum(weighted("y0"), cutRows(0), [0]);
const copies = Array.from({ length: k }, (_, c) => c);
// z is the number of pairs of cuts that share an arc: μ(μ − 1)/2, as the largest of its chords.
const chords = arcs.flatMap((_, a) =>
  copies.slice(1).map((j) => `z_${a} ${copies.map((c) => `- ${j} y${c}_${a}`).join(" ")} >= ${(-j * (j + 1)) / 2}`),
);
const limit = percent > 0 ? `<= ${cutValue * (1 + percent / 100)}` : `= ${cutValue}`;
const cuts = copies.flatMap((c) => [...cutRows(c), `${weighted(`y${c}`)} ${limit}`]);
const overlap = minimum(weighted("z"), [...cuts, ...chords], copies);
console.log(JSON.stringify({ cutValue, overlap, diversity: k * (k - 1) * cutValue - 2 * overlap }));
