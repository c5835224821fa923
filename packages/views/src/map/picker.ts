// Picks terminals on the map of a whole network.
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { PickerNetwork } from "../model/view.js";
import { type Child, el, type Part, switcher } from "../parts/element.js";
import { network as ground, names, spotsOf, terminalKeys, terminals } from "./ground.js";
import { distanceTo, isInside, type Point, type Sight, wholeBounds } from "./plane.js";
import { Viewport } from "./viewport.js";

const TOOLS = ["Box", "Lasso", "Move"] as const;
/** With more vertices in sight than this, none has its name. */
const MOST_NAMED = 120;
/** How far from a vertex a click may land, in pixels. */
const REACH = 18;

export interface Picking {
  /** The terminals so far, each an id or a label. */
  readonly sources?: readonly string[];
  readonly sinks?: readonly string[];
  /** Takes the ids of the vertices that a drag went round, or of the one that was clicked. It never gets none. */
  onPick(ids: string[]): void;
}

const lastTool = new WeakMap<PickerNetwork, (typeof TOOLS)[number]>();

export function Picker({ network, sources = [], sinks = [], onPick }: Picking & { network: PickerNetwork }): Part {
  const { ids, labels } = network;
  const [tool, setTool] = useState(lastTool.get(network) ?? TOOLS[0]);
  lastTool.set(network, tool);
  const home = useMemo(() => ({ bounds: wholeBounds(network), name: "" }), [network]);
  // Ids come last, so that they win over labels.
  const numbers = useMemo(
    () => new Map([labels ?? [], ids].flatMap((list) => list.map((name, at) => [name, at] as const))),
    [network],
  );
  const [from, to] = [sources, sinks].map((side) => side.flatMap((name) => numbers.get(name) ?? []));
  const inSight = (sight: Sight): { vertex: number; spot: Point }[] => spotsOf(network, sight, ids.keys());
  const pick = (found: readonly { vertex: number }[]): void => {
    if (found.length > 0) onPick(found.map(({ vertex }) => ids[vertex]));
  };
  const draw = (sight: Sight): Child => {
    const spots = inSight(sight);
    const named =
      spots.length > MOST_NAMED
        ? []
        : spots.map(({ vertex, spot }) => ({ spot, name: labels?.[vertex] || ids[vertex] }));
    return [
      ground(network, sight),
      terminals(network, sight, from, to),
      names(
        sight,
        named,
        named.map(({ spot }) => spot),
      ),
    ];
  };
  const onClick = (point: Point, sight: Sight): void => {
    const distance = ({ spot }: { spot: Point }): number => distanceTo(point, [spot]);
    const near = inSight(sight).filter((one) => distance(one) <= REACH);
    pick(near.sort((a, b) => distance(a) - distance(b)).slice(0, 1));
  };
  const done = (polygon: readonly Point[], sight: Sight): void =>
    pick(inSight(sight).filter(({ spot }) => isInside(spot, polygon)));
  const drag = tool === "Move" ? undefined : { shape: tool === "Box" ? ("box" as const) : ("lasso" as const), done };
  const advice = drag ? "Drag round vertices, or click one." : "Drag to move the map, or click a vertex.";
  return el(
    "div.dv",
    null,
    el(
      "figure.dv-map",
      null,
      el("div.dv-controls", null, switcher("Dragging", TOOLS, tool, setTool), el("span.dv-muted", null, advice)),
      h(Viewport, { geometry: network, label: "Map of the network", home, draw, onClick, drag }),
      el("p.dv-keys", null, terminalKeys(from, to)),
      network.caption && el("p.dv-legend", null, network.caption),
    ),
  );
}
