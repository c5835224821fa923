// What the columns of a table of positions are.
import { InputError, type Phrase, say } from "@div/core";
import { NEWLINE } from "../bytes/ascii.js";
import { looksLikeJson } from "../json/parse.js";
import type { Plan } from "../plan/plan.js";
import type { Source } from "../source.js";
import { addNote, checkSource } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { chooseSheet, readSheets } from "../table/read.js";
import type { Table } from "../table/table.js";
import { readText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import { detectFormat, HEAD_BYTES } from "./detect.js";
import { namedEnds } from "./edge-list/headings.js";
import { type Axis, axisOf, isIdHeading, isLabelHeading, looseAxisOf } from "./vocabulary.js";

/** A TNTP line ends in a semicolon, has any white space between its cells, and may start with a tilde if it is the heading. */
function withoutTntpMarks(text: string): string {
  return text.replace(/^~?([^;,\n]*);[ \t\r]*$/gm, (_, cells: string) => cells.trim().split(/\s+/).join("\t"));
}

/** The table of a workbook, or of a text that may be a TNTP node file, without its titles. */
export async function positionTable(source: Source, text: string | undefined, notes: Table["notes"]): Promise<Table> {
  const plain = text && { name: source.name, bytes: new TextEncoder().encode(withoutTntpMarks(text)) };
  return withoutTitles(chooseSheet(await readSheets(plain || source, {}, notes), source.name));
}

/** The columns of x and y that headings name, or none. A plane comes before the globe, and plain headings before others. */
export function namedAxes(header: readonly string[]): number[] {
  for (const axes of [header.map(axisOf), header.map(looseAxisOf)]) {
    const shortest = (axis: Axis): number | undefined =>
      [...axes.keys()].filter((at) => axes[at] === axis).sort((a, b) => header[a].length - header[b].length)[0];
    const pairs = [
      [shortest("x"), shortest("y")],
      [shortest("lon"), shortest("lat")],
    ];
    const pair = pairs.find((columns): columns is number[] => !columns.includes(undefined));
    if (pair) return pair;
  }
  return [];
}

/** Whether the first row of a table of positions names its columns. */
export function hasHeader({ rows: [first], stated }: Table): boolean {
  return stated?.isHeaded || namedAxes(first).length > 0 || !first.slice(1).some(looksNumeric);
}

/** Whether a plan's x and y are headed as a longitude and a latitude. */
export function namesGlobe(plan: Plan): boolean {
  const [x, y] = ["x", "y"].map((role) => plan.header[plan.one(role)]).map((name) => axisOf(name) ?? looseAxisOf(name));
  return x === "lon" && y === "lat";
}

/** Proposes the coordinates, by their headings or else as the last two of three columns. */
export function proposeAxes(plan: Plan): void {
  const named = namedAxes(plan.header);
  plan.propose("x", named.slice(0, 1));
  plan.propose("y", named.slice(1));
  const missing = ["x", "y"].filter((role) => plan.one(role) < 0);
  if (missing.length === 0) return;
  const free = plan.free.filter((column) => !plan.isAside(column) && plan.cells(column).some((cell) => cell !== ";"));
  const open = plan.one("name") < 0 ? free.slice(1) : free;
  const numeric = open.filter((column) => plan.isNumeric(column));
  const both = (x?: number, y?: number): Phrase => [plan.hint("x", x), " ", plan.hint("y", y)];
  if (open.length !== missing.length || numeric.length < open.length) {
    const hint =
      missing.length === 1 ? plan.hints(missing[0], numeric) : both(...(numeric.length === 2 ? numeric : []));
    throw plan.refusal(say`cannot tell which columns hold a vertex's x and y; give ${hint}`);
  }
  for (const [at, role] of missing.entries()) plan.propose(role, [open[at]]);
  const [x, y] = [plan.one("x"), plan.one("y")];
  if (plan.header[x] === "") return;
  const taken = `took ${plan.names([x])} as x and ${plan.names([y])} as y`;
  addNote(plan.table, "columns-guessed", say`${taken}; ${both(y, x)} swaps them`);
}

/** Proposes the column that names the most vertices. One with a fitting heading comes first, since row numbers may name them all. */
export function proposeNames(plan: Plan, isVertex: (name: string) => boolean): void {
  if (plan.one("name") >= 0) return;
  const isHeaded = (column: number): boolean => isIdHeading(plan.header[column]) || isLabelHeading(plan.header[column]);
  const headed = plan.free.filter(isHeaded);
  for (const columns of [headed, plan.free]) {
    const counts = columns.map((column) => new Set(plan.cells(column).filter(isVertex)).size);
    const most = counts.reduce((a, b) => Math.max(a, b), 0);
    if (most === 0) continue;
    const [best, ...equals] = columns.filter((_, at) => counts[at] === most);
    plan.propose("name", [best]);
    const differs = (other: number): boolean => plan.table.rows.slice(1).some((row) => row[other] !== row[best]);
    const rival = equals.find((other) => plan.isNumeric(other) && plan.isNumeric(best) && differs(other));
    if (rival !== undefined && plan.header[best] !== "") {
      const said = say`took ${plan.names([best])} as the vertices' ids; ${plan.hint("name", rival)} fits as well`;
      addNote(plan.table, "ids-guessed", said);
    }
    return;
  }
}
