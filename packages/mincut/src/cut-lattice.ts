import { checkpoint, fromUnits, InfeasibleError, type RunOptions } from "@div/core";
import { type CutProof, createNetwork, expectProved, maximizeFlow, type Network, proveCut } from "@div/flow";
import { createLattice, type Lattice } from "@div/lattice";
import { type FlowArcs, flowArcs } from "./arcs.js";
import type { Kept } from "./kept.js";
import { cutNaming } from "./naming.js";
import { notesOn } from "./notes.js";
import { graphSearch } from "./path.js";
import { type CutProblem, factsOf, layoutKey } from "./problem.js";
import { residualOrder, settledSides } from "./residual-order.js";
import { loadCapacities, type Scaled, scaleCapacities } from "./scale.js";
import type { Cut, CutFacts } from "./types.js";
import { type Usefulness, usefulness } from "./useful.js";
import { describePath } from "./vertices.js";

/** All the minimum cuts of a problem, with their value and the capacities as exact integers. */
export interface MinimumCuts {
  readonly lattice: Lattice<Cut>;
  readonly facts: CutFacts;
  readonly value: number;
  readonly scaled: Scaled;
}

/** The network of each kept graph's own edges, which has the same shape whatever the terminals. */
const networks = new WeakMap<Kept, Network>();
/** The cuts of the last question on each kept graph, with a key for all that they depend on. */
const latest = new WeakMap<Kept, { readonly key: string; readonly cuts: MinimumCuts }>();

function noFiniteCut(problem: CutProblem): InfeasibleError {
  const path = graphSearch(problem)((element) => problem.capacities?.[element] === Infinity).path ?? [];
  const why = !problem.vertex
    ? "has only infinite edges"
    : path.length > 2
      ? "has only infinite vertices"
      : "has no vertex to remove";
  return new InfeasibleError(`no finite cut exists: the path ${describePath(problem.graph, path)} ${why}`);
}

/** Checks that the flow shows no cut to be cheaper than `value`, and that the lattice's first cut costs just that. */
function proveMinimum(
  arcs: FlowArcs,
  network: Network,
  inside: Uint8Array,
  { capacity }: Scaled,
  { elements }: Lattice,
  value: number,
): void {
  const { slot, residual } = network;
  const proof: CutProof = {
    ...arcs,
    flow: (arc) => (slot[arc] < 0 ? 0 : capacity[arc] - residual[slot[arc]]),
    capacity: (arc, backwards) => (backwards && arcs.twoWay?.[arc] !== 1 ? 0 : capacity[arc]),
    side: (node) => (node === arcs.source ? 1 : node === arcs.sink ? -1 : 0),
  };
  const least = proveCut(proof, inside);
  let first = 0;
  for (let e = 0; e < elements.id.length; e++) if (elements.enter[e] === 0) first += capacity[elements.id[e]];
  expectProved(least === value && first === value, "the first cut is not a minimum cut");
}

/** A network with no flow. */
function emptyNetwork({ size, tails, heads }: FlowArcs, { kept }: CutProblem, nodes?: Usefulness): Network {
  if (nodes?.isSparse) return createNetwork(size, tails, heads, nodes.useful);
  if (kept?.graph.tails !== tails) return createNetwork(size, tails, heads);
  const known = networks.get(kept);
  if (known) return { ...known, residual: known.residual.fill(0), excess: known.excess.fill(0) };
  const network = createNetwork(size, tails, heads);
  networks.set(kept, network);
  return network;
}

/** One maximum flow, then linear time (Lemmas 13 to 15). A capacity is a weight, not parallel copies (Remark 17). */
function solve(problem: CutProblem, run: RunOptions): MinimumCuts {
  const arcs = flowArcs(problem);
  const nodes = usefulness(arcs);
  const network = emptyNetwork(arcs, problem, nodes);
  const scaled = scaleCapacities(network, arcs);
  loadCapacities(network, arcs, scaled.capacity);
  network.excess[arcs.source] = scaled.plenty;
  network.excess[arcs.sink] = -scaled.plenty;
  maximizeFlow(network, run);
  const value = scaled.plenty + network.excess[arcs.sink];
  if (value === scaled.plenty) throw noFiniteCut(problem);

  checkpoint(run, "ordering the cuts");
  const sides = settledSides(network, nodes);
  const order = residualOrder(network, sides, arcs, scaled, problem.weigh === "count");
  const lattice = createLattice({ ...order, naming: cutNaming(problem), notes: notesOn(problem, value, scaled) });
  proveMinimum(arcs, network, sides.below, scaled, lattice, value);
  return { lattice, facts: factsOf(problem, fromUnits(value, scaled.places)), value, scaled };
}

/** The minimum cuts of a problem. Questions in a row on a kept graph share them, unless they differ in what the cuts are. */
export function minimumCuts(problem: CutProblem, run: RunOptions): MinimumCuts {
  checkpoint(run, "maximum flow");
  const { kept, sources, sinks, weigh } = problem;
  if (!kept) return solve(problem, run);
  const key = JSON.stringify([layoutKey(problem), sources, sinks, weigh]);
  // Other cuts go first, so that two lattices are never in memory together.
  if (latest.get(kept)?.key !== key) latest.delete(kept);
  const cuts = latest.get(kept)?.cuts ?? solve(problem, run);
  latest.set(kept, { key, cuts });
  // A result holds the lists of its facts, and its owner may change them.
  return { ...cuts, facts: factsOf(problem, cuts.facts.cutValue) };
}
