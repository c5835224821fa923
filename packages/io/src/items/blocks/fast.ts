// Reads a large, clean block model straight into typed arrays. Its first rows give the plan.
import type { PackedItems } from "@div/catalogue";
import { DivError, joinNotes, type Note, type Place } from "@div/core";
import { NEWLINE } from "../../bytes/ascii.js";
import { NumberScanner } from "../../bytes/number-scanner.js";
import type { Plan } from "../../plan/plan.js";
import { openTable, Planner } from "../../plan/planner.js";
import { needsPlan } from "../../plan/statements.js";
import type { Reading, Source } from "../../source.js";
import { parseDelimited } from "../../table/delimited.js";
import { tableFormat } from "../../table/read.js";
import { amountColumns, netValue } from "../amounts.js";
import { ITEMS, itemPlan } from "../columns.js";
import { AXES } from "../headings.js";
import { allLinks } from "../links.js";
import type { ItemReadOptions } from "../options.js";
import { blockModel } from "./model.js";

/** The characters that the plan is made from. A shorter file takes no time on the general path. */
const SAMPLE = 1 << 12;

const THREE_PLACES = 1 << 3;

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

/** Reads rows of plain numbers into columns. */
class RowScanner {
  at: number;
  /** A bit for each count of decimal places seen, from 1 to 3, and the next bit for more. */
  places = 0;
  readonly #bytes: Uint8Array;
  readonly #numbers: NumberScanner;

  constructor(bytes: Uint8Array) {
    this.at = bytes.indexOf(NEWLINE) + 1;
    this.#bytes = bytes;
    this.#numbers = new NumberScanner(bytes);
  }

  /** Reads the next row and the end of its line. Returns whether it had all its cells and no more. */
  read(columns: Numbers, row: number, delimiter: number): boolean {
    const bytes = this.#bytes;
    const numbers = this.#numbers;
    let at = this.at;
    for (let column = 0; column < columns.length; column++) {
      const values = columns[column];
      if (values) {
        values[row] = numbers.scan(at);
        if (!Number.isFinite(values[row])) return false;
        if (numbers.places > 0) this.places |= 1 << Math.min(numbers.places, 4);
        at = numbers.end;
      } else while (bytes[at] !== delimiter && bytes[at] !== NEWLINE) at++;
      if (bytes[at++] !== (column === columns.length - 1 ? NEWLINE : delimiter)) return false;
    }
    this.at = at;
    return true;
  }
}

/** The columns at some positions, from bytes that end in a line end. Nothing if a cell of theirs is no plain number. */
function scanColumns(
  bytes: Uint8Array,
  delimiter: string,
  width: number,
  wanted: readonly number[],
): Numbers | undefined {
  // Each cell that is read takes two bytes or more, and room that is never written takes no memory.
  const room = Math.ceil(bytes.length / (width + wanted.length));
  const columns = Array.from({ length: width }, (_, at) => (wanted.includes(at) ? new Float64Array(room) : undefined));
  const rows = new RowScanner(bytes);
  const code = delimiter.charCodeAt(0);
  let count = 0;
  while (rows.at < bytes.length) if (!rows.read(columns, count++, code)) return undefined;
  // Numbers with three places could be thousands.
  const isDoubtful = delimiter === ";" ? (rows.places & THREE_PLACES) !== 0 : rows.places === THREE_PLACES;
  return isDoubtful ? undefined : columns.map((values) => values?.subarray(0, count));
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
  source: Source,
  text: string,
  options: ItemReadOptions,
): Promise<Reading<PackedItems> | undefined> {
  const file = source.name;
  if (options.slope === undefined || options.decimal === "comma" || needsPlan({ ...options, role: [] }))
    return undefined;
  // Quotes and comments change where cells and rows begin.
  if (
    text.length < 2 * SAMPLE ||
    ['"', "#", "%", "//"].some((mark) => text.includes(mark, mark === '"' ? 0 : text.indexOf("\n")))
  )
    return undefined;
  const notes: Note[] = [];
  const plan = await planOf(text, file, options, notes);
  const { delimiter = "", positions = [] } = plan?.table ?? {};
  if (!plan || !/^[,;|\t ]$/.test(delimiter)) return undefined;
  // Without carriage returns or wider characters, the file's own bytes are the text.
  const isSame = source.bytes.length === text.length && /[^\n]\n$/.test(text.slice(-2));
  const bytes = isSame ? source.bytes : new TextEncoder().encode(`${text.trimEnd()}\n`);
  const width = text.slice(0, text.indexOf("\n")).split(delimiter).length;
  const wanted = [...AXES.flatMap((axis) => plan.of(axis)), ...amountColumns(plan), ...plan.of("name")];
  const columns = scanColumns(
    bytes,
    delimiter,
    width,
    wanted.map((column) => positions[column] - 1),
  );
  if (!columns) return undefined;
  const cellsOf = (column: number): Float64Array =>
    columns[positions[column] - 1] ?? new Float64Array(cellsOf(wanted[0]).length);
  const amounts = amountColumns(plan).map(cellsOf);
  if (amounts.slice(1).some((costs) => costs.some((cost) => cost < 0))) return undefined;
  const [x, y, z] = AXES.map((axis) => cellsOf(plan.one(axis)));
  const id = plan.one("name");
  const ids = id < 0 ? [] : namesOf(cellsOf(id), text, delimiter, positions[id] - 1);
  if (!ids) return undefined;
  const locate = (block: number, column?: number): Place => ({
    file,
    line: block + 2,
    path: column === undefined ? undefined : `column ${positions[column]}`,
  });
  const { centres, cone, names = ids } = blockModel(plan, { x, y, z }, options, locate);
  const values = amounts[0].slice();
  for (let at = 0; amounts.length > 1 && at < values.length; at++) values[at] = netValue(amounts.map((own) => own[at]));
  const instance = { ids: names, values, start: cone.start, needs: cone.items, ...centres };
  return { instance, format: tableFormat(plan.table), notes: joinNotes(notes) };
}
