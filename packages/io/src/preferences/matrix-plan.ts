// Reads one matrix of ranks or scores, with the limits in its margins.
import { Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { usefulColumns } from "../table/form.js";
import { withoutTitles } from "../table/header.js";
import { type Matrix, readMatrix, transpose, withNamesInFront } from "../table/matrix.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { filterRows, placeOf, type Table, tableError, withEmptyHeader } from "../table/table.js";
import { withoutTotals } from "../table/totals.js";
import { isCapacityHeading, isMaximumHeading, isMinimumHeading } from "../table/vocabulary.js";
import { withPlainNumbers } from "./amounts.js";
import { type SideChoice, splitBeside } from "./beside.js";
import { AMOUNT_ROLES } from "./kinds.js";
import { proposeFullName } from "./people.js";
import type { Beside, Limits, PreferenceReadOptions } from "./types.js";

/** A matrix as it lies in its file. `own` has the limits of its rows, and `others` those of its columns. */
export interface Margined extends Beside {
  readonly matrix: Matrix;
}

type Options = PreferenceReadOptions & { readonly costs?: boolean };

/** Which of some labels head the capacities and the minimums, or −1. `Max` and `Min` may be names, unless both are there. */
function limitsAmong(
  labels: readonly string[],
  isKnown: SideChoice["isKnown"],
): Record<"capacity" | "minimum", number> {
  const find = (fits: (label: string) => boolean): number =>
    labels.findIndex((label, at) => at > 0 && fits(label) && !isKnown(label));
  const minimum = find(isMinimumHeading);
  const isSure = (label: string): boolean => isCapacityHeading(label) || /^maximum$/i.test(label);
  const capacity = find(minimum < 0 ? isSure : isMaximumHeading);
  return { capacity, minimum: capacity >= 0 || /^minimum$/i.test(labels[minimum] ?? "") ? minimum : -1 };
}

/** The table without its rows of limits, and a function that reads those for the names of `columns`. */
function splitLimitRows(
  plan: Plan,
  columns: readonly number[],
  choice: SideChoice,
  options: Options,
): [Table, (names: readonly string[]) => Limits | undefined] {
  const { table } = plan;
  const [name] = plan.of("name");
  const labels = table.rows.map((row) => row[name] ?? "");
  const rows = limitsAmong(labels, choice.isKnown);
  const found = Object.values(rows).filter((row) => row >= 0);
  if (found.length === 0) return [table, () => undefined];
  for (const row of found)
    addNote(table, "limits-read", `read line ${table.lines[row]} as limits, and not as an agent`);
  const margin = filterRows(table, (_, row) => found.includes(row));
  const read = numberReader(margin, columns, 0, options);
  const figure = (row: number, column: number): number =>
    row < 0 ? Number.NaN : read(margin.lines.indexOf(table.lines[row]), column);
  const limitsOf = (names: readonly string[]): Limits => ({
    rows: names.map((name, at) => ({
      name,
      capacity: figure(rows.capacity, columns[at]),
      minimum: figure(rows.minimum, columns[at]),
      place: (field) => placeOf(table, field && rows[field] >= 0 ? rows[field] : found[0], columns[at]),
    })),
  });
  return [filterRows(table, (_, row) => !found.includes(row)), limitsOf];
}

/** Reads the matrix in a table. */
export function matrixIn(whole: Table, choice: SideChoice, options: Options): Margined {
  const titled = withoutTitles(whole);
  const role = options.costs ? "cost" : options.layout === "ranks" ? "rank" : "score";
  const useful = options.header === false && !choice.wanted ? titled : usefulColumns(titled, choice);
  const table = withNamesInFront(useful, options);
  const isStated = (table.stated?.roles.size ?? 0) > 0;
  const isBare = options.header === false || options.rowNames === false || looksNumeric(table.rows[0][0]);
  if (table.positions.length === 0 || (isBare && !isStated)) {
    const matrix = withoutTotals(readMatrix(withPlainNumbers(table, 1, options), options), table);
    const plan = new Plan(options.header === false ? withEmptyHeader(table) : table);
    plan.propose("name", matrix.columns.names.length < table.positions.length ? [0] : []);
    plan.propose(role, plan.free);
    return { matrix };
  }
  const plan = new Plan(table);
  if (options.header === false) throw tableError(table, "the roles of a matrix's columns need a header", 0);
  proposeFullName(plan, choice);
  if (plan.of("name").length === 0) plan.propose("name", plan.free.slice(0, 1));
  const margin = limitsAmong(plan.header, choice.isKnown);
  plan.propose("capacity", [margin.capacity]);
  plan.propose("minimum", [margin.minimum]);
  if (!states(table, ...AMOUNT_ROLES)) plan.take(role, (_, column) => !plan.isAside(column));
  plan.noteUnused();
  const columns = AMOUNT_ROLES.flatMap((one) => plan.of(one));
  const [agentRows, limitsOf] = splitLimitRows(plan, columns, choice, options);
  const [body, beside] = splitBeside(plan.within(agentRows), columns, titled, choice, options);
  const labelled = isStated ? { ...options, header: true, rowNames: true } : options;
  const matrix = withoutTotals(readMatrix(withPlainNumbers(body, 1, options), labelled), table);
  const agents = new Set(matrix.rows.names);
  const own = beside.own && { rows: beside.own.rows.filter(({ name }) => agents.has(name)) };
  return { ...beside, matrix, own, others: limitsOf(matrix.columns.names) };
}

/** The same with the rows as columns. */
export function turned({ matrix, own, others, merit }: Margined): Margined {
  return { matrix: transpose(matrix), own: others, others: own, merit };
}
