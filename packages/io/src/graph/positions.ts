// A table of vertices, or GeoJSON points, with their positions, labels and other attributes.
import { idOf, type PackedGraph } from "@div/catalogue";
import { counted, figure, InputError, quote, say } from "@div/core";
import { looksLikeJson } from "../json/parse.js";
import { keepColumns, Plan, states } from "../plan/plan.js";
import { Planner, type Stated } from "../plan/planner.js";
import { addNote, checkSource, located, type Source } from "../source.js";
import { filterRows, type Table, tableError, withEmptyHeader } from "../table/table.js";
import { readText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import { textOf } from "./attribute-values.js";
import { proposeCapacity, readCapacities } from "./capacity-rules.js";
import { type Cells, nameOf, tableCells, usualMark } from "./cells.js";
import type { GraphContext } from "./context.js";
import { type Layer, pointName, readLayer } from "./geojson/features.js";
import { hasHeader, namesGlobe, positionTable, proposeAxes, proposeNames } from "./position-columns.js";
import { fitsGlobe } from "./vertex-details.js";
import { vertexFinder } from "./vertex-finder.js";
import { isLabelHeading } from "./vocabulary.js";

/** Bounds the table of points that each have properties of their own. */
const MOST_PROPERTIES = 200;

/** What is known of points that a table does not say. */
interface Points {
  readonly geographic: boolean;
  /** Whether they stand in the network's own file. */
  readonly isOwn: boolean;
}

/** The table with what the user said of it. The option `where` is about edges, so it has a planner of its own. */
function opened(table: Table, { options, planner }: GraphContext): Table {
  const own = new Planner({ ...options, where: undefined, header: undefined });
  const shared = planner.statements.filter(({ option }) => option !== "where");
  for (const [at, statement] of own.statements.entries()) statement.isUsed = shared[at].isUsed;
  const kind = {
    name: "positions",
    roles: ["name", "x", "y", "label", ...(options.vertex ? ["capacity", "multiplier"] : [])],
  };
  const [open] = own.open([[table, kind]]);
  for (const [at, statement] of own.statements.entries()) shared[at].isUsed = statement.isUsed;
  planner.offer(kind, table.rows[0]);
  const stated = open.stated as Stated;
  // A bare position would mean the network's column.
  const address: Stated["address"] = (position, line) =>
    stated.address(position, line).replace(/^\d+$/, "positions:$&");
  return { ...open, stated: { ...stated, kept: planner.kept, address } };
}

/** The row of each vertex, or −1. A vertex may have several rows if they agree on its position. */
function rowsOf(
  graph: PackedGraph,
  body: Table,
  vertices: readonly number[],
  x: Float64Array,
  y: Float64Array,
): Int32Array {
  const rows = new Int32Array(graph.vertexCount).fill(-1);
  for (const [row, vertex] of vertices.entries()) {
    const known = rows[vertex];
    if (known < 0 || Number.isNaN(x[known] + y[known])) rows[vertex] = row;
    else if (!Number.isNaN(x[row] + y[row]) && (x[row] !== x[known] || y[row] !== y[known]))
      throw tableError(body, `${quote(idOf(graph, vertex))} has two positions`, row);
  }
  return rows;
}

/** The capacities of the vertices. A file of positions gives them only when it is asked to. */
function capacitiesOf(cells: Cells, rows: Int32Array, isOwn: boolean, context: GraphContext): Partial<PackedGraph> {
  const { plan, fault, written } = cells;
  if (!isOwn && context.options.capacity === undefined && !states(plan.table, "capacity", "multiplier")) return {};
  proposeCapacity(plan, context);
  const byVertex: Cells = {
    ...cells,
    written: (vertex, column) => written(rows[vertex], column),
    numbers: (column) => Float64Array.from(byRow(cells.numbers(column), rows), (amount) => amount ?? Number.NaN),
    fault: (vertex, column, reason) => fault(rows[vertex], column, reason),
  };
  const capacities = readCapacities(byVertex, context);
  return capacities ? { vertexCapacities: capacities.values, capacityName: capacities.name } : {};
}

function byRow<T>(cells: ArrayLike<T>, rows: Int32Array): (T | undefined)[] {
  return Array.from(rows, (row) => (row < 0 ? undefined : cells[row]));
}

/** The graph at new positions. Its lines keep their courses, and the places that those give, if they are on the same map. */
function placed(graph: PackedGraph, x: Float64Array, y: Float64Array, geographic: boolean | undefined): PackedGraph {
  const { courses, geographic: own, ...rest } = graph;
  if (!courses || own !== (geographic ?? (own && fitsGlobe(x, y))))
    return { ...rest, x, y, ...(geographic !== undefined && { geographic }) };
  const filled = (given: Float64Array, known?: Float64Array): Float64Array =>
    given.map((value, vertex) => (Number.isNaN(value) ? (known?.[vertex] ?? value) : value));
  return { ...graph, x: filled(x, graph.x), y: filled(y, graph.y) };
}

/** The vertex at each place that the graph itself gives. */
function verticesByPlace({ x, y }: PackedGraph): Map<string, number> {
  return new Map(x && y ? Array.from(x, (across, vertex) => [pointName(across, y[vertex]), vertex]) : []);
}

/** The graph with what the rows of a plan say of its vertices. Rows about other vertices are passed over. */
function withRows(graph: PackedGraph, plan: Plan, context: GraphContext, points?: Points): PackedGraph {
  const { table } = plan;
  const { options } = context;
  const find = vertexFinder(graph);
  proposeNames(plan, (name) => find(name) >= 0);
  const [name, across, up] = ["name", "x", "y"].map((role) => plan.one(role));
  const byPlace = points && verticesByPlace(graph);
  const vertexIn = (row: readonly string[]): number =>
    row[name] ? find(row[name]) : (byPlace?.get(pointName(Number(row[across]), Number(row[up]))) ?? -1);
  const body = filterRows(table, (row, at) => at > 0 && vertexIn(row) >= 0);
  if (body.rows.length < table.rows.length - 1 && points?.isOwn) {
    const count = counted(table.rows.length - 1 - body.rows.length, "point");
    addNote(table, "unused", `did not use ${count} at which no line ends`);
    if (body.rows.length === 0) return graph;
  }
  if (body.rows.length === 0) {
    const example = graph.vertexCount > 0 ? `, such as ${quote(idOf(graph, 0))}` : "";
    const where =
      name < 0 ? "no column has the id of a vertex" : `none of the ids in ${plan.names([name])} is a vertex`;
    const others = plan.free.filter((column) => plan.cells(column).some((cell) => find(cell) >= 0));
    const hint = others.length > 0 ? say`; give ${plan.hints("name", others)}` : "";
    throw plan.refusal(say`${where} of the graph${example}${hint}`);
  }
  const cells = tableCells(plan, body, (column) => (points ? "point" : usualMark(body, column, options)));
  const [xs, ys] = [cells.numbers(across), cells.numbers(up)];
  const rows = rowsOf(graph, body, body.rows.map(vertexIn), xs, ys);
  const [x, y] = [xs, ys].map((own) =>
    Float64Array.from(rows, (row) => (Number.isFinite(xs[row] + ys[row]) ? own[row] : Number.NaN)),
  );
  const isGlobe = !points && namesGlobe(plan) && fitsGlobe(x, y);
  const result = placed(graph, x, y, points?.geographic ?? (isGlobe || undefined));
  const unplaced = result.x?.filter(Number.isNaN).length ?? 0;
  if (unplaced > 0) {
    const said = `has no position for ${figure(unplaced)} of the ${counted(graph.vertexCount, "vertex", "vertices")}`;
    addNote(table, "positions-missing", said);
  }
  for (const column of plan.header.keys())
    context.vertexColumns.push({ name: nameOf(plan, column), texts: () => byRow(cells.texts(column), rows) });
  keepColumns(body, 0, [["vertices", (row) => idOf(graph, vertexIn(row))]]);
  const label = plan.takeFirst("label", (heading) => !graph.labels && isLabelHeading(heading));
  const labels = label < 0 ? undefined : byRow(cells.texts(label), rows);
  const lacksCapacities = options.vertex && !options.unit && !graph.vertexCapacities;
  return {
    ...result,
    ...(labels && { labels: labels.map((own, vertex) => own || graph.labels?.[vertex]) }),
    ...(lacksCapacities && capacitiesOf(cells, rows, points?.isOwn === true, context)),
  };
}

/** The graph with what GeoJSON points say of its vertices, which they name by a property or else by where they are. */
export function withPoints(graph: PackedGraph, layer: Layer, context: GraphContext, isOwn = false): PackedGraph {
  const { file, notes } = context;
  const { features, geographic, placeOf } = layer;
  const numbers = [...features.keys()].filter((at) => features[at].points.length > 0);
  if (numbers.length === 0) throw new InputError("expected points as positions, but found none", { file });
  const names = [...new Set(numbers.flatMap((at) => Object.keys(features[at].properties)))].slice(0, MOST_PROPERTIES);
  const header = [...names, "geometry.x", "geometry.y"];
  const rows = numbers.map((at) => {
    const { properties, points } = features[at];
    const own = names.map((name) => (Object.hasOwn(properties, name) ? textOf(properties[name]) : ""));
    return [...own, ...Array.from(points[0], String)];
  });
  // A row's line is the number of its feature, until an error needs the real one.
  const lines = [-1, ...numbers];
  const table = { file, rows: [header, ...rows], lines, positions: header.map((_, at) => at + 1), comments: [], notes };
  const read = (): PackedGraph => {
    const plan = new Plan(opened(table, context));
    plan.take("x", (heading) => heading === "geometry.x");
    plan.take("y", (heading) => heading === "geometry.y");
    proposeAxes(plan);
    return withRows(graph, plan, context, { geographic, isOwn });
  };
  return located(read, ({ line = -1 }) => (line < 0 ? { file } : placeOf(line)));
}

/** The graph with the positions, and whatever else is asked for, of a table, a TNTP node file or GeoJSON points. */
export async function withPositions(graph: PackedGraph, source: Source, outer: GraphContext): Promise<PackedGraph> {
  checkSource(source);
  const context = { ...outer, file: source.name };
  const { options, notes } = context;
  const text = isWorkbook(source) ? undefined : readText(source, { encoding: options.encoding }, notes);
  if (text !== undefined && looksLikeJson(text)) return withPoints(graph, readLayer(text, source.name), context);
  const table = opened(await positionTable(source, text, notes), context);
  const plan = new Plan(hasHeader(table) ? table : withEmptyHeader(table));
  proposeAxes(plan);
  return withRows(graph, plan, context);
}
