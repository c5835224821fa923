// The usual greedy method, DivMBest, with its penalty tuned: greedy.ts FILE.max K PERCENT
import { bestMinCut } from "@div/mincut";
import { readArcs } from "./arcs.js";

const [k, percent] = process.argv.slice(3).map(Number);
const arcs = readArcs(process.argv[2]);
const PENALTIES = [0, 0.01, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2];
const graph = {
  vertexCount: arcs.reduce((most, [tail, head]) => Math.max(most, tail, head), 0) + 1,
  tails: Int32Array.from(arcs, ([tail]) => tail),
  heads: Int32Array.from(arcs, ([, head]) => head),
};

/** The cheapest cut when each earlier use of an arc adds `penalty` times its capacity. */
function cheapest(uses: Int32Array, penalty: number): number[] {
  const capacities = Float64Array.from(arcs, ([, , capacity], arc) =>
    Math.round(1000 * capacity * (1 + penalty * uses[arc])),
  );
  return bestMinCut({ ...graph, capacities }, { source: 1, sink: 2 }).solutions[0].edges.map(({ index }) => index);
}

const costOf = (cut: readonly number[]): number => cut.reduce((sum, arc) => sum + arcs[arc][2], 0);
const budget = costOf(cheapest(new Int32Array(arcs.length), 0)) * (1 + percent / 100);

/** The overlap of k cuts under one penalty, or `Infinity` if one of them is over the budget. */
function overlapAt(penalty: number): number {
  const uses = new Int32Array(arcs.length);
  let overlap = 0;
  for (let round = 0; round < k; round++) {
    const cut = cheapest(uses, penalty);
    if (costOf(cut) > budget) return Infinity;
    for (const arc of cut) overlap += arcs[arc][2] * uses[arc]++;
  }
  return overlap;
}

console.log(JSON.stringify({ overlap: Math.min(...PENALTIES.map(overlapAt)) }));
