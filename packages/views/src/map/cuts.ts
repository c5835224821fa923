// The map of a result, with its controls.
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { holds, isFound, rowsOf } from "../model/rows.js";
import type { CutMap, Row } from "../model/view.js";
import { badge, type Context } from "../parts/context.js";
import { button, type Child, el, type Part, switcher } from "../parts/element.js";
import { card, rowsAt } from "./clicks.js";
import { FEW_TERMINALS, FEW_VERTICES, names, network, spotsOf, terminalKeys, terminals } from "./ground.js";
import { arrows, cutMarks, type Member, membersOf, type Seen, seenOf, strokes } from "./marks.js";
import {
  type Bounds,
  boundsOf,
  courseOf,
  framing,
  onScreen,
  type Point,
  type Sight,
  type ViewportProps,
  wholeBounds,
} from "./plane.js";
import { byExplanation, byUse, shadedMarks } from "./shading.js";

const MODES = ["Each cut", "How many use it"] as const;
/** With more members in sight than this, their ends go without names. */
const MOST_NAMED = 40;
/** The width of a shaded edge and of a shaded vertex, in pixels. */
const SHADED = { edges: 5, vertices: 12 };

function Still({ home, label, draw }: ViewportProps): Part {
  const sight = framing(home.bounds, 640, 520);
  return el(
    "svg.dv-still",
    { viewBox: `0 0 ${sight.width} ${sight.height}`, role: "img", "aria-label": label },
    draw(sight),
  );
}

function endNames(map: CutMap, sight: Sight, seen: readonly Seen[], marks: readonly Point[]): Child {
  const isRoomy = seen.length <= MOST_NAMED;
  const endsOf = ({ at }: Seen): number[] => (map.cut === "edges" ? [map.tails[at], map.heads[at]] : [at]);
  const few = [map.sources, map.sinks].filter((side) => side.length <= FEW_TERMINALS);
  const wanted = new Set([...few.flat(), ...(isRoomy ? seen.flatMap(endsOf) : [])]);
  const named = spotsOf(map, sight, wanted).map(({ vertex, spot }) => ({ spot, name: map.names[vertex] ?? "" }));
  return names(sight, named, [...(isRoomy ? marks : []), ...named.map(({ spot }) => spot)]);
}

function boundsAround(members: readonly Member[]): Bounds | undefined {
  return boundsOf(members.flatMap(({ course }) => course));
}

/** @param only The solutions to show, while two are compared. */
export function CutsMap({ context, map, only }: { context: Context; map: CutMap; only?: readonly number[] }): Part {
  const { view, isLive, matches, selected, select, Viewport = Still } = context;
  const [mode, setMode] = useState<(typeof MODES)[number]>(MODES[0]);
  const [hidden, setHidden] = useState<readonly number[]>([]);
  const [clicked, setClicked] = useState<readonly Row[]>([]);
  const isExplained = view.solutions.length === 0;
  const table = (isExplained && view.explanation) || view.table;
  // What is in no cut at all is not drawn.
  const rows = useMemo(() => rowsOf(table).filter((row) => row.isHeld !== false || row.regret !== undefined), [table]);
  const all = useMemo(() => membersOf(map, rows), [map, rows]);
  const shown = only ?? [...view.solutions.keys()].filter((at) => !hidden.includes(at));
  const members = isExplained ? all : all.filter(({ row }) => shown.some((at) => holds(view, row, at)));
  const byMode = mode === MODES[1] ? byUse(view, shown, rows) : undefined;
  const shading = isExplained ? byExplanation(rows) : byMode;
  const isSmall = map.x.length <= FEW_VERTICES;
  const home = useMemo(() => {
    const bounds = isSmall ? undefined : boundsAround(all);
    return bounds ? { bounds, name: "Frame the cuts" } : { bounds: wholeBounds(map), name: "" };
  }, [map, all]);

  // A row that was picked in a table is brought into sight, and so is what a search finds.
  const isClicked = selected !== undefined && clicked.includes(selected);
  const picked = isClicked ? clicked : [selected ?? []].flat();
  const marked = useMemo(() => {
    if (selected) return membersOf(map, picked);
    return matches ? all.filter(({ row }) => isFound(view, row, matches)) : [];
  }, [all, selected, matches]);
  const target = useMemo(() => (isClicked || isSmall ? undefined : boundsAround(marked)), [marked]);
  // Where a row opens its own controls, the page must stay at the row.
  const reveal = isClicked || context.actions.onElement ? undefined : selected;

  const draw = (sight: Sight): Child => {
    const seen = seenOf(members, sight);
    const drawn = shading ? undefined : cutMarks(view, shown, seen);
    const lineOf = (edge: number): Point[] => courseOf(map, edge).map((point) => onScreen(sight, point));
    const lines = isSmall ? [...map.tails.keys()].map(lineOf) : seen.map(({ line }) => line);
    return [
      network(map, sight),
      el("path.dv-halo", { d: strokes(seenOf(marked, sight)) }),
      shading ? shadedMarks(shading, seen, SHADED[map.cut]) : drawn?.strokes,
      map.directed && el("path.dv-arrows", { d: arrows(lines.filter((line) => line.length > 1)) }),
      terminals(map, sight, map.sources, map.sinks),
      drawn?.marks,
      endNames(map, sight, seen, drawn?.spots ?? []),
    ];
  };
  const onClick = (point: Point, sight: Sight): void => {
    const found = rowsAt(map, members, point, sight, context.actions.onElement !== undefined);
    const known = found.map((row) => rowsOf(table).find(({ place }) => place === row.place) ?? row);
    setClicked(known);
    select(known[0]);
  };
  const toggle = (at: number): void =>
    setHidden(hidden.includes(at) ? hidden.filter((one) => one !== at) : [...hidden, at]);
  const toggles = view.solutions.map(({ name }, at) => {
    const state = { "aria-label": `Show ${name}`, "aria-pressed": shown.includes(at), disabled: only !== undefined };
    return button(badge(view, at), () => toggle(at), { class: "dv-toggle", ...state });
  });
  const controls = [
    el("div", null, el("span.dv-muted", null, "Show "), toggles),
    switcher("Shade by", MODES, mode, setMode),
  ];
  const key = (colour: string, text?: string): Part => el("span", null, el("i.dv-round", { class: colour }), text);
  const isInAll = ({ row }: Member): boolean => shown.every((at) => holds(view, row, at));
  const keys = [
    terminalKeys(map.sources, map.sinks),
    shading && rows.some((row) => shading.shareOf(row) === undefined) && key("dv-best", shading.inked),
    !shading && shown.length > 2 && members.some(isInAll) && key("dv-every", "In all shown"),
  ];
  const cards = picked.map((row) => card(context, row, table.titles));
  return el(
    "figure.dv-map",
    { id: "map" },
    isLive && toggles.length > 1 && el("div.dv-controls", null, controls),
    h(Viewport, { geometry: map, label: "Map of the cuts", home, target, reveal, draw, onClick }),
    // A row that has its controls open in a table needs no second set.
    (isClicked || reveal) && el("div.dv-card", { role: "status" }, cards),
    shading?.key,
    el("p.dv-keys", null, keys),
    el(
      "p.dv-legend",
      null,
      !shading &&
        `A mark stands on each ${view.words.row} of a cut. Where marks are many, a line of their colour joins them. `,
      map.caption,
    ),
  );
}
