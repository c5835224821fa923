import { expectChoice, expectName, expectObject, InputError } from "@div/core";
import { type Scene, sceneOf } from "./content/scene.js";
import { frame } from "./draw/figure.js";
import { shorten } from "./draw/text.js";
import { figureOf, NEEDS, PICTURES, painterOf } from "./figures/choose.js";
import { posetDot } from "./figures/poset.js";
import { htmlReport } from "./html.js";
import type { Picture, ReportFormat, ReportOptions, Subject } from "./types.js";

function defaultPicture(scene: Scene, format: ReportFormat): Picture {
  const ranges = painterOf(scene).always && format === "svg" && !scene.explanation?.poset;
  return scene.count > 0 || ranges ? "solutions" : "poset";
}

async function dotReport(scene: Scene, picture: Picture, title?: string): Promise<string> {
  const { subject, explanation, count, noun } = scene;
  if (picture === "poset") {
    if (!explanation) throw new InputError(NEEDS.poset);
    if (explanation.bottom) return posetDot(scene, explanation, title);
    throw new InputError(`these ${noun}s have no steps between them for DOT to hold; use SVG or HTML`);
  }
  const { dot } = painterOf(scene);
  if (picture === "solutions" && dot) {
    if (count > 0) return dot(scene, subject, title);
    throw new InputError(NEEDS.solutions);
  }
  const what = picture === "solutions" ? `${noun}s` : `the ${picture}`;
  throw new InputError(
    `DOT holds only cuts on their network or the Hasse diagram of explain; use SVG or HTML for ${what}`,
  );
}

/**
 * Draws a result as SVG, as Graphviz source or as one self-contained HTML page. The same arguments give the same text,
 * and users' names stay text in every format.
 *
 * A picture holds a bounded part of a large result and says what it leaves out, so the time is near linear in the sizes
 * of the result and the graph. Graphviz and d3 are loaded on first use, and no DOM is needed.
 *
 * @throws InputError if the subject lacks what the picture needs, or DOT is asked of a picture that is no graph.
 * @example
 * const svg = await renderReport({ problem: "cuts", graph, result: diverseMinCuts(graph) }, "svg");
 */
export async function renderReport(
  subject: Subject,
  format: ReportFormat,
  options: ReportOptions = {},
): Promise<string> {
  expectChoice(format, ["svg", "dot", "html"], "format");
  expectObject(options, "options");
  const scene = sceneOf(subject, options.focus);
  const title = options.title === undefined ? undefined : shorten(expectName(options.title, "title"), 200);
  const picture = expectChoice(options.picture ?? defaultPicture(scene, format), PICTURES, "picture");
  if (format === "html") return htmlReport(scene, { ...options, title });
  if (format === "dot") return dotReport(scene, picture, title);
  const figure = await figureOf(scene, picture);
  if (!figure) throw new InputError(NEEDS[picture]);
  return `${frame({ ...figure, title: title ?? figure.title }).markup}\n`;
}
