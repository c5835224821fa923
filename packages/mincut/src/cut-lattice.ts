import {
  checkpoint,
  fromUnits,
  InfeasibleError,
  joinNotes,
  type Note,
  note,
  option,
  quote,
  type RunOptions,
  say,
} from "@div/core";
import { type CutProof, createNetwork, expectProved, maximizeFlow, type Network, proveCut } from "@div/flow";
import { createLattice, type Lattice } from "@div/lattice";
import { type FlowArcs, flowArcs } from "./arcs.js";
import { cutNaming } from "./naming.js";
import { graphSearch } from "./path.js";
import { type CutProblem, factsOf } from "./problem.js";
import { residualOrder, settledSides } from "./residual-order.js";
import { loadCapacities, type Scaled, scaleCapacities } from "./scale.js";
import type { Cut, CutFacts } from "./types.js";
import { type Usefulness, usefulness } from "./useful.js";
import { describePath, idOf } from "./vertices.js";

/** All the minimum cuts of a problem, with their value and the capacities as exact integers. */
export interface MinimumCuts {
  readonly lattice: Lattice<Cut>;
  readonly facts: CutFacts;
  readonly value: number;
  readonly scaled: Scaled;
}

function noFiniteCut(problem: CutProblem): InfeasibleError {
  const path = graphSearch(problem)((element) => problem.capacities?.[element] === Infinity).path ?? [];
  const why = !problem.vertex
    ? "has only infinite edges"
    : path.length > 2
      ? "has only infinite vertices"
      : "has no vertex to remove";
  return new InfeasibleError(`no finite cut exists: the path ${describePath(problem.graph, path)} ${why}`);
}

/** A note for each terminal whose id is another vertex's label. */
function mistakable({ graph, sources, sinks }: CutProblem): Note[] {
  const terminals = new Map([...sources, ...sinks].map((vertex) => [idOf(graph, vertex), vertex]));
  const other =
    graph.labels?.findIndex((label, vertex) => label !== undefined && (terminals.get(label) ?? vertex) !== vertex) ??
    -1;
  if (other < 0) return [];
  const name = quote(graph.labels?.[other]);
  const id = quote(idOf(graph, other));
  return [
    note(
      "terminal-as-id",
      `The terminal ${name} was taken as an id. It is also the label of the vertex with the id ${id}.`,
    ),
  ];
}

function unreachable(problem: CutProblem): Note {
  const ignoringArrows = problem.directed && graphSearch({ ...problem, directed: false })(() => true).path;
  const advice = say` It does against the arrows; if the edges run both ways, give ${option("undirected", true)}.`;
  return note("unreachable", [
    "The source does not reach the sink, so the only minimum cut is the empty one.",
    ignoringArrows ? advice : "",
  ]);
}

function notesOn(problem: CutProblem, { rounded, places }: Scaled, value: number): string[] {
  const { vertex, capacities } = problem;
  const rounding = `The capacities have too many digits for exact arithmetic, so they were rounded to ${places} decimal places.`;
  return joinNotes(
    rounded && note("rounded", `${rounding} The result holds for the rounded ones.`),
    vertex && capacities?.includes(0) && note("zero", "Vertices of capacity 0 pass nothing on and are in no cut."),
    value === 0 && unreachable(problem),
    mistakable(problem),
  );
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

/** A network with no flow. On the graph's own edges it has the same shape whatever the terminals, so `memo` keeps that. */
function emptyNetwork({ size, tails, heads }: FlowArcs, memo: RunOptions["memo"], nodes?: Usefulness): Network {
  if (nodes?.isSparse) return createNetwork(size, tails, heads, nodes.useful);
  const known = memo?.get("network") as Network | undefined;
  if (known?.size === size) return { ...known, residual: known.residual.fill(0), excess: known.excess.fill(0) };
  const network = createNetwork(size, tails, heads);
  memo?.set("network", network);
  return network;
}

/** One maximum flow, then linear time (Lemmas 13 to 15). A capacity is a weight, not parallel copies (Remark 17). */
export function minimumCuts(problem: CutProblem, run: RunOptions): MinimumCuts {
  checkpoint(run, "maximum flow");
  const arcs = flowArcs(problem);
  const nodes = usefulness(arcs);
  const network = emptyNetwork(arcs, arcs.tails === problem.graph.tails ? run.memo : undefined, nodes);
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
  const lattice = createLattice({ ...order, naming: cutNaming(problem), notes: notesOn(problem, scaled, value) });
  proveMinimum(arcs, network, sides.below, scaled, lattice, value);
  return { lattice, facts: factsOf(problem, fromUnits(value, scaled.places)), value, scaled };
}
