// Pits from above.
import { rough } from "@div/core";
import { useMemo } from "preact/hooks";
import type { Pair } from "../model/compare.js";
import type { PitPlan, View } from "../model/view.js";
import { badge } from "./context.js";
import { type Child, el, type Part, ramp } from "./element.js";

/** Yellow through green to dark blue, which reads as deeper in either colour scheme. */
function depthColour(share: number): string {
  return `hsl(${Math.round(50 + 190 * share)} ${Math.round(80 - 30 * share)}% ${Math.round(80 - 55 * share)}%)`;
}

/** Blue where the first digs deeper, and orange where the second does. */
function differenceColour(share: number): string {
  return `hsl(${share < 0 ? 205 : 28} 85% ${Math.round(72 - 40 * Math.abs(share))}%)`;
}

function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** A path for each value but 0, made of the runs of cells that have it. */
function grid(
  plan: PitPlan,
  values: readonly number[],
  paint: (value: number) => [colour: string, text: string],
): Part[] {
  const runs = new Map<number, string>();
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end % plan.columns !== 0 && values[end] === values[start]) end++;
    const run = `M${start % plan.columns} ${Math.floor(start / plan.columns)}h${end - start}v1h${start - end}z`;
    if (values[start] !== 0) runs.set(values[start], (runs.get(values[start]) ?? "") + run);
  }
  return Array.from(runs, ([value, d]) => el("path", { d, fill: paint(value)[0] }, el("title", null, paint(value)[1])));
}

function sheet({ columns, rows, aspect }: PitPlan, label: string, paths: Child): Part {
  const style = { aspectRatio: String(Math.min(8, Math.max(0.5, columns / (rows * aspect)))) };
  const box = { viewBox: `0 0 ${columns} ${rows}`, preserveAspectRatio: "none", style };
  return el("svg.dv-plan", { ...box, role: "img", "aria-label": label }, paths);
}

export function Plans({ view, plan }: { view: View; plan: PitPlan }): Part {
  return useMemo(() => {
    const deepest = largest(plan.depths.map(largest)) || 1;
    const text = (levels: number): string => rough(levels * plan.level);
    const paint = (levels: number): [string, string] => [
      depthColour((levels - 1) / (deepest - 1 || 1)),
      `${text(levels)} deep`,
    ];
    const plans = plan.depths.map((depths, at) =>
      el(
        "div",
        null,
        el("p", null, badge(view, at), el("span.dv-muted", null, ` down to ${text(largest(depths))}`)),
        sheet(plan, `Plan of ${view.solutions[at].name}`, grid(plan, depths, paint)),
      ),
    );
    return el(
      "figure.dv-wide",
      { id: "plan" },
      el("figcaption", null, "The depth of each pit, from above"),
      el("div.dv-plans", null, plans),
      ramp(`Depth ${text(1)}`, text(deepest), [0, 0.25, 0.5, 0.75, 1].map(depthColour)),
      el(
        "p.dv-legend",
        null,
        "x runs to the right and y upwards. Depths are in the units of z, from the top of the model.",
      ),
    );
  }, [view, plan]);
}

export function PlanDifference({ view, plan, pair }: { view: View; plan: PitPlan; pair: Pair }): Part {
  const [first, second] = pair.map((at) => plan.depths[at]);
  const names = pair.map((at) => view.solutions[at].name);
  const differences = second.map((depth, cell) => depth - first[cell]);
  const most = largest(differences) || 1;
  const deeper = (levels: number): string =>
    `${names[levels < 0 ? 0 : 1]} is ${rough(Math.abs(levels) * plan.level)} deeper`;
  const ends = [Math.min, Math.max].map((pick) => differences.reduce((found, one) => pick(found, one), 0));
  const endText = (levels: number): string => (levels === 0 ? "" : deeper(levels));
  const colours = [ends[0], -0.01, 0.01, ends[1]]
    .filter((_, at) => ends[at >> 1] !== 0)
    .map((levels) => differenceColour(levels / most));
  const both = first.map((depth, cell) => Number(depth > 0 && differences[cell] === 0));
  const paths = [
    grid(plan, both, () => ["var(--dv-rule)", "The same depth"]),
    grid(plan, differences, (levels) => [differenceColour(levels / most), deeper(levels)]),
  ];
  return el(
    "figure.dv-difference",
    null,
    sheet(plan, "Where one pit is deeper than the other", paths),
    colours.length > 0 && ramp(endText(ends[0]), endText(ends[1]), colours),
  );
}
