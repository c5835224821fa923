import type { DiverseOptions } from "@div/diverse";
import { type CutOptions, diverseMinCuts, type Graph, type PackedGraph, packGraph } from "@div/mincut";
import type { Subject } from "@div/report";
import { instance } from "@viz-js/viz";
import { parse } from "parse5";
import { SaxesParser } from "saxes";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  /** Its own text and that of all it holds. */
  text: string;
  children: Element[];
}

/** Every element of a document, in order. Throws unless it is well-formed XML. */
export function elementsOf(xml: string): Element[] {
  const [all, open]: Element[][] = [[], []];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    const element = { name, attributes: attributes as Record<string, string>, text: "", children: [] };
    open.at(-1)?.children.push(element);
    all.push(element);
    open.push(element);
  });
  parser.on("text", (text) => {
    for (const element of open) element.text += text;
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return all;
}

/** The same for a report, as a browser would read it. */
export function pageElements(html: string): Element[] {
  const all: Element[] = [];
  const read = (node): Element => {
    const attributes = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
    const element: Element = { name: node.nodeName, attributes, text: node.value ?? "", children: [] };
    if (node.tagName) all.push(element);
    const parts = (node.childNodes ?? []).map(read);
    element.children = parts.filter(({ name }) => !name.startsWith("#"));
    element.text += parts.map(({ text }) => text).join("");
    return element;
  };
  read(parse(html));
  return all;
}

/** The cells of each row of a report's tables, as they stand without its script. */
export function pageRows(html: string): string[][] {
  return pageElements(html)
    .filter(({ name }) => name === "tr")
    .map(({ children }) => children.map(({ text }) => text));
}

/** The visible lines of text. */
export function textsOf(svg: string): string[] {
  return elementsOf(svg)
    .filter(({ name }) => name === "text")
    .map(({ text }) => text);
}

export function wordsOf(svg: string): string {
  return textsOf(svg).join(" ");
}

export interface Spot {
  x: number;
  y: number;
}

function centreOf({ attributes: { cx, cy, x, y, width, height } }: Element): Spot {
  return cx ? { x: +cx, y: +cy } : { x: +x + +width / 2, y: +y + +height / 2 };
}

/** The numbered badges, without those of the legend, which sit at the origin. */
export function badgesOf(svg: string): (Spot & { number: number; fill: string })[] {
  return elementsOf(svg)
    .filter(({ attributes }) => attributes["data-solution"])
    .map(({ text, children: [shape] }) => ({ ...centreOf(shape), number: +text, fill: shape.attributes.fill }))
    .filter(({ x, y }) => x !== 0 || y !== 0);
}

/** Where each vertex is drawn, by its tooltip. */
export function sitesOf(svg: string): Map<string, Spot> {
  const groups = elementsOf(svg).filter(({ name, children }) => name === "g" && children[0]?.name === "title");
  return new Map(groups.map(({ children: [title, shape] }) => [title.text, centreOf(shape)]));
}

/** What Graphviz itself makes of DOT source: the lines of text that it draws on the graph and each node and edge. */
export async function readDot(dot: string) {
  const drawn = elementsOf((await instance()).renderString(dot, { format: "svg" }));
  const groups = (kind: string) => drawn.filter(({ attributes }) => attributes.class === kind);
  const lines = ({ children }: Element) => children.filter(({ name }) => name === "text").map(({ text }) => text);
  const nodes = new Map(groups("node").map((node) => [node.children[0].text, lines(node)]));
  const edges = groups("edge").map((edge) => {
    const [from, to] = edge.children[0].text.split(/->|--/).map((name) => nodes.get(name) ?? []);
    return { from, to, lines: lines(edge), arrow: edge.children.some(({ name }) => name === "polygon") };
  });
  return {
    directed: edges.every(({ arrow }) => arrow),
    heading: lines(groups("graph")[0]),
    nodes: [...nodes.values()],
    edges,
  };
}

export function cutSubject(input: Graph | PackedGraph, options: CutOptions & Omit<DiverseOptions, "summary"> = {}) {
  const graph = packGraph(input, options);
  return { problem: "cuts", graph, result: diverseMinCuts(graph, options) } satisfies Subject;
}

/** `width` disjoint paths of `length` edges from vertex 0 to vertex 1. */
export function strands(width: number, length: number): PackedGraph {
  const inner = (edge: number) => 2 + edge - Math.floor(edge / length);
  const tails = Int32Array.from({ length: width * length }, (_, edge) => (edge % length === 0 ? 0 : inner(edge) - 1));
  const heads = tails.map((_, edge) => (edge % length === length - 1 ? 1 : inner(edge)));
  return { vertexCount: 2 + width * (length - 1), tails, heads, source: 0, sink: 1 };
}
