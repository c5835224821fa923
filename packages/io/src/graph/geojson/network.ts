import type { PackedGraph } from "@div/catalogue";
import { counted, figure, InputError, option, quote, say } from "@div/core";
import { addNote } from "../../source.js";
import type { GraphContext } from "../context.js";
import { endsHint, proposeNamedEnds } from "../ends.js";
import { GraphAttributes } from "../graph-attributes.js";
import { eachAttribute } from "../json-shape.js";
import { withPoints } from "../positions.js";
import { findContacts, partsOf } from "./contacts.js";
import { type Layer, pointName } from "./features.js";
import { graphOf, linksByNames, linksByPoints } from "./joining.js";

/** Says where the map suggests other joints than the lines' end points give. `count` edges are lines of the file. */
function doubtJoints(graph: PackedGraph, count: number, context: GraphContext): void {
  const { tails, heads, ids = [], courses = [] } = graph;
  const lines = { tails, heads, courses: courses.slice(0, count) };
  const { contacts, isWhole } = findContacts(lines);
  if (contacts.length > 0) {
    const [{ lines: pair, x, y }] = contacts;
    const pairs = `${isWhole ? "" : "at least "}${counted(contacts.length, "pair")} of lines`;
    const example = `as #${pair[0]} and #${pair[1]} do at ${pointName(x, y)}`;
    const said = `did not join ${pairs} that touch or cross away from a shared end, ${example}; split the lines where they should meet`;
    addNote(context, "lines-unjoined", said);
  } else if (!isWhole)
    addNote(
      context,
      "lines-unjoined",
      "too many lines lie close together to see whether any cross away from their ends",
    );
  const parts = partsOf(lines, graph.vertexCount);
  if (parts.length < 2) return;
  const sizes = `the largest has ${figure(parts[0].size)} vertices, and ${quote(ids[parts[1].vertex])} is in the next`;
  const said = `the network falls into ${figure(parts.length)} parts, since lines are joined only where their end points are equal: ${sizes}`;
  addNote(context, "network-apart", said);
}

/**
 * Reads GeoJSON lines as a network, whose ends are the properties that name them or else the lines' end points. Points in
 * the same file describe the vertices. About linear in the file.
 */
export function readGeoNetwork(layer: Layer, context: GraphContext): PackedGraph {
  const { features, geographic, placeOf } = layer;
  const { file, options } = context;
  const hasPoints = features.some(({ points }) => points.length > 0);
  const attributes = new GraphAttributes(context, {
    isTabular: true,
    hasVertexTable: hasPoints || options.positions !== undefined,
    locate: (_, feature, name) => placeOf(feature, name),
  });
  for (const [at, { properties, points, lines, polygons }] of features.entries()) {
    if (lines.length > 0 || points.length + polygons.length === 0)
      eachAttribute(properties, "", (name, value) => attributes.edges.add(at, name, value, at));
  }
  const plan = attributes.edgePlan();
  const named = proposeNamedEnds(plan);
  const [source, target] = [plan.one("source"), plan.one("target")];
  if (source < 0 !== target < 0) {
    const hint = endsHint(plan, source < 0 ? undefined : source, target < 0 ? undefined : target);
    throw plan.refusal(say`an edge needs two ends; give ${hint}`);
  }
  const links = source < 0 ? linksByPoints(layer) : linksByNames(layer, plan);
  if (links.length === 0) {
    const use = hasPoints
      ? say`points go with a network, through ${option("positions")}`
      : say`polygons pick terminals, through ${option("sources")} and ${option("sinks")}`;
    throw new InputError(say`this GeoJSON has no lines to make a network of; ${use}`, { file });
  }
  const used = new Set(links.map(({ feature }) => feature));
  const skipped = features.filter(({ points }, at) => !used.has(at) && points.length === 0).length;
  if (skipped > 0) addNote(context, "unused", `did not use ${counted(skipped, "feature")} with no line or point`);
  // A line is drawn from either end, so only named ends give it a direction.
  const directed = source >= 0 && !named?.isNumbered;
  const bare = graphOf(links);
  const graph = attributes.finish({ ...bare, directed, ...(bare.x && { geographic }) }, (edge) => links[edge].feature);
  const isSaid = ["direction", "two-way", "reverse"].some((role) => plan.one(role) >= 0);
  if (!directed && !isSaid && !options.directed && !options.undirected) {
    const fix = say`${option("directed", true)} makes each run one way, and ${option("undirected", true)} confirms it`;
    addNote(context, "direction-guessed", say`took every line to run both ways; ${fix}`);
  }
  if (source < 0) doubtJoints(graph, links.length, context);
  return hasPoints ? withPoints(graph, layer, context, true) : graph;
}
