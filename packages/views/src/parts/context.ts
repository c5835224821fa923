import type { ComponentType } from "preact";
import type { ViewportProps } from "../map/plane.js";
import type { Matcher } from "../model/text.js";
import type { Row, View } from "../model/view.js";
import { el, type Part } from "./element.js";

export type Verb = "keep" | "rule-out" | "why-not";

/** What the page around the views can do. A control appears only where its callback is given. */
export interface Actions {
  /** The element is spelled as `require` takes it. */
  onElement?(element: string, verb: Verb): void;
  onTolerance?(percent: number): void;
  /** The elements that are steered already. */
  readonly pinned?: { readonly kept: readonly string[]; readonly ruledOut: readonly string[] };
}

/** What every part knows. */
export interface Context {
  readonly view: View;
  readonly actions: Actions;
  /** False in the markup of a report, which has no controls until its script runs. */
  readonly isLive: boolean;
  /** Zooms and pans a map. Without it, a map stands still. */
  readonly Viewport?: ComponentType<ViewportProps>;
  /** The search, unless it is blank. */
  readonly matches?: Matcher;
  readonly selected?: Row;
  select(row?: Row): void;
}

/** The style sheet has this many colours for solutions. */
const COLOURS = 8;

/** The class that gives a solution its colour. */
export function colourOf({ solutions }: View, at: number): string {
  return solutions[at].isBest ? "dv-best" : `dv-colour-${(at - Number(solutions[0].isBest)) % COLOURS}`;
}

/** A solution's number on its colour, so that colour is never the only cue. */
export function badge(view: View, at: number): Part {
  const { mark, name } = view.solutions[at];
  return el("span.dv-badge", { class: colourOf(view, at), title: name, "data-solution": mark }, mark);
}
