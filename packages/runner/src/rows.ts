// Solutions and the elements of an explanation as rows, in the columns of their problem's CSV table.
import { type CutFacts, describe, idOf, type NearExplanation, type PackedGraph } from "@div/catalogue";
import { type Cell, namePairs, once } from "@div/core";
import type { Outcome } from "./types.js";

export type Row = readonly Cell[];

/** The solutions of an outcome, or nothing if it holds none. Those of `list` can be read only once. */
export function solutionsOf({ action, result }: Outcome): Iterable<unknown> | undefined {
  return action === "list" ? result : (result as { solutions?: unknown[] }).solutions;
}

/** A function that gives the rows of a solution. */
export function rowMaker({ problem, instance }: Outcome): (solution: unknown) => Row[] {
  const { table } = describe(problem);
  if (table.namesIn === undefined) return (solution) => table.rows(solution as Record<string, unknown>);
  const names = table.names(instance);
  return (solution) => (solution as Record<string, Cell[]>)[table.fields[0]].map((value, at) => [names[at], value]);
}

/** A function that gives a row's cell in a named column. */
export function cellIn({ problem }: Outcome, name: string): (row: Row) => Cell {
  const { table } = describe(problem);
  const labelling = table.namesIn === undefined ? (table.labelling?.columns ?? []) : [];
  const column = [...table.columns, ...labelling].indexOf(name);
  return (row) => row[column];
}

/** Whether the solutions are cuts of vertices. */
export function cutsVertices({ result }: Outcome): boolean {
  return (result as Partial<CutFacts>).cut === "vertices";
}

/** A function that gives the edge which an explanation spells as `FROM,TO`, or as `#INDEX FROM,TO` among parallel ones. */
export function edgeSpelled(graph: PackedGraph): (element: string) => number {
  const endsOf = (edge: number): string => `${idOf(graph, graph.tails[edge])},${idOf(graph, graph.heads[edge])}`;
  const edges = once(() => new Map(Array.from(graph.tails, (_, edge) => [endsOf(edge), edge])));
  return (element) => {
    const [, index, ends] = /^#(\d+) (.*)$/s.exec(element) ?? [];
    const isIndexed = Number(index) < graph.tails.length && endsOf(Number(index)) === ends;
    return isIndexed ? Number(index) : (edges().get(element) ?? -1);
  };
}

/** A function that gives the rows which an element of an explanation could be. A comma in a name leaves several. */
export function elementReader(outcome: Outcome): (element: string) => Row[] {
  if (outcome.problem === "closures") return (item) => [[item]];
  if (outcome.problem !== "cuts") return namePairs;
  const rowsOf = rowMaker(outcome);
  if (cutsVertices(outcome)) return (vertex) => rowsOf({ vertices: [vertex] });
  const graph = outcome.instance as PackedGraph;
  const find = edgeSpelled(graph);
  return (element) => {
    const index = find(element);
    return rowsOf({
      edges: [{ index, source: idOf(graph, graph.tails[index]), target: idOf(graph, graph.heads[index]) }],
    });
  };
}

/** Every element that an explanation names. */
export function elementsIn({ forced, varying, undecided = [], never = [] }: Partial<NearExplanation>): string[] {
  return [forced ?? [], varying ?? [], undecided, never].flat();
}
