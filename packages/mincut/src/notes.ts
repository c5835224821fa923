import { joinNotes, type Note, note, option, quote, say } from "@div/core";
import { graphSearch } from "./path.js";
import { type CutProblem, closeZones } from "./problem.js";
import type { Scaled } from "./scale.js";
import { idOf } from "./vertices.js";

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
  const ignoringArrows = problem.directed && graphSearch({ ...closeZones(problem), directed: false })(() => true).path;
  const advice = say` It does against the arrows; if the edges run both ways, give ${option("undirected", true)}.`;
  return note("unreachable", [
    "The source does not reach the sink, so the only minimum cut is the empty one.",
    ignoringArrows ? advice : "",
  ]);
}

/** What people should know about the minimum cuts of a problem. Without `scaled`, no capacity was rounded. */
export function notesOn(problem: CutProblem, value: number, scaled?: Scaled): string[] {
  const rounding = `The capacities have too many digits for exact arithmetic, so they were rounded to ${scaled?.places} decimal places.`;
  return joinNotes(
    scaled?.rounded && note("rounded", `${rounding} The result holds for the rounded ones.`),
    problem.vertex &&
      problem.capacities?.includes(0) &&
      note("zero", "Vertices of capacity 0 pass nothing on and are in no cut."),
    value === 0 && unreachable(problem),
    mistakable(problem),
  );
}
