import { InputError, option, quote, say } from "@div/core";
import { loneMatrix, noteZero } from "../preferences/matrices.js";
import { Roster } from "../preferences/names.js";
import { addNote } from "../source.js";
import { type Matrix, transpose } from "../table/matrix.js";
import { wordsOfCorner } from "../table/side-words.js";
import type { Table } from "../table/table.js";
import { isCapacityHeading } from "../table/vocabulary.js";
import { listingOf } from "./pairs.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

/** Throws if a row or a column holds limits, which would pass for an agent. */
function refuseLimits({ rows, columns }: Matrix, stated: Roster): void {
  for (const { names, place } of [rows, columns]) {
    const at = names.findIndex(
      (name) => (isCapacityHeading(name) || /^m(?:in|ax)imum$/i.test(name)) && !stated.has(name),
    );
    if (at < 0) continue;
    const advice = say`give them as a second table, or with ${option("leftCapacities")} for those who choose`;
    throw new InputError(say`${quote(names[at])} looks like limits, and not like a name; ${advice}`, place(at));
  }
}

/** Reads a matrix of ranks or scores. It is turned if the `stated` right agents name its rows and none of its columns. */
export function readChoiceMatrix(table: Table, stated: readonly string[], given: AssignmentReadOptions): Listing {
  const layout = given.layout === "ranks" ? "ranks" : "scores";
  const options = { ...given, layout } as const;
  const roster = new Roster(stated);
  const isKnown = (name: string): boolean => roster.has(name);
  const read = loneMatrix(table, { wanted: options.columns, flag: option("columns"), isKnown, isAlone: true }, options);
  refuseLimits(read, roster);
  const looksTurned = read.rows.names.some(isKnown) && !read.columns.names.some(isKnown);
  const isTurned = options.agents === undefined ? looksTurned : options.agents === "columns";
  if (isTurned && options.agents === undefined)
    addNote(table, "axis-guessed", say`read a column for each agent who chooses; see ${option("agents")}`);
  const { rows, columns, values, corner } = isTurned ? transpose(read) : read;
  if (!options.costs) noteZero(values, table, options);
  const width = columns.names.length;
  const pairs = {
    agents: rows.names,
    targets: columns.names,
    agent: new Int32Array(values.length).map((_, cell) => Math.floor(cell / width)),
    target: new Int32Array(values.length).map((_, cell) => cell % width),
    values,
    words: wordsOfCorner(corner, isTurned),
    place: (cell: number) => columns.place(cell % width),
  };
  return listingOf(pairs, "matrix", layout, table);
}
