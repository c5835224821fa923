// Reads a large, clean block model straight into typed arrays. Its first rows give the plan.
import type { PackedItems } from "@div/catalogue";
import { DivError, joinNotes, type Note, type Place } from "@div/core";
import { NEWLINE, RETURN } from "../../bytes/ascii.js";
import { NumberScanner } from "../../bytes/number-scanner.js";
import type { Plan } from "../../plan/plan.js";
import { openTable, Planner } from "../../plan/planner.js";
import { needsPlan } from "../../plan/statements.js";
import type { Reading } from "../../source.js";
import { parseDelimited } from "../../table/delimited.js";
import { tableFormat } from "../../table/read.js";
import { amountColumns, netValue } from "../amounts.js";
import { ITEMS, itemPlan } from "../columns.js";
import { AXES } from "../headings.js";
import { allLinks } from "../links.js";
import type { ItemReadOptions } from "../options.js";
import { blockModel, namesByCentre } from "./model.js";

/** The characters that the plan is made from. A shorter file takes no time on the general path. */
const SAMPLE = 1 << 12;

/** Some columns of numbers, by their positions from 0. */
type Numbers = (Float64Array | undefined)[];

/** The plan of the first rows, if the rest can be read by it. */
async function planOf(text: string, file: string, options: ItemReadOptions, notes: Note[]): Promise<Plan | undefined> {
  try {
    const sample = await parseDelimited(text.slice(0, text.lastIndexOf("\n", SAMPLE) + 1), file, options, notes);
    if (sample.rows.length === 0 || notes.length > 0) return undefined;
    const plan = itemPlan(openTable(sample, ITEMS, new Planner(options)), options);
    // A column that is empty in the sample may not stay so, and a guess needs all the rows.
    const isWhole = sample.positions.every((at, column) => at === column + 1 && sample.rows[1]?.[column]);
    const isSure = notes.every(({ code }) => code === "columns-skipped") && plan.table.lines[1] === 2;
    return isWhole && isSure && allLinks(plan).length === 0 && plan.one("label") < 0 ? plan : undefined;
  } catch (error) {
    if (error instanceof DivError) return undefined;
    throw error;
  }
}

/** Fills the columns from the rows after the header. Returns the number of rows, or −1 at anything but a plain number. */
function scanRows(bytes: Uint8Array, delimiter: number, columns: Numbers): number {
  const numbers = new NumberScanner(bytes);
  // A bit for each count of decimal places, of which 4 stands for more.
  let places = 0;
  let row = 0;
  for (let at = bytes.indexOf(NEWLINE) + 1; at < bytes.length; row++) {
    for (let column = 0; column < columns.length; column++) {
      if (column > 0 && bytes[at++] !== delimiter) return -1;
      const values = columns[column];
      if (values) {
        values[row] = numbers.scan(at);
        if (!Number.isFinite(values[row])) return -1;
        places |= 1 << Math.min(numbers.places, 4);
        at = numbers.end;
      } else while (at < bytes.length && bytes[at] !== delimiter && bytes[at] !== NEWLINE) at++;
    }
    if (bytes[at] === RETURN) at++;
    if (at < bytes.length && bytes[at++] !== NEWLINE) return -1;
  }
  // Numbers with three places could be thousands.
  return (places & ~1) === 1 << 3 || (places & (1 << 3) && delimiter === 0x3b) ? -1 : row;
}

/** The names of a column of whole numbers, if they differ and are written plainly. */
function namesOf(numbers: Float64Array, text: string, delimiter: string, position: number): string[] | undefined {
  const sorted = numbers.toSorted();
  const isPlain = !new RegExp(`^(?:[^\\${delimiter}\\n]*\\${delimiter}){${position}}(?:0\\d|-|\\d*\\.)`, "m").test(
    text,
  );
  const areDistinct = sorted.every((id, at) => id !== sorted[at - 1] && Number.isSafeInteger(id));
  return isPlain && areDistinct ? Array.from(numbers, String) : undefined;
}

/** The blocks of a table, or nothing if it has anything unusual, which the general path then reads or refuses. */
export async function scanBlocks(
  text: string,
  file: string,
  options: ItemReadOptions,
): Promise<Reading<PackedItems> | undefined> {
  if (options.slope === undefined || options.decimal === "comma" || needsPlan({ ...options, role: [] }))
    return undefined;
  // Quotes and comments change where cells and rows begin.
  if (text.length < 2 * SAMPLE || /"|^[#%/]/m.test(text)) return undefined;
  const notes: Note[] = [];
  const plan = await planOf(text, file, options, notes);
  const { delimiter = "", positions = [] } = plan?.table ?? {};
  const code = delimiter.charCodeAt(0);
  if (!plan || !/^[,;|\t ]$/.test(delimiter)) return undefined;
  const bytes = new TextEncoder().encode(text.trimEnd());
  const header = text.slice(0, text.indexOf("\n"));
  const width = header.split(delimiter).length;
  const columns: Numbers = Array.from({ length: width }, () => undefined);
  const wanted = [...AXES.flatMap((axis) => plan.of(axis)), ...amountColumns(plan), ...plan.of("name")];
  // Each cell takes two bytes or more, and room that is never written takes no memory.
  for (const column of wanted)
    columns[positions[column] - 1] = new Float64Array(Math.ceil(bytes.length / 2 / wanted.length));
  const count = scanRows(bytes, code, columns);
  if (count < 0) return undefined;
  const cellsOf = (column: number): Float64Array =>
    columns[positions[column] - 1]?.slice(0, count) ?? new Float64Array(count);
  const amounts = amountColumns(plan).map(cellsOf);
  if (amounts.slice(1).some((costs) => costs.some((cost) => cost < 0))) return undefined;
  const [x, y, z] = AXES.map((axis) => cellsOf(plan.one(axis)));
  const id = plan.one("name");
  const ids = id < 0 ? namesByCentre(plan, { x, y, z }) : namesOf(cellsOf(id), text, delimiter, positions[id] - 1);
  if (!ids) return undefined;
  const locate = (block: number, column?: number): Place => ({
    file,
    line: block + 2,
    path: column === undefined ? undefined : `column ${positions[column]}`,
  });
  const { centres, cone } = blockModel(plan, { x, y, z }, options, locate);
  const values = amounts[0].map((value, at) =>
    amounts.length > 1 ? netValue(amounts.map((own) => own[at])) : value || 0,
  );
  const instance = { ids, values, start: cone.start, needs: cone.items, ...centres };
  return { instance, format: tableFormat(plan.table), notes: joinNotes(notes) };
}
