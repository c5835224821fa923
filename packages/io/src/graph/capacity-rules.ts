// What every format has in common about capacities, so that all of them choose and word things alike.

import { didYouMean, InputError, option, type Phrase, type Place, quote, say } from "@div/core";
import { type Plan, states } from "../plan/plan.js";
import { addNote } from "../source.js";
import { findColumn } from "../table/header.js";
import { parseNumber } from "../table/numbers.js";
import { type Cells, nameOf } from "./cells.js";
import type { GraphContext } from "./context.js";
import { listed } from "./values.js";
import { CAPACITY_HEADINGS, plainKey, unwrapped } from "./vocabulary.js";

/** What is being cut. */
export function elements({ options }: GraphContext): string {
  return options.vertex ? "vertices" : "edges";
}

/** Why a number, written as `written`, cannot be a capacity or whatever else `noun` says. */
export function badCapacity(value: number, written: unknown, noun = "capacity"): string {
  return value < 0
    ? `a ${noun} cannot be negative, got ${quote(written)}`
    : `expected a number or inf as a ${noun}, got ${quote(written)}`;
}

/** A capacity in a format that has a decimal point and no thousands separators. */
export function plainCapacity(word: string, place: Place): number {
  const capacity = word.includes(",") ? Number.NaN : parseNumber(word, "point");
  if (capacity >= 0) return capacity;
  throw new InputError(badCapacity(capacity, word), place);
}

/** Why `--capacity` cannot be followed, given the names that the elements being cut do have. */
export function unknownCapacity(context: GraphContext, known: readonly string[]): Phrase {
  const wanted = context.options.capacity ?? "";
  const have = known.length > 0 ? `they have ${listed(known)}${didYouMean(wanted, known)}` : "they have no attributes";
  return say`${option("capacity")}: the ${elements(context)} have no ${quote(wanted)}; ${have}`;
}

/** Throws if capacities are asked of the vertices, in a table that has only edges. A file of positions may have them. */
export function refuseVertexCapacities(plan: Plan, context: GraphContext): void {
  const { vertex, unit, capacity, positions } = context.options;
  if (!vertex || unit) return;
  if (capacity !== undefined && !positions)
    throw new InputError(unknownCapacity(context, []), { file: plan.table.file });
  if (states(plan.table, "capacity", "multiplier"))
    throw plan.refusal(say`with ${option("vertex", true)} the capacities are the vertices', and these rows are edges`);
}

/** The free column that the option `capacity` names, by its heading or its position. */
function namedCapacity(plan: Plan, wanted: string, context: GraphContext): number {
  const { free, header, table } = plan;
  const names = free.map((column) => header[column] || String(table.positions[column]));
  const found = [names, names.map(unwrapped)].map((all) => findColumn(all, [wanted])).find((at) => at >= 0);
  const placed = table.lines.length > 0 ? free.find((column) => String(table.positions[column]) === wanted) : undefined;
  const column = found === undefined ? placed : free[found];
  if (column === undefined) {
    const numeric = free.filter((other) => plan.isNumeric(other));
    const hint = numeric.length > 0 ? say`; give ${plan.hints("capacity", numeric)}` : "";
    throw plan.refusal([unknownCapacity(context, names), hint]);
  }
  const twins = found === undefined ? [] : free.filter((other) => header[other] === names[found]);
  if (twins.length > 1)
    throw plan.refusal(say`two columns are named ${quote(wanted)}; give ${plan.hints("capacity", twins)}`);
  return column;
}

/** The free columns that have the best of the usual headings. A bare heading wins over one with a unit. */
export function usualCapacities({ free, header }: Plan): number[] {
  const fitting = CAPACITY_HEADINGS.map((fits) => free.filter((column) => fits(header[column])));
  const best = fitting.find(({ length }) => length > 0) ?? [];
  const bare = best.filter((column) => unwrapped(header[column]).toLowerCase() === plainKey(unwrapped(header[column])));
  return bare.length > 0 ? bare : best;
}

/** Proposes the column that the option `capacity` names, or else `picked`, or else the one with a usual heading. */
export function proposeCapacity(plan: Plan, context: GraphContext, picked?: number): void {
  const { capacity, unit } = context.options;
  if (unit || states(plan.table, "capacity")) return;
  const asked = capacity === undefined ? picked : namedCapacity(plan, capacity, context);
  const columns = asked === undefined ? usualCapacities(plan) : [asked];
  if (columns.length > 1) {
    const name = plainKey(unwrapped(plan.header[columns[0]]));
    throw plan.refusal(say`two columns are headed ${name}; give ${plan.hints("capacity", columns)}`);
  }
  plan.propose("capacity", columns);
}

/** The numbers of the column with a role. A blank gets 1, with a note. A negative one is an error unless it `isSigned`. */
export function readAmounts(cells: Cells, role: string, context: GraphContext, isSigned = false): Float64Array {
  const column = cells.plan.one(role);
  const amounts = cells.numbers(column);
  let missing = 0;
  let count = 0;
  for (let at = 0; at < amounts.length; at++) {
    if (cells.leftOut?.[at]) {
      amounts[at] = 0;
      continue;
    }
    count++;
    if (amounts[at] < 0 && !isSigned) {
      const written = cells.written(at, column);
      const advice = amounts[at] === -1 ? "; write 0 for no link, or inf for no limit" : "";
      throw cells.fault(at, column, badCapacity(amounts[at], written, role) + advice);
    }
    if (Number.isNaN(amounts[at])) missing++;
    // Adding 0 turns −0 into 0.
    amounts[at] = Number.isNaN(amounts[at]) ? 1 : amounts[at] + 0;
  }
  if (missing > 0) {
    const some = `${missing} of ${count} ${elements(context)} ${missing === 1 ? "has" : "have"}`;
    addNote(context, "capacity-missing", `${some} no ${quote(nameOf(cells.plan, column))}, so 1 is used`);
  }
  return amounts;
}

/** A product as it would be written, so that 3 × 0.1 ties with 0.3. No lanes carry nothing, even without a limit. */
export function product(capacity: number, multiplier: number): number {
  const exact = capacity * multiplier || 0;
  return Number.isInteger(exact) ? exact : Number(exact.toPrecision(15));
}

/** The capacities with their multipliers, and the name of both. */
export interface Capacities {
  readonly values: Float64Array;
  readonly name: string;
  readonly multipliers?: Float64Array;
}

/** The capacities that the plan gives, or nothing if all are 1. */
export function readCapacities(cells: Cells, context: GraphContext, isSigned = false): Capacities | undefined {
  const { plan } = cells;
  const roles = ["capacity", "multiplier"].filter((role) => plan.one(role) >= 0);
  if (roles.length === 0) return undefined;
  const [first, second] = roles.map((role) => readAmounts(cells, role, context, isSigned && role === "capacity"));
  return {
    values: second ? first.map((capacity, at) => product(capacity, second[at])) : first,
    name: roles.map((role) => nameOf(plan, plan.one(role))).join(" × "),
    multipliers: second,
  };
}
