import type { PackedGraph } from "@div/catalogue";
import { checkLimit, counted, InputError, LIMITS, option, quote, say } from "@div/core";
import { addNote } from "../source.js";
import { headerKey } from "../table/header.js";
import { plainCapacity, unknownCapacity } from "./capacity-rules.js";
import type { GraphContext } from "./context.js";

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

/** The names of the columns: the heading's where it has one for each cell, and otherwise the format's own. */
function columnNames(heading: string | undefined, width: number): string[] {
  const words = (heading ?? "").replace(/;\s*$/, "").trim();
  const splits = [/\s*\t\s*/, /\s{2,}/, /\s+/].map((gap) => words.split(gap));
  const named = splits.find((names) => names.length === width && names.some((name) => /^capacit/i.test(name)));
  return named ?? COLUMNS.slice(0, width);
}

/** The position of the capacities' column, or −1 where there are none to read. */
function capacityColumn(names: readonly string[], context: GraphContext): number {
  const { unit, vertex, capacity } = context.options;
  if (unit) return -1;
  if (capacity === undefined) return names.findIndex((name) => /^capacit/i.test(name));
  const known = vertex ? [] : names.slice(2);
  const at = known.findIndex((name) => headerKey(name) === headerKey(capacity));
  if (at < 0) throw new InputError(unknownCapacity(context, known), { file: context.file });
  return at + 2;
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
  const { tags, heading, links } = partsOf(text);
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
  const promised = stated("NUMBER OF LINKS") ?? links.length;
  if (links.length < promised || links.length === 0) {
    const reason = `this line promises ${counted(promised, "link")}, but the file has ${links.length}; is it cut short?`;
    throw new InputError(reason, { file, line: tags.get("numberoflinks")?.line });
  }
  if (links.length > promised)
    addNote(context, "edge-count", `read all ${links.length} links, though the file says that it has ${promised}`);

  const names = columnNames(plainHeading ?? heading, cellsOf(links[0]).length);
  const column = capacityColumn(names, context);
  const tails = new Int32Array(links.length);
  const heads = new Int32Array(links.length);
  const capacities = new Float64Array(links.length);
  const ends = new Float64Array(2 * links.length);
  for (const [at, link] of links.entries()) {
    const cells = cellsOf(link);
    const place = { file, line: link.line };
    if (cells.length < Math.max(2, column + 1) || !/^\d{1,15} \d{1,15}$/.test(`${cells[0]} ${cells[1]}`)) {
      throw new InputError(`expected a link as two node numbers and its capacity, got ${quote(link.text)}`, place);
    }
    ends[2 * at] = Number(cells[0]);
    ends[2 * at + 1] = Number(cells[1]);
    capacities[at] = column < 0 ? 1 : plainCapacity(cells[column], place);
  }

  // Node numbers may be far apart, so only those that occur become vertices.
  const numbers = [...new Set(ends.toSorted())];
  checkLimit(numbers.length, LIMITS.nodes, "vertices", { file });
  const vertexOf = new Map(numbers.map((number, vertex) => [number, vertex]));
  for (let at = 0; at < links.length; at++) {
    tails[at] = vertexOf.get(ends[2 * at]) as number;
    heads[at] = vertexOf.get(ends[2 * at + 1]) as number;
  }
  const firstThrough = stated("FIRST THRU NODE") ?? 1;
  return {
    directed: true,
    vertexCount: numbers.length,
    ids: numbers.map(String),
    tails,
    heads,
    ...(column >= 0 && { capacities }),
    ...(column >= 0 && !options.vertex && { capacityName: names[column] }),
    ...(firstThrough > 1 && { zones: Uint8Array.from(numbers, (number) => Number(number < firstThrough)) }),
  };
}
