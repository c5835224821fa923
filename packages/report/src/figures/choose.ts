import { type Explanation, isNearExplanation } from "@div/catalogue";
import { firstChanges, headline, keyFacts, resultOf } from "../content/headline.js";
import type { Scene, SubjectOf } from "../content/scene.js";
import { tradeoffOf } from "../content/tradeoff.js";
import type { Figure, Painting } from "../draw/figure.js";
import { networkDot } from "../network/dot.js";
import { networkFigure } from "../network/figure.js";
import { projected } from "../network/projection.js";
import type { Picture, Subject } from "../types.js";
import { callsFigure, factsFigure } from "./calls.js";
import { curveFigure, tradeoffFigure } from "./curve.js";
import { distancesFigure } from "./distances.js";
import { posetFigure } from "./poset.js";
import { pricesFigure } from "./prices.js";
import { sheetFigure } from "./sheet.js";

/** The pictures that can be asked for. */
export const PICTURES: readonly Picture[] = ["solutions", "distances", "tradeoff", "curve", "poset"];

/** What a subject must have for each picture. */
export const NEEDS: Readonly<Record<Picture, string>> = {
  solutions: "the picture of solutions needs the result of diverse, disjoint or best",
  distances: "the distance matrix needs at least two solutions",
  curve: "the curve needs the result of diverse with the curve option",
  tradeoff: "the trade-off needs the result of diverse with the tradeoff option",
  poset: "the Hasse diagram needs the result of explain",
};

/** How a problem's solutions are drawn. */
interface Painter<P extends Subject["problem"]> {
  svg(scene: Scene, subject: SubjectOf<P>): Promise<Painting>;
  dot?(scene: Scene, subject: SubjectOf<P>, title?: string): Promise<string>;
  /** It has something to draw for a result with no solutions. */
  readonly always?: boolean;
}

async function flat(subject: SubjectOf<"cuts">): Promise<SubjectOf<"cuts">> {
  return { ...subject, graph: await projected(subject.graph) };
}

const PAINTERS: { readonly [P in Subject["problem"]]?: Painter<P> } = {
  cuts: {
    svg: async (scene, subject) => networkFigure(scene, await flat(subject)),
    dot: async (scene, subject, title) => networkDot(scene, await flat(subject), title),
  },
  prices: { svg: pricesFigure, always: true },
};

/** The problem's own painter, or else the one that suits any. */
export function painterOf({ subject }: Scene): Painter<Subject["problem"]> {
  return (PAINTERS[subject.problem] as Painter<Subject["problem"]> | undefined) ?? { svg: sheetFigure };
}

async function explanationFigure(scene: Scene, explanation: Explanation): Promise<Figure> {
  if (isNearExplanation(explanation)) return callsFigure(scene, explanation);
  return explanation.bottom ? posetFigure(scene, explanation) : factsFigure(scene, explanation);
}

/** Draws a picture, or gives nothing if the scene lacks what it {@link NEEDS}. */
export async function figureOf(scene: Scene, picture: Picture): Promise<Figure | undefined> {
  const { subject, explanation, count } = scene;
  const diverse = resultOf(scene, "diverse");
  if (picture === "poset") return explanation && explanationFigure(scene, explanation);
  if (picture === "distances") return count > (scene.comparisons ? 0 : 1) ? distancesFigure(scene) : undefined;
  if (picture === "curve") return diverse?.curve?.length ? curveFigure(scene, diverse) : undefined;
  if (picture === "tradeoff") {
    const tradeoff = tradeoffOf(scene);
    return tradeoff && tradeoffFigure(scene, tradeoff);
  }
  const painter = painterOf(scene);
  if (count === 0 && !painter.always) return undefined;
  return {
    ...(await painter.svg(scene, subject)),
    title: headline(scene),
    subtitle: `${keyFacts(scene)} ${firstChanges(scene)}`.trimEnd(),
  };
}
