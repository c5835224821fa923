import type { PackedGraph } from "@div/catalogue";
import { checkLimit, counted, InputError, LIMITS, option, quote, say } from "@div/core";
import { Plan } from "../plan/plan.js";
import { needsPlan } from "../plan/statements.js";
import { addNote } from "../source.js";
import { headerKey } from "../table/header.js";
import type { Table } from "../table/table.js";
import { proposeCapacity, refuseVertexCapacities } from "./capacity-rules.js";
import { SAMPLE_ROWS, tableCells, usualMark } from "./cells.js";
import { edgeContext, type GraphContext } from "./context.js";
import { doubtLanes } from "./doubts.js";
import { NETWORK, withEdgeRoles } from "./edge-roles.js";
import { endsHint } from "./ends.js";
import { type PlainLinks, scanLinks } from "./tntp-scan.js";
import { unfiltered } from "./unfiltered.js";

/** The columns of a link in the order that the format fixes. */
const COLUMNS = [
  "init_node",
  "term_node",
  "capacity",
  "length",
  "free_flow_time",
  "b",
  "power",
  "speed",
  "toll",
  "link_type",
];

/** A line that is not blank, with its number from 1. */
interface Line {
  readonly text: string;
  readonly line: number;
}

/** A file's parts: its `<TAG> value` lines, the last `~` comment before its links, and those. */
function partsOf(text: string): { tags: Map<string, Line>; heading?: string; links: Line[] } {
  const tags = new Map<string, Line>();
  const links: Line[] = [];
  let heading: string | undefined;
  for (const [at, raw] of text.split("\n").entries()) {
    const trimmed = raw.trim();
    const [, tag, value] = /^<([^>]*)>(.*)/.exec(trimmed) ?? [];
    if (tag !== undefined) tags.set(headerKey(tag), { text: value.replace(/~.*/, "").trim(), line: at + 1 });
    else if (trimmed.startsWith("~")) heading = links.length === 0 ? trimmed.slice(1) : heading;
    else if (/[^\s;]/.test(trimmed)) links.push({ text: trimmed, line: at + 1 });
  }
  return { tags, heading, links };
}

function isCapacity(name: string): boolean {
  return /^capacit/i.test(name);
}

/** The names of the columns: the heading's where it has one for each cell, and otherwise the format's own. */
function columnNames(heading: string | undefined, width: number): string[] {
  const words = (heading ?? "").replace(/;\s*$/, "").trim();
  const splits = [/\s*\t\s*/, /\s{2,}/, /\s+/].map((gap) => words.split(gap));
  const named = splits.find((names) => names.length === width && names.some(isCapacity));
  return named ?? Array.from({ length: width }, (_, column) => COLUMNS[column] ?? "");
}

/** A file's parts. Where only the first three columns count and are plain, the links after a sample are in `rest`. */
function partsAndRest(text: string, { options }: GraphContext): ReturnType<typeof partsOf> & { rest?: PlainLinks } {
  if (needsPlan(options) || options.capacity !== undefined || options.decimal) return partsOf(text);
  const top = text.split("\n", 2 * SAMPLE_ROWS).join("\n");
  const parts = partsOf(top);
  const { heading, links } = parts;
  const isPlain =
    links.length >= SAMPLE_ROWS &&
    scanLinks(links.map((link) => link.text).join("\n")) &&
    columnNames(heading, cellsOf(links[0]).length).findIndex(isCapacity) === 2;
  const rest = isPlain && scanLinks(text.slice(top.length));
  return rest ? { ...parts, rest } : partsOf(text);
}

function joined(first: Float64Array, rest: readonly number[] = []): Float64Array {
  const all = new Float64Array(first.length + rest.length);
  all.set(first);
  all.set(rest, first.length);
  return all;
}

/** The plan of the links, and a table of them all. The format fixes which columns are the ends and the capacity. */
function planLinks(links: readonly Line[], heading: string | undefined, context: GraphContext): [Plan, Table] {
  const { file, notes, options, planner } = context;
  const header = columnNames(heading, cellsOf(links[0]).length);
  // The columns after the capacity would take most of the memory, so only the first rows keep them unasked.
  const isAsked = needsPlan(options) || options.capacity !== undefined;
  const width = isAsked ? undefined : Math.max(2, header.findIndex(isCapacity) + 1);
  const rows = links.map((link, at) => (at < SAMPLE_ROWS ? cellsOf(link) : cellsOf(link).slice(0, width)));
  const lines = [links[0].line - 1, ...links.map(({ line }) => line)];
  const positions = header.map((_, column) => column + 1);
  const whole = { file, rows: [header, ...rows], lines, positions, comments: [], delimiter: " ", notes };
  const [opened] = planner.open([[whole, NETWORK]]);
  const plan = new Plan(opened);
  refuseVertexCapacities(plan, context);
  plan.takeFirst("source", (_, column) => opened.positions[column] === 1);
  plan.takeFirst("target", (_, column) => opened.positions[column] === 2);
  if (plan.one("source") < 0 || plan.one("target") < 0)
    throw plan.refusal(say`a link needs two ends; give ${endsHint(plan)}`);
  const capacity = plan.free.find((column) => isCapacity(plan.header[column]));
  proposeCapacity(plan, edgeContext(context), capacity);
  doubtLanes(plan, edgeContext(context));
  const all = unfiltered(whole, opened);
  return [plan, { ...all, rows: all.rows.slice(1), lines: all.lines.slice(1) }];
}

function cellsOf({ text }: Line): string[] {
  return text.replace(/[\s;]*(~.*)?$/, "").split(/\s+/);
}

/**
 * Reads a network in the TNTP format of the Transportation Networks collection. The nodes below its first through node
 * are zones, where trips start and end, but which nothing passes through. O(length).
 */
export function readTntp(text: string, context: GraphContext): PackedGraph {
  const { file, options } = context;
  const { tags, heading, links, rest } = partsAndRest(text, context);
  const stated = (name: string): number | undefined => {
    const tag = tags.get(headerKey(name));
    if (!tag || /^-?\d+$/.test(tag.text)) return tag && Number(tag.text);
    throw new InputError(`expected a whole number after <${name}>, got ${quote(tag.text)}`, { file, line: tag.line });
  };
  if (tags.has("totalodflow"))
    throw new InputError("this is a TNTP table of trips; give the network, NAME_net.tntp", { file });
  if (tags.size === 0) {
    const hint = say`a file of nodes goes with the network, through ${option("positions")}`;
    const reason = say`expected a TNTP network, which starts with lines such as <NUMBER OF NODES>; ${hint}`;
    throw new InputError(reason, { file });
  }
  // Some files have their heading as a plain line.
  const plainHeading = /^\D/.test(links[0]?.text ?? "") ? links.shift()?.text : undefined;
  const count = links.length + (rest?.capacities.length ?? 0);
  const promised = stated("NUMBER OF LINKS") ?? count;
  if (count < promised || count === 0) {
    const reason = `this line promises ${counted(promised, "link")}, but the file has ${count}; is it cut short?`;
    throw new InputError(reason, { file, line: tags.get("numberoflinks")?.line });
  }
  if (count > promised)
    addNote(context, "edge-count", `read all ${count} links, though the file says that it has ${promised}`);

  const [plan, body] = planLinks(links, plainHeading ?? heading, context);
  const [from, to, capacity] = ["source", "target", "capacity"].map((role) => plan.one(role));
  const listed = new Float64Array(2 * links.length);
  for (const [at, link] of links.entries()) {
    const cells = body.rows[at];
    const place = { file, line: link.line };
    if (cells.length <= capacity || !/^\d{1,15} \d{1,15}$/.test(`${cells[from]} ${cells[to]}`)) {
      throw new InputError(`expected a link as two node numbers and its capacity, got ${quote(link.text)}`, place);
    }
    listed[2 * at] = Number(cells[from]);
    listed[2 * at + 1] = Number(cells[to]);
  }

  const ends = joined(listed, rest?.ends);

  // Node numbers may be far apart, so only those that occur become vertices.
  const numbers = Array.from(new Float64Array(new Set(ends)).sort());
  checkLimit(numbers.length, LIMITS.nodes, "vertices", { file });
  const vertexOf = new Map(numbers.map((number, vertex) => [number, vertex]));
  const tails = new Int32Array(count);
  const heads = new Int32Array(count);
  for (let at = 0; at < count; at++) {
    tails[at] = vertexOf.get(ends[2 * at]) as number;
    heads[at] = vertexOf.get(ends[2 * at + 1]) as number;
  }
  const firstThrough = stated("FIRST THRU NODE") ?? 1;
  const graph = {
    directed: true,
    vertexCount: numbers.length,
    ids: numbers.map(String),
    tails,
    heads,
    ...(firstThrough > 1 && { zones: Uint8Array.from(numbers, (number) => Number(number < firstThrough)) }),
  };
  const cells = tableCells(plan, body, (column) => usualMark(body, column, options));
  const withRest = (column: number): Float64Array => joined(cells.numbers(column), rest?.capacities);
  return withEdgeRoles(graph, { ...cells, numbers: withRest }, context);
}
