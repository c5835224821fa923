// The map of a result, with its controls.
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { holds, isFound, rowsOf } from "../model/rows.js";
import type { CutMap, Row } from "../model/view.js";
import { badge, type Context } from "../parts/context.js";
import { button, type Child, el, type Part, switcher } from "../parts/element.js";
import { canSteer, pinMark, Steer } from "../parts/steer.js";
import { FEW_VERTICES, names, network, spotsOf, terminalKeys, terminals } from "./ground.js";
import {
  arrows,
  BY_VARYING,
  byRegret,
  byUse,
  cutMarks,
  type Member,
  membersOf,
  type Seen,
  seenOf,
  shadedMarks,
} from "./marks.js";
import {
  boundsOf,
  courseOf,
  distanceTo,
  framing,
  onScreen,
  type Point,
  pathOf,
  type Sight,
  type ViewportProps,
  wholeBounds,
} from "./plane.js";

const MODES = ["Each cut", "How many use it"] as const;
/** With more members in sight than this, their ends go without names. */
const MOST_NAMED = 40;
/** How far from a line a click may land, in pixels. */
const REACH = 14;
const HEADINGS = ["east", "south-east", "south", "south-west", "west", "north-west", "north", "north-east"];

function Still({ home, label, draw }: ViewportProps): Part {
  const sight = framing(home.bounds, 640, 520);
  return el(
    "svg.dv-still",
    { viewBox: `0 0 ${sight.width} ${sight.height}`, role: "img", "aria-label": label },
    draw(sight),
  );
}

/** A row for an edge that the result does not have, of which the map knows only its number and its course. */
function strangerOf(map: CutMap, edge: number): Row {
  const course = courseOf(map, edge);
  const [[ax, ay], [bx, by]] = [course[0], course[course.length - 1]];
  const heading = HEADINGS.at(Math.round((4 * Math.atan2(by - ay, bx - ax)) / Math.PI));
  return {
    cells: [`Edge #${edge}${map.directed ? `, heading ${heading}` : ""}`],
    element: `#${edge}`,
    place: edge,
    isHeld: false,
  };
}

/** What a click means: the nearest member, or else with `anyEdge` the nearest edge. Twins lie equally near. */
function rowsAt(map: CutMap, members: readonly Member[], point: Point, sight: Sight, anyEdge: boolean): Row[] {
  const nearest = <T>(things: readonly T[], distance: (thing: T) => number): T[] => {
    const distances = things.map(distance);
    const least = distances.reduce((found, one) => Math.min(found, one), REACH);
    return things.filter((_, at) => distances[at] <= least + 0.01);
  };
  const found = nearest(seenOf(members, sight), ({ line, spot }) =>
    Math.min(distanceTo(point, line), distanceTo(point, [spot])),
  );
  if (found.length > 0 || !anyEdge || map.cut !== "edges") return found.map(({ row }) => row);
  const lineOf = (edge: number): Point[] => courseOf(map, edge).map((one) => onScreen(sight, one));
  return nearest([...map.tails.keys()], (edge) => distanceTo(point, lineOf(edge))).map((edge) => strangerOf(map, edge));
}

function card(context: Context, row: Row, titles: readonly string[]): Part {
  const { view } = context;
  const facts = row.cells.slice(1).flatMap((cell, at) => (cell ? `${titles[at + 1]}: ${cell}` : []));
  const holders = view.solutions.map((_, at) => holds(view, row, at) && [" ", badge(view, at)]);
  return el(
    "div",
    null,
    el(
      "p",
      null,
      el("strong", null, row.cells[0]),
      pinMark(context, row),
      holders,
      el("span.dv-muted", null, ` ${facts.join(", ")}`),
    ),
    canSteer(context, row) && h(Steer, { context, row }),
  );
}

function endNames(map: CutMap, sight: Sight, seen: readonly Seen[], taken: readonly Point[]): Child {
  const ends = seen.flatMap(({ row: { place = 0 } }) =>
    map.cut === "edges" ? [map.tails[place], map.heads[place]] : [place],
  );
  const wanted = new Set([...map.sources, ...map.sinks, ...(seen.length <= MOST_NAMED ? ends : [])]);
  const spots = spotsOf(
    map,
    sight,
    [...wanted].filter((vertex) => vertex in map.names),
  );
  const named = spots.slice(0, 3 * MOST_NAMED).map(({ vertex, spot }) => ({ spot, name: map.names[vertex] }));
  return names(sight, named, [...taken, ...named.map(({ spot }) => spot)]);
}

/** @param only The solutions to show, while two are compared. */
export function CutsMap({ context, map, only }: { context: Context; map: CutMap; only?: readonly number[] }): Part {
  const { view, isLive, matches, selected, select, Viewport = Still } = context;
  const [mode, setMode] = useState<(typeof MODES)[number]>(MODES[0]);
  const [hidden, setHidden] = useState<readonly number[]>([]);
  const [clicked, setClicked] = useState<readonly Row[]>([]);
  const isExplained = view.solutions.length === 0;
  const table = (isExplained && view.explanation) || view.table;
  const all = useMemo(
    () =>
      membersOf(
        map,
        rowsOf(table).filter((row) => row.isHeld !== false || row.regret !== undefined),
      ),
    [map, table],
  );
  const shown = only ?? [...view.solutions.keys()].filter((at) => !hidden.includes(at));
  const members = isExplained ? all : all.filter(({ row }) => shown.some((at) => holds(view, row, at)));
  const rows = all.map(({ row }) => row);
  const explained = rows.some(({ regret }) => regret !== undefined) ? byRegret(rows) : BY_VARYING;
  const shading = isExplained ? explained : mode === MODES[1] ? byUse(view, shown) : undefined;
  const isSmall = map.x.length <= FEW_VERTICES || map.shortcuts.length > 0;
  const home = useMemo(() => {
    const bounds = (isSmall ? undefined : boundsOf(all.flatMap(({ course }) => course))) ?? wholeBounds(map);
    return { bounds, name: isSmall ? "" : "Frame the cuts" };
  }, [map, all]);

  // A row that was picked in a table is brought into sight, and so is what a search finds.
  const isClicked = selected !== undefined && clicked.includes(selected);
  const picked = isClicked ? clicked : selected?.place === undefined ? [] : [selected];
  const marked = useMemo(
    () => (selected ? membersOf(map, picked) : matches ? all.filter(({ row }) => isFound(view, row, matches)) : []),
    [all, selected, matches],
  );
  const target = useMemo(
    () => (isClicked || isSmall ? undefined : boundsOf(marked.flatMap(({ course }) => course))),
    [marked],
  );

  const draw = (sight: Sight): Child => {
    const seen = seenOf(members, sight);
    const { marks, spots } = shading ? { marks: shadedMarks(shading, seen), spots: [] } : cutMarks(view, shown, seen);
    const lines = isSmall
      ? map.tails.map((_, edge) => courseOf(map, edge).map((one) => onScreen(sight, one)))
      : seen.map(({ line }) => line);
    return [
      network(map, sight),
      el("path.dv-halo", {
        d: seenOf(marked, sight)
          .map(({ line }) => pathOf(line))
          .join(""),
      }),
      terminals(map, sight, map.sources, map.sinks),
      map.directed && el("path.dv-arrows", { d: arrows(lines.filter((line) => line.length > 1)) }),
      marks,
      endNames(map, sight, seen, spots.slice(0, 200)),
    ];
  };
  const onClick = (point: Point, sight: Sight): void => {
    const found = rowsAt(map, members, point, sight, context.actions.onElement !== undefined);
    const known = found.map((row) => rows.find(({ place }) => place === row.place) ?? row);
    setClicked(known);
    select(known[0]);
  };
  const toggle = (at: number): void =>
    setHidden(hidden.includes(at) ? hidden.filter((one) => one !== at) : [...hidden, at]);
  const toggles = view.solutions.map(({ name }, at) =>
    button(badge(view, at), () => toggle(at), {
      class: "dv-toggle",
      "aria-label": `Show ${name}`,
      "aria-pressed": shown.includes(at),
      disabled: only !== undefined,
    }),
  );
  const inEvery = isExplained ? rows.some((row) => shading?.shareOf(row) === undefined) : !shading && shown.length > 2;
  const inkText = !isExplained
    ? "In all shown"
    : explained === BY_VARYING
      ? "In every cut"
      : "In every cut, or undecided";
  return el(
    "figure.dv-map",
    { id: "map" },
    isLive &&
      toggles.length > 1 &&
      el("div.dv-controls", null, el("div", null, toggles), switcher("Shade by", MODES, mode, setMode)),
    h(Viewport, { geometry: map, label: "Map of the cuts", home, target, draw, onClick }),
    picked.length > 0 &&
      el(
        "div.dv-card",
        { role: "status" },
        picked.map((row) => card(context, row, table.titles)),
      ),
    shading?.key,
    el(
      "p.dv-keys",
      null,
      terminalKeys(map.sources, map.sinks),
      inEvery && el("span", null, el("i.dv-round", { class: isExplained ? "dv-best" : "dv-every" }), inkText),
    ),
    map.caption && el("p.dv-legend", null, map.caption),
  );
}
