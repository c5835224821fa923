import { expectInteger, expectList, expectName, expectObject, InputError, once, quote } from "@div/core";
import { edgeFinder } from "./naming.js";
import type { CutProblem } from "./problem.js";
import { idFinder, idOf } from "./vertices.js";

/** A saved cut as elements of the graph, or why it has one that the graph does not. */
export type SavedCut = { readonly elements: ReadonlySet<number>; readonly fault?: string };

/** Resolves one saved edge or vertex, given those before it. Text says what is wrong with it. */
type Resolver = (saved: unknown, path: string, taken: ReadonlySet<number>) => number | string;

function vertexResolver({ graph, sources, sinks }: CutProblem): Resolver {
  const find = idFinder(graph);
  return (saved, path) => {
    const id = expectName(saved, path);
    const vertex = find(id);
    if (vertex < 0) return `the graph has no vertex ${quote(id)}`;
    return sources.includes(vertex) || sinks.includes(vertex) ? `${quote(id)} is a terminal and cannot be cut` : vertex;
  };
}

function edgeResolver(problem: CutProblem): Resolver {
  const { graph } = problem;
  const find = idFinder(graph);
  const between = edgeFinder(problem);
  const withoutLoops = once(() => [...graph.tails.keys()].filter((edge) => graph.tails[edge] !== graph.heads[edge]));
  return (saved, path, taken) => {
    const { index, source, target } = expectObject(saved, path);
    const given = index == null ? undefined : expectInteger(index, 0, `${path}.index`);
    if (given !== undefined && given >= graph.tails.length) return `the graph has no edge #${given}`;
    if (given !== undefined && source == null && target == null) return given;
    const ends = [expectName(source, `${path}.source`), expectName(target, `${path}.target`)];
    const [from, to] = ends.map(find);
    const edges = from < 0 || to < 0 ? [] : between(from, to);
    const spelled = quote(ends.join());
    if (given === undefined)
      return edges.find((edge) => !taken.has(edge)) ?? edges[0] ?? `the graph has no edge ${spelled}`;
    if (edges.includes(given)) return given;
    // Results saved from a Matrix Market file before 1.0 have indexes that do not count its loops.
    if (edges.includes(withoutLoops()[given])) return withoutLoops()[given];
    return `edge #${given} is ${quote(`${idOf(graph, graph.tails[given])},${idOf(graph, graph.heads[given])}`)} in the graph, not ${spelled}`;
  };
}

/** The edges or vertices of a saved cut, each with its path. */
export function entriesOf({ vertex }: CutProblem, solution: unknown, path: string): [entry: unknown, path: string][] {
  const [key, other] = vertex ? ["vertices", "edges"] : ["edges", "vertices"];
  const saved = expectObject(solution, path);
  if (!(key in saved) && other in saved) {
    throw new InputError(`this is a cut of ${other}, but the vertex option asks for ${key}`, { path });
  }
  return Array.from(expectList(saved[key], `${path}.${key}`), (entry, at) => [entry, `${path}.${key}[${at}]`]);
}

/** Reads saved cuts. A wrong shape is an error, while a name that does not fit the graph is that cut's fault. */
export function cutReader(problem: CutProblem): (solution: unknown, path: string) => SavedCut {
  const resolve = problem.vertex ? vertexResolver(problem) : edgeResolver(problem);
  return (solution, path) => {
    const elements = new Set<number>();
    for (const [entry, place] of entriesOf(problem, solution, path)) {
      const element = resolve(entry, place, elements);
      if (typeof element === "string") return { elements, fault: element };
      const name = problem.vertex ? quote(entry) : `edge #${element}`;
      if (elements.has(element)) return { elements, fault: `it lists ${name} twice` };
      elements.add(element);
    }
    return { elements };
  };
}
