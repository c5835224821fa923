// Decides how a table of choices is laid out, and reads it with the tables of limits.
import { option, say } from "@div/core";
import { isAnyName } from "../preferences/extras.js";
import { type IsKnown, namesIn } from "../preferences/list-header.js";
import { isAmount } from "../preferences/matrices.js";
import { Roster } from "../preferences/names.js";
import { peek } from "../table/header.js";
import { type Table, tableError } from "../table/table.js";
import { isCapacityHeading, isLimitHeading } from "../table/vocabulary.js";
import { readLimits } from "./limits.js";
import { numbersChoices, readChoiceLists } from "./lists.js";
import { readChoiceMatrix } from "./matrix.js";
import { pairTable, readPairRows } from "./rows.js";
import type { BoundTables } from "./sheets.js";
import type { AssignmentReadOptions, Bounds, Listing } from "./types.js";

function among(names: readonly string[]): IsKnown {
  const roster = new Roster(names);
  return (name) => roster.has(name);
}

/** Reads the tables of limits. `knownIn` gives the test of whether the choices use a name in one of them. */
function readBounds(
  tables: BoundTables,
  knownIn: (role: keyof Bounds, table: Table) => IsKnown,
  options: AssignmentReadOptions,
): Bounds {
  const read = (role: keyof Bounds, isKnown?: IsKnown): Bounds["places"] =>
    tables[role] && readLimits(tables[role], role, isKnown ?? knownIn(role, tables[role]), options);
  const projects = read("projects");
  const supervisors = projects?.rows.flatMap(({ supervisor }) => supervisor ?? []);
  return {
    projects,
    places: read("places", supervisors && among(supervisors)),
    leftCapacities: read("leftCapacities"),
  };
}

/** The limits for choices that have been read already. */
export function boundsFor({ agents, targets }: Listing, tables: BoundTables, options: AssignmentReadOptions): Bounds {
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
export function choicesFromTables(
  table: Table,
  tables: BoundTables,
  options: AssignmentReadOptions,
): [Listing, Bounds] {
  const pairs = pairTable(table, options);
  if (pairs) {
    const listing = readPairRows(pairs, options);
    return [listing, boundsFor(listing, tables, options)];
  }
  refuseMisfit(table, options);
  const knownIn = (_: string, own: Table): IsKnown => {
    const isUsed = namesIn(table, own);
    const isLabel = among(
      peek(table)
        .rows[0].slice(1)
        .filter((cell) => !isLimitHeading(cell)),
    );
    return (name) => isAnyName(name) && (isUsed(name) || isLabel(name));
  };
  const bounds = readBounds(tables, knownIn, options);
  const stated = (bounds.projects ?? bounds.places)?.rows.map(({ name }) => name);
  if (options.costs || options.layout === "ranks" || options.layout === "scores")
    return [readChoiceMatrix(table, stated ?? [], options), bounds];
  const known = bounds.leftCapacities?.rows.map(({ name }) => name) ?? [];
  return [readChoiceLists(table, stated, known, options), bounds];
}
