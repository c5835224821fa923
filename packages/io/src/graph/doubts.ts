// Notes on the columns that have no role and could change the answer. The first rows decide, so that long files stay quick.
import { idFinder, type PackedGraph } from "@div/catalogue";
import { option, say } from "@div/core";
import { Fields, unusedNote } from "../account.js";
import { type Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { looksNumeric } from "../table/numbers.js";
import { elements } from "./capacity-rules.js";
import { sampleOf } from "./cells.js";
import { edgeContext, type GraphContext } from "./context.js";
import { isListedTwice } from "./direction.js";
import { listed } from "./values.js";
import { isLanesHeading, isMapHeading, isRelationHeading, isRivalHeading } from "./vocabulary.js";
import { wayColumns } from "./ways.js";

function numericAmong(plan: Plan, fits: (heading: string) => boolean): number[] {
  return plan.free.filter((column) => fits(plan.header[column]) && sampleOf(plan, column).some(looksNumeric));
}

/** Doubts capacities beside a count of lanes. Returns the columns that it spoke of. */
export function doubtLanes(plan: Plan, context: GraphContext): number[] {
  const capacity = plan.one("capacity");
  if (capacity < 0 || context.options.unit || plan.one("multiplier") >= 0) return [];
  const lanes = isLanesHeading(plan.header[capacity]) ? [] : numericAmong(plan, isLanesHeading).slice(0, 1);
  for (const column of lanes) {
    const taken = `took ${plan.names([capacity])} as the whole capacity, and not as that of each of ${plan.names(lanes)}`;
    const advice = say`${plan.hint("multiplier", column)} multiplies them, and ${plan.hint("ignore", column)} confirms it`;
    addNote(context, "per-lane", say`${taken}; ${advice}`);
  }
  return lanes;
}

/** Doubts capacities that were taken unasked beside others that could be them. */
function doubtRivals(plan: Plan, context: GraphContext): number[] {
  const rivals = plan.one("capacity") < 0 ? [] : numericAmong(plan, isRivalHeading);
  if (rivals.length === 0) return [];
  const taken = `took ${plan.names(plan.of("capacity"))} as the capacity, and not ${plan.names(rivals)}`;
  addNote(context, "capacity-doubted", say`${taken}; ${plan.hints("capacity", rivals)} picks another`);
  return rivals;
}

/** Doubts the directions, where a column that was not followed seems to give them. */
function doubtWays(plan: Plan, graph: PackedGraph, context: GraphContext): number[] {
  const columns = wayColumns(plan);
  const isSettled = ["direction", "two-way", "reverse"].some((role) => plan.one(role) >= 0);
  const { directed, undirected } = context.options;
  if (columns.length === 0 || isSettled) return [];
  // A file that lists each direction by itself has followed the column already.
  if (!directed && !undirected && !(graph.directed !== false && isListedTwice(graph))) {
    const [{ column, role, isClear }] = columns;
    const advice = isClear
      ? say`${plan.hint(role, column)} follows it, and ${plan.hint("ignore", column)} confirms that it does not count`
      : say`its cells are not all understood, so give ${option("directed", true)} or ${option("undirected", true)}`;
    addNote(context, "direction-unused", say`${plan.names([column])} may say which way each edge runs; ${advice}`);
  }
  return columns.map(({ column }) => column);
}

/** What is known of a plan beside its roles. */
interface Known {
  /** The columns that have had a note. */
  readonly told?: readonly number[];
  /** Whether the option `columns` picked all that is to be read. */
  readonly isPicked?: boolean;
  readonly isVertex?: (name: string) => boolean;
}

/** Notes what could have given or changed the capacities of the elements being cut. */
export function doubtCapacities(plan: Plan, context: GraphContext, known: Known = {}): void {
  const { told = [], isPicked = false, isVertex = (): boolean => false } = known;
  const { options, notes } = context;
  const { header, table } = plan;
  const isChosen = isPicked || options.unit || options.capacity !== undefined || states(table, "capacity");
  const spoken = [...told, ...doubtLanes(plan, context), ...(isChosen ? [] : doubtRivals(plan, context))];
  if (isPicked) return;
  const fields = new Fields();
  const columns = new Map<string, number>();
  for (const column of plan.free) {
    const isRowNumber = column === 0 && header[0] === "" && header.length > 1 && header[1] !== "";
    if (spoken.includes(column) || isRowNumber || isMapHeading(header[column]) || isRelationHeading(header[column]))
      continue;
    const name = header[column] || String(table.positions[column]);
    columns.set(name, column);
    for (const cell of sampleOf(plan, column)) fields.add(name, cell);
  }
  const amounts = fields.amounts().filter((name) => !(options.vertex && name.toLowerCase() === "label"));
  const lacksCapacities = plan.one("capacity") < 0 && plan.one("multiplier") < 0 && !options.unit && amounts.length > 0;
  if (lacksCapacities) {
    const unused = `the numbers in ${listed(amounts)} are not used`;
    const advice =
      amounts.length > 1
        ? say`name one of them with ${option("capacity")}`
        : say`to use them give ${option("capacity", amounts[0])}`;
    addNote(context, "capacity-unused", say`all ${elements(context)} have capacity 1: ${unused}; ${advice}`);
  }
  if (options.vertex) return;
  // Where the user chose the capacities, or was just told of the numbers, only the other fields are in doubt.
  const doubtful = fields
    .doubtful(isVertex)
    .filter((name) => !((isChosen || lacksCapacities) && amounts.includes(name)))
    .filter((name) => !plan.isAside(columns.get(name) as number));
  const advice = say`${option("role")} says what a field is, such as a capacity, a multiplier or a direction`;
  if (doubtful.length > 0) notes.push(unusedNote(table.file, "field", doubtful, advice));
}

/** Notes all that is in doubt about the columns of edges that have been read. */
export function doubtEdges(plan: Plan, graph: PackedGraph, context: GraphContext, isPicked = false): void {
  const ends = new Set([...plan.of("source"), ...plan.of("target")].flatMap((column) => sampleOf(plan, column)));
  const find = idFinder(graph);
  const isVertex = (name: string): boolean => (ends.size > 0 ? ends.has(name) : find(name) >= 0);
  doubtCapacities(plan, edgeContext(context), { told: doubtWays(plan, graph, context), isPicked, isVertex });
}
