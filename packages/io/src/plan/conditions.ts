// `COLUMN=VALUE`, as it picks rows, edges and terminals.
import { counted, didYouMean, few, InputError, option, quote, say } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { headerKey } from "../table/header.js";
import { hasValue, type Statement } from "./statements.js";

type Condition = Pick<Statement, "mention" | "value" | "isNegated">;

/** The end of a message about a value that no cell has. */
export function valuesHint(wanted: string, values: readonly string[]): string {
  return didYouMean(wanted, values) || `; the values are ${few(values.map(quote), 8)}`;
}

/** Notes a cell that fails some conditions, but has the letters of one of them, as `road.` has for `road`. */
export function doubtNearMisses(file: FileNotes, conditions: readonly Condition[], cells: readonly string[]): void {
  const missed = [...new Set(cells)].filter((cell) => !conditions.some(({ value }) => hasValue(cell, value)));
  for (const { mention, value } of conditions) {
    const near = /\p{L}/u.test(value) ? missed.find((cell) => headerKey(cell) === headerKey(value)) : undefined;
    if (near !== undefined) addNote(file, "value-missed", say`${mention} leaves out ${quote(near)}, which looks alike`);
  }
}

/** A 1 for each row or edge that has a value that is ruled out, or lacks all those asked of some column. Nothing without conditions. */
export function leftOutBy(
  conditions: readonly (readonly [Condition, column: number])[],
  texts: (column: number) => readonly string[],
  file: FileNotes,
  noun: "row" | "edge",
): Uint8Array | undefined {
  const place = { file: file.file };
  let leftOut: Uint8Array | undefined;
  for (const column of new Set(conditions.map(([, own]) => own))) {
    const cells = texts(column);
    const values = [...new Set(cells)];
    const own = conditions.flatMap(([condition, at]) => (at === column ? condition : []));
    const fitting = ({ value, mention, isNegated }: Condition): string[] => {
      const found = values.filter((cell) => hasValue(cell, value));
      if (found.length > 0) return found;
      const verb = isNegated ? "is left out by" : "meets";
      throw new InputError(say`no ${noun} ${verb} ${mention}${valuesHint(value, values)}`, place);
    };
    const wanted = own.filter(({ isNegated }) => !isNegated);
    const met = new Set(wanted.length > 0 ? wanted.flatMap(fitting) : values);
    for (const cell of own.filter(({ isNegated }) => isNegated).flatMap(fitting)) met.delete(cell);
    doubtNearMisses(file, wanted, values);
    leftOut = Uint8Array.from(cells, (cell, at) => leftOut?.[at] || Number(!met.has(cell)));
  }
  if (!leftOut) return undefined;
  const count = leftOut.filter((isOut) => !isOut).length;
  if (count === 0) throw new InputError(say`no ${noun} meets all of ${option("where")} at once`, place);
  addNote(file, "rows-picked", say`read ${counted(count, noun)} of ${leftOut.length}, by ${option("where")}`);
  return leftOut;
}
