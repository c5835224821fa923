// The roles of an edge's columns beside its ends: how they are proposed, and what they do. Every format shares them.
import type { PackedGraph } from "@div/catalogue";
import { counted } from "@div/core";
import { type Plan, states } from "../plan/plan.js";
import type { TableKind } from "../plan/planner.js";
import { addNote } from "../source.js";
import { looksNumeric } from "../table/numbers.js";
import { type Capacities, product, readCapacities, usualCapacities } from "./capacity-rules.js";
import { type Cells, keepCells } from "./cells.js";
import { edgeContext, type GraphContext } from "./context.js";
import { Edges, type ReadGraph } from "./edges.js";
import { plainKey, reverseKeys, unwrapped } from "./vocabulary.js";
import { readWays, wayColumns } from "./ways.js";

/** The roles in a format that has its own place for the ends. */
export const EDGE_ROLES: readonly string[] = ["capacity", "multiplier", "reverse", "direction", "two-way", "label"];

export const NETWORK: TableKind = { name: "network", roles: ["source", "target", ...EDGE_ROLES] };

/** Proposes the reverse capacity and the direction, in a format that says nothing of directions itself. */
export function proposeDirections(plan: Plan, { options }: GraphContext): void {
  if (options.directed || options.undirected) return;
  // Where capacities are ignored, a pair of them still says in which directions there is a link.
  const [capacity] = options.unit && !states(plan.table, "capacity") ? usualCapacities(plan) : plan.of("capacity");
  const keys = plan.header[capacity] ? reverseKeys(plan.header[capacity]) : [];
  const reverse = plan.takeFirst("reverse", (heading) => keys.includes(plainKey(unwrapped(heading))));
  if (reverse >= 0 && capacity !== undefined) plan.propose("capacity", [capacity]);
  const sure = states(plan.table, "direction", "two-way") ? undefined : wayColumns(plan).find(({ isSure }) => isSure);
  if (sure) plan.propose(sure.role, [sure.column]);
}

/**
 * Adds an edge from head to tail for each row whose reverse capacity is above 0. Beside such a column, a negative
 * capacity means that there is no link that way, as in pgRouting. Returns the rows, and the capacities of all edges.
 */
function addReverses(
  edges: Edges,
  cells: Cells,
  forward: Capacities | undefined,
  { options }: GraphContext,
): { rows: number[]; values: Float64Array } {
  const { plan, leftOut } = cells;
  const column = plan.one("reverse");
  const back = cells.numbers(column);
  const texts = cells.texts(column);
  const own = forward?.values ?? new Float64Array(back.length).fill(1);
  // A row that is left out keeps the place of its reverse too.
  const hasReverse = (row: number): boolean =>
    leftOut?.[row] ? looksNumeric(texts[row]) && /^[^-−(eE]*[1-9i∞]/.test(texts[row]) : back[row] > 0;
  const rows = [...back.keys()].filter(hasReverse);
  const hasWays = plan.one("direction") >= 0 || plan.one("two-way") >= 0;
  for (const row of back.keys()) if (!hasWays || !Number.isNaN(back[row])) edges.setTwoWay(row, false);
  edges.addReverses(rows);
  const added = rows.filter((row) => !edges.isLeftOut(row)).length;
  const negative = [...own, ...back].filter((capacity) => capacity < 0).length;
  const blank = back.filter((capacity, row) => Number.isNaN(capacity) && !hasWays && !leftOut?.[row]).length;
  const absent =
    negative + blank > 0 ? `, and took ${counted(negative + blank, "negative or blank cell")} as no link` : "";
  const said = `added ${counted(added, "edge")} from head to tail, for ${plan.names([column])}${absent}`;
  addNote(plan.table, "reverse-edges", said);
  if (options.unit) for (const row of own.keys()) if (own[row] <= 0) edges.leaveOut(row);
  const reverses = rows.map((row) => product(back[row], forward?.multipliers?.[row] ?? 1));
  return { rows, values: Float64Array.from([...own, ...reverses], (capacity) => Math.max(capacity, 0)) };
}

/** The graph with what the roles say of its edges, of which `cells` has one each. O(edges). */
export function withEdgeRoles(graph: PackedGraph, cells: Cells, context: GraphContext): ReadGraph {
  const { plan, leftOut } = cells;
  const { unit, vertex, directed, undirected } = context.options;
  const edges = new Edges(graph);
  for (const edge of leftOut?.keys() ?? []) if (leftOut?.[edge]) edges.leaveOut(edge);
  const hasReverse = plan.one("reverse") >= 0;
  const capacities = unit && !hasReverse ? undefined : readCapacities(cells, edgeContext(context), hasReverse);
  // With a capacity for each direction, a row that runs backward already says so.
  if (!directed && !undirected) readWays(edges, cells, !hasReverse);
  const { rows = [], values = capacities?.values } = hasReverse ? addReverses(edges, cells, capacities, context) : {};
  const rowOf = (edge: number): number => (edge < graph.tails.length ? edge : rows[edge - graph.tails.length]);
  keepCells(cells, "edges", () =>
    [...edges.tails.keys()].filter((edge) => !edges.isLeftOut(edge)).map((edge) => [String(edge), rowOf(edge)]),
  );
  const labels = plan.one("label") >= 0 ? cells.texts(plan.one("label")) : undefined;
  return {
    ...edges.finish(),
    ...(values && !unit && { capacities: values }),
    ...(capacities && !unit && !vertex && { capacityName: capacities.name }),
    ...(labels && { keys: Array.from(edges.tails, (_, edge) => labels[rowOf(edge)] || undefined) }),
  };
}
