// What a tolerance buys.
import { figure } from "@div/core";
import { useState } from "preact/hooks";
import type { Tradeoff } from "../model/view.js";
import type { Context } from "./context.js";
import { el, type Part } from "./element.js";

const BOX = { width: 400, height: 230, left: 54, right: 20, top: 16, bottom: 44 };
/** More dots than this would touch each other. */
const MOST_DOTS = 40;
/** The arrow keys cross the plot in about this many steps. */
const STEPS = 50;

interface Pointed {
  readonly clientX: number;
  readonly currentTarget: { getBoundingClientRect(): { left: number; width: number } };
}

/** The least of 1, 2 and 5 times a power of ten that is at least `amount`. */
function roundStep(amount: number): number {
  const power = 10 ** Math.floor(Math.log10(amount));
  return power * ([1, 2, 5].find((factor) => factor * power >= amount) ?? 10);
}

function tidy(value: number): number {
  return Number(value.toPrecision(10));
}

/** The frontier's height at some x. It is level past its ends. */
function heightAt(points: Tradeoff["points"], x: number): number {
  const after = points.findIndex((point) => point.x >= x);
  if (after <= 0) return (after === 0 ? points[0] : points[points.length - 1]).y;
  const [a, b] = [points[after - 1], points[after]];
  return a.y + ((b.y - a.y) * (x - a.x)) / (b.x - a.x);
}

export function TradeoffPlot({ context, tradeoff }: { context: Context; tradeoff: Tradeoff }): Part {
  const { points, own, isRelative, titles, legend } = tradeoff;
  const [cursor, setCursor] = useState<number | undefined>(undefined);
  const choose = isRelative ? context.actions.onTolerance : undefined;
  const furthest = Math.max(points[points.length - 1].x, own?.x ?? 0) || 1;
  const tick = roundStep(furthest / 5);
  const end = tidy(Math.ceil(furthest / tick) * tick);
  const step = roundStep(end / STEPS / 2);
  const unit = isRelative ? "%" : "";
  const span = BOX.width - BOX.left - BOX.right;
  const floor = BOX.height - BOX.bottom;
  const across = (x: number): number => tidy(BOX.left + (span * x) / end);
  const up = (y: number): number => tidy(floor - ((floor - BOX.top) * y) / Math.max(100, own?.y ?? 0));
  const snapped = (x: number): number => tidy(Math.round(Math.max(0, Math.min(end, x)) / step) * step);
  const pointed = ({ clientX, currentTarget }: Pointed): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return snapped(((((clientX - left) * BOX.width) / width - BOX.left) * end) / span);
  };
  const onKeyDown = (event: { key: string; preventDefault(): void }): void => {
    const here = cursor ?? 0;
    const moves: Record<string, number> = { ArrowLeft: here - step, ArrowRight: here + step, Home: 0, End: end };
    if (event.key === "Enter") choose?.(here);
    else if (event.key in moves) setCursor(snapped(moves[event.key]));
    else return;
    event.preventDefault();
  };
  const reading = cursor === undefined ? "" : `${figure(cursor)}${unit}: ${Math.round(heightAt(points, cursor))}%`;
  const slider = choose && {
    role: "slider",
    tabindex: 0,
    class: "dv-opens",
    "aria-label": "Tolerance in per cent",
    "aria-valuemin": 0,
    "aria-valuemax": end,
    "aria-valuenow": cursor ?? 0,
    onKeyDown,
    onClick: (event: Pointed) => choose(pointed(event)),
  };
  const middle = { "text-anchor": "middle" };
  const anchor = (x: number): object => (x > end / 2 ? { "text-anchor": "end", dx: -9 } : { dx: 9 });
  const plot = el(
    "svg.dv-plot",
    {
      viewBox: `0 0 ${BOX.width} ${BOX.height}`,
      role: "img",
      "aria-label": `${titles[1]}, against ${titles[0]}`,
      onPointerMove: (event: Pointed) => setCursor(pointed(event)),
      onPointerLeave: () => setCursor(undefined),
      ...slider,
    },
    [0, 25, 50, 75, 100].map((y) => [
      el("path.dv-gridline", { d: `M${BOX.left} ${up(y)}h${span}` }),
      el("text", { x: BOX.left - 6, y: up(y) + 4, "text-anchor": "end" }, `${y}%`),
    ]),
    Array.from({ length: Math.round(end / tick) + 1 }, (_, at) =>
      el("text", { x: across(at * tick), y: floor + 16, ...middle }, figure(tidy(at * tick)) + unit),
    ),
    el("text", { x: BOX.left + span / 2, y: BOX.height - 6, ...middle }, titles[0]),
    el("text", { transform: `translate(11 ${(floor + BOX.top) / 2}) rotate(-90)`, ...middle }, titles[1]),
    el("path.dv-line", { d: `M${points.map(({ x, y }) => `${across(x)} ${up(y)}`).join("L")}` }),
    points.length <= MOST_DOTS && points.map(({ x, y }) => el("circle.dv-dot", { cx: across(x), cy: up(y), r: 3 })),
    own && el("circle.dv-own", { cx: across(own.x), cy: up(own.y), r: 5 }),
    own &&
      el(
        "text.dv-strong",
        {
          x: across(own.x),
          y: up(own.y) + (own.y > 90 || points[0].y < points[points.length - 1].y ? 16 : -7),
          ...anchor(own.x),
        },
        `These ${context.view.words.solution}s`,
      ),
    cursor !== undefined && el("path.dv-cursor", { d: `M${across(cursor)} ${BOX.top}V${floor}` }),
    cursor !== undefined && el("text.dv-strong", { x: across(cursor), y: BOX.top - 4, ...anchor(cursor) }, reading),
  );
  const advice = choose ? " Click the plot to set the tolerance, or use the arrow keys and Enter." : "";
  return el(
    "figure",
    { id: "tradeoff" },
    el("figcaption", null, "What a tolerance buys"),
    plot,
    el("p.dv-legend", null, legend + advice),
  );
}
