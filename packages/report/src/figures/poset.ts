import type { Explanation, Step } from "@div/catalogue";
import { counted, figure, namePairs, type SolutionSheet } from "@div/core";
import { latticeFacts } from "../content/headline.js";
import type { Scene } from "../content/scene.js";
import { type Drawing, type Figure, LEAST_WIDTH } from "../draw/figure.js";
import { dotSource, dotText, layOut } from "../draw/graphviz.js";
import { type Attributes, pointText, rounded, tag } from "../draw/markup.js";
import { MUTED, SHADES } from "../draw/palette.js";
import { label, shorten, textWidth } from "../draw/text.js";

/** Past these, Graphviz takes seconds and the diagram can no longer be followed. */
const MOST = { steps: 60, covers: 180, elements: 3, characters: 200 };
const LINE = 15;

/** The part of a Hasse diagram that is drawn, with each step as lines of text. */
interface Diagram extends Omit<Figure, keyof Drawing> {
  readonly steps: string[][];
  readonly covers: [number, number][];
}

/** An element, given as `require` takes it, by its labels. One that can be read in several ways stays as it is. */
function spelled({ joint, labels }: SolutionSheet, element: string): string {
  const pairs =
    joint && element.length <= MOST.characters ? namePairs(element).filter((pair) => pair.join() === element) : [];
  const names = labels?.(element) ?? (pairs.length === 1 ? pairs[0] : undefined);
  return names?.map((name) => shorten(name)).join(joint) ?? shorten(element, 48);
}

function stepLines({ removes, adds }: Step, sheet: SolutionSheet): string[] {
  const lines = (sign: string, elements: string[]): string[] => {
    const shown = elements.length > MOST.elements ? elements.slice(0, MOST.elements - 1) : elements;
    const rest = shown.length < elements.length ? [`${figure(elements.length - shown.length)} more`] : [];
    return [...shown.map((element) => spelled(sheet, element)), ...rest].map((text) => `${sign} ${text}`);
  };
  return [...lines("out:", removes), ...lines("in:", adds)];
}

/** The first steps only, if there are many. They form an ideal, so their covers are those of the whole poset. */
function diagramOf(scene: Scene, explanation: Explanation): Diagram {
  const { sheet, noun } = scene;
  const { poset = { steps: [], covers: [] }, joinIrreducibles = 0, independentParts } = explanation;
  let size = Math.min(poset.steps.length, MOST.steps);
  let covers = poset.covers.filter(([, after]) => after < size);
  while (covers.length > MOST.covers) {
    size--;
    covers = covers.filter(([, after]) => after < size);
  }
  const shown = poset.steps.slice(0, size);
  const groups = independentParts > 1 ? ` in ${figure(independentParts)} independent groups` : "";
  const total = counted(joinIrreducibles, "step") + groups;
  const captions = [
    `Each box is a step, with what it takes out of a ${noun} and puts in. An arrow leads from a step to one that needs it first. Start from the ${noun} at one extreme: each set of steps that respects the arrows gives another ${noun}.`,
    size < joinIrreducibles ? `Shows the first ${size} of ${total}.` : `There ${size === 1 ? "is" : "are"} ${total}.`,
  ];
  const why = scene.words.ends ? `There is one ${noun}` : `The ${noun}s form no lattice`;
  const empty = joinIrreducibles === 0 ? `${why}, so there are no steps.` : `Too many to draw: ${total}.`;
  return {
    title: `The steps between ${noun}s, and their order`,
    subtitle: latticeFacts(explanation, scene),
    captions: size > 0 ? captions : [empty],
    steps: shown.map((step, at) => [`Step ${at + 1}`, ...stepLines(step, sheet)]),
    covers,
  };
}

/** The Hasse diagram of the join-irreducibles, from the bottom upwards, as Graphviz lays it out. */
export async function posetFigure(scene: Scene, explanation: Explanation): Promise<Figure> {
  const { steps, covers, ...words } = diagramOf(scene, explanation);
  if (steps.length === 0) return { ...words, width: 0, height: 0, body: undefined, saysNothing: true };
  const sizes = steps.map((lines) => ({
    width: Math.max(0, ...lines.map((line) => textWidth(line, 12))) + 20,
    height: lines.length * LINE + 10,
  }));
  const { width, height, nodes, curves } = await layOut(
    {
      graphAttributes: { rankdir: "BT", ranksep: 0.45, nodesep: 0.2, pack: 14, packmode: "array_b", nslimit: 4 },
      nodeAttributes: { shape: "box", fixedsize: true, label: "" },
      edgeAttributes: { dir: "none" },
      nodes: sizes.map((size, step) => ({
        name: String(step),
        attributes: { width: size.width / 72, height: size.height / 72 },
      })),
      edges: covers.map(([before, after]) => ({ tail: String(before), head: String(after) })),
    },
    "dot",
  );
  const lines = curves.map((curve) => {
    const [first, ...rest] = curve.map(pointText);
    const [before, tip] = curve.slice(-2);
    const transform = `translate(${rest.at(-1)}) rotate(${rounded((180 / Math.PI) * Math.atan2(tip.y - before.y, tip.x - before.x))})`;
    return [
      tag("path", { d: `M${first}C${rest.join(" ")}`, fill: "none", stroke: MUTED, "stroke-width": 1.3 }),
      tag("polygon", { points: "0 0 -9 -4 -9 4", fill: MUTED, transform }),
    ];
  });
  const boxes = steps.map((text, step) => {
    const x = nodes[step].x - sizes[step].width / 2;
    const y = nodes[step].y - sizes[step].height / 2;
    const styleOf = (line: string, row: number): Attributes =>
      row === 0 ? { "font-weight": "bold" } : line.startsWith("out:") ? { fill: MUTED } : {};
    const labels = text.map((line, row) => label(x + 9, y + 5 + (row + 0.5) * LINE, line, 12, styleOf(line, row)));
    const box = tag("rect", { x, y, ...sizes[step], rx: 5, fill: SHADES[0], stroke: MUTED });
    return tag("g", { "data-step": step + 1 }, box, labels);
  });
  const transform = `translate(${rounded(Math.max(0, LEAST_WIDTH - width) / 2)} 0)`;
  return { ...words, width, height, body: tag("g", { transform }, lines, boxes) };
}

/** The same diagram as Graphviz source. */
export function posetDot(scene: Scene, explanation: Explanation, heading?: string): string {
  const { steps, covers, title, subtitle, captions } = diagramOf(scene, explanation);
  const text = dotText(heading ?? title, subtitle, ...captions.slice(-1));
  return dotSource("digraph steps", [
    `graph [label=${text}, labelloc=t, fontname=Helvetica, rankdir=BT]`,
    "node [shape=box, style=rounded, fontname=Helvetica, fontsize=11]",
    ...steps.map((lines, step) => `s${step} [label=${dotText(...lines)}]`),
    ...covers.map(([before, after]) => `s${before} -> s${after}`),
  ]);
}
