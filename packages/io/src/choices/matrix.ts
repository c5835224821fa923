import { option, say } from "@div/core";
import { noteZero } from "../preferences/amounts.js";
import { choiceFor } from "../preferences/beside.js";
import { matrixIn, turned } from "../preferences/matrix-plan.js";
import { among } from "../preferences/names.js";
import { addNote } from "../source.js";
import { wordsOfCorner } from "../table/side-words.js";
import type { Table } from "../table/table.js";
import { listingOf } from "./pairs.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

/** Reads a matrix of ranks or scores. It is turned if the `stated` right agents name its rows and none of its columns. */
export function readChoiceMatrix(table: Table, stated: readonly string[], given: AssignmentReadOptions): Listing {
  const layout = given.layout === "ranks" ? "ranks" : "scores";
  const options = { ...given, layout } as const;
  const isKnown = among(stated);
  const read = matrixIn(table, { ...choiceFor("left", options, isKnown), isAlone: true }, options);
  const looksTurned = read.matrix.rows.names.some(isKnown) && !read.matrix.columns.names.some(isKnown);
  const isTurned = options.agents === undefined ? looksTurned : options.agents === "columns";
  if (isTurned && options.agents === undefined)
    addNote(table, "axis-guessed", say`read a column for each agent who chooses; see ${option("agents")}`);
  const { matrix, own, others } = isTurned ? turned(read) : read;
  const { rows, columns, values, corner } = matrix;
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
  return { ...listingOf(pairs, "matrix", layout, table), leftCapacities: own, places: others };
}
