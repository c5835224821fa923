// Decides how a table of choices is laid out, and reads it with the tables of limits.
import { InputError, option, say } from "@div/core";
import { states } from "../plan/plan.js";
import { isAmount } from "../preferences/amounts.js";
import { AMOUNT_ROLES, hasAmounts, optionsFor, type Tables } from "../preferences/kinds.js";
import { readLimits } from "../preferences/limits.js";
import { type IsKnown, namesBeside } from "../preferences/list-header.js";
import { among } from "../preferences/names.js";
import { onlyOne } from "../preferences/seats.js";
import { peek } from "../table/header.js";
import { type Table, tableError } from "../table/table.js";
import { isCapacityHeading, isLimitHeading } from "../table/vocabulary.js";
import { numbersChoices, readChoiceLists } from "./lists.js";
import { readChoiceMatrix } from "./matrix.js";
import { readPairRows } from "./rows.js";
import type { AssignmentReadOptions, Bounds, Limits, Listing } from "./types.js";

/** Reads the tables of limits. `knownIn` gives the test of whether the choices use a name in one of them. */
function readBounds(
  tables: Tables,
  knownIn: (role: keyof Bounds, table: Table) => IsKnown,
  options: AssignmentReadOptions,
): Bounds {
  const read = (role: keyof Bounds, isKnown?: IsKnown): Limits | undefined =>
    tables[role] &&
    readLimits(tables[role], role, role !== "leftCapacities", isKnown ?? knownIn(role, tables[role]), options);
  const projects = read("projects");
  const supervisors = projects?.rows.flatMap(({ supervisor }) => supervisor ?? []);
  return {
    projects,
    places: onlyOne("the supervisors'", read("places", supervisors && among(supervisors)), projects?.supervisors),
    leftCapacities: read("leftCapacities"),
  };
}

/** The limits with those that stood beside the choices. */
function withOwn(listing: Listing, bounds: Bounds): [Listing, Bounds] {
  const lower = listing.leftCapacities?.rows.find(({ minimum }) => minimum > 0);
  if (lower) throw new InputError("only what is chosen can have a minimum", lower.place("minimum"));
  if (!listing.places) return [listing, bounds];
  return [
    listing,
    { places: onlyOne("the", bounds.projects ?? bounds.places, listing.places), leftCapacities: bounds.leftCapacities },
  ];
}

/** The limits for choices that have been read already. */
export function boundsFor({ agents, targets }: Listing, tables: Tables, options: AssignmentReadOptions): Bounds {
  return readBounds(tables, (role) => among(role === "leftCapacities" ? agents : targets), options);
}

/** Throws if the table that should have the choices has only limits, or has lists where there should be costs. */
function refuseMisfit(table: Table, { costs, layout }: AssignmentReadOptions): void {
  const titled = peek(table);
  const [header, ...body] = titled.rows;
  const headings = header.slice(1);
  if (headings.every(isLimitHeading) && (headings.some(isCapacityHeading) || (headings.length > 1 && !layout)))
    throw tableError(titled, "this table has limits and no choices; give the table of choices first", 0);
  if (!costs || layout) return;
  if (numbersChoices(header) || (body.length > 0 && !body.some((row) => row.slice(1).some(isAmount)))) {
    const reason = say`${option("costs", true)} goes with a matrix or rows of numbers, and this table has lists of choices`;
    throw tableError(titled, reason, 0);
  }
}

/** Reads a table of choices in any layout, and the tables of limits. Each shows what is a name in the others. */
export function choicesFromTables(tables: Tables, given: AssignmentReadOptions): [Listing, Bounds] {
  const table = tables.choices as Table;
  const options = optionsFor(table, given);
  if (states(table, "cost") && !options.costs)
    throw tableError(table, say`a column of costs goes with ${option("costs", true)}`, 0);
  if (states(table, "rank", "score") && options.costs)
    throw tableError(table, say`${option("costs", true)} goes with the role cost, and not with rank or score`, 0);
  const pairs = readPairRows(table, options);
  if (pairs) return withOwn(pairs, boundsFor(pairs, tables, options));
  if (!states(table, "choice", ...AMOUNT_ROLES)) refuseMisfit(table, options);
  const bounds = readBounds(tables, (_, own) => namesBeside(table, own), options);
  const stated = (bounds.projects ?? bounds.places)?.rows.map(({ name }) => name);
  if (options.costs || hasAmounts(options)) return withOwn(readChoiceMatrix(table, stated ?? [], options), bounds);
  const known = bounds.leftCapacities?.rows.map(({ name }) => name) ?? [];
  return withOwn(readChoiceLists(table, stated, known, options), bounds);
}
