import { legible } from "@div/views/still";
import type { Graph, Viz } from "@viz-js/viz";

/** A place in a picture, with y pointing down. */
export interface Point {
  x: number;
  y: number;
}

/** Where Graphviz put things, in pixels. */
export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The centre of each node, in the order given. */
  readonly nodes: Point[];
  /** The control points of each edge's cubic Bézier curves, in no particular order of edges. */
  readonly curves: Point[][];
}

interface Output {
  bb: string;
  objects?: { name: string; pos: string }[];
  edges?: { pos?: string }[];
}

let loaded: Viz | undefined;

/** Lays out a graph whose nodes are named 0, 1, 2…. Graphviz is loaded on first use, and sees no user's text. */
export async function layOut(graph: Graph, engine: "dot" | "neato"): Promise<Layout> {
  loaded ??= await (await import("@viz-js/viz")).instance();
  const output: Output = JSON.parse(loaded.renderString(graph, { engine, format: "json0" }));
  const [left, bottom, right, top] = output.bb.split(",").map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(",").map(Number);
    return { x: x - left, y: top - y };
  };
  const nodes: Point[] = [];
  for (const { name, pos } of output.objects ?? []) nodes[Number(name)] = point(pos);
  const curves = (output.edges ?? []).flatMap(({ pos }) => (pos ? [pos.split(" ").map(point)] : []));
  return { width: right - left, height: top - bottom, nodes, curves };
}

/** Lines of text as a DOT string in which Graphviz finds no escape such as `\N`, no entity and no HTML. */
export function dotText(...lines: string[]): string {
  const inert = lines.map((line) => legible(line).replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;"));
  return `"${inert.join("\\n")}"`;
}

/** A DOT file from its opening, such as `digraph steps`, and its statements. */
export function dotSource(opening: string, statements: readonly string[]): string {
  return `${opening} {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
}
