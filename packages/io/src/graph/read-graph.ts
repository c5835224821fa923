import { DESCRIPTIONS, type PackedGraph, TABLE_FORMATS, TABLE_OPTIONS } from "@div/catalogue";
import { InputError, joinNotes, option, say } from "@div/core";
import { checkArguments } from "../format.js";
import { parseJson } from "../json/parse.js";
import { Planner } from "../plan/planner.js";
import { addNote, type Reading, type Source } from "../source.js";
import { readUtf8, utf8Text } from "../text/decode.js";
import { allowsUtf8 } from "../text/encoding.js";
import { NotPlain, plainPieces } from "../text/pieces.js";
import { isWorkbook } from "../text/signature.js";
import { showFile } from "./attributes.js";
import type { GraphContext, GraphReadOptions } from "./context.js";
import { detectFormat, type GraphFormat, namedFormat } from "./detect.js";
import { readDimacs } from "./dimacs.js";
import { isListedTwice } from "./direction.js";
import { readEdgeSheet, readEdgeText } from "./edge-list/read.js";
import { isGeoJson, readLayer } from "./geojson/features.js";
import { readJsonGraph } from "./json.js";
import { scanJsonGraph } from "./json-scan.js";

type Found = Omit<Reading<PackedGraph>, "notes">;

type Reader = (utf8: Uint8Array, context: GraphContext) => PackedGraph;

function ofText(read: (text: string, context: GraphContext) => PackedGraph): Reader {
  return (utf8, context) => read(utf8Text(utf8), context);
}

/** The readers that load only when a file needs them. */
const READERS: Partial<Record<GraphFormat, () => Promise<Reader>>> = {
  gml: async () => (await import("./gml.js")).readGml,
  graphml: async () => (await import("./graphml.js")).readGraphml,
  gexf: async () => (await import("./gexf.js")).readGexf,
  sumo: async () => (await import("./sumo.js")).readSumo,
  dot: async () => ofText((await import("./dot.js")).readDot),
  tntp: async () => ofText((await import("./tntp.js")).readTntp),
  metis: async () => ofText((await import("./metis.js")).readMetis),
  pajek: async () => ofText((await import("./pajek.js")).readPajek),
  "matrix-market": async () => ofText((await import("./matrix-market.js")).readMatrixMarket),
};

/**
 * Reads a graph in any of `GRAPH_FORMATS`, found from the content and then the extension unless `format` names it.
 * Edge `i` of the result is the file's edge `i`. Linear in the file. Parsers for XML, entities, quoted CSV and
 * workbooks load only when a file needs them.
 * @throws InputError with the file and the line or path; LimitError for a file past a stated limit.
 * @example
 * const { instance, notes } = await readGraph({ name: "roads.csv", bytes: await readFile("roads.csv") });
 */
export async function readGraph(source: Source, options: GraphReadOptions = {}): Promise<Reading<PackedGraph>> {
  checkArguments([source], options, { ...TABLE_OPTIONS, ...DESCRIPTIONS.cuts.options });
  if (options.directed && options.undirected) throw new InputError("the graph cannot be both directed and undirected");
  const planner = new Planner(options);
  const context: GraphContext = { file: source.name, options, notes: [], planner, vertexColumns: [] };
  const { instance, format } = await readNetwork(source, context);
  const hasMore = [options.sources, options.sinks, options.positions].some((file) => file && !Array.isArray(file));
  const graph = hasMore ? await (await import("./companions.js")).withCompanions(instance, context) : instance;
  planner.check(source.name);
  const taken = redirected(graph, options);
  if (taken.directed === false && isListedTwice(taken)) {
    const doubled = "the links are listed in both directions, so as two-way edges each counts twice";
    addNote(context, "listed-twice", say`${doubled}; ${option("directed", true)} counts each once`);
  }
  return { instance: taken, format, notes: joinNotes(context.notes), ...planner.carried() };
}

/** The graph in a file. Its plan is shown even if it has no columns, or cannot be read. */
async function readNetwork(source: Source, context: GraphContext): Promise<Found> {
  const { format, plans } = context.options;
  const shown = plans?.length;
  try {
    const stated = format === undefined ? undefined : namedFormat(format);
    return readInPieces(source, context, stated) ?? (await readWhole(source, context, stated));
  } finally {
    if (plans?.length === shown) showFile(context, "network");
  }
}

/** A DIMACS file that is still on disk, without ever holding all of it. Anything amiss is left for {@link readWhole} to word. */
function readInPieces(source: Source, context: GraphContext, stated?: GraphFormat): Found | undefined {
  const { unread } = source;
  const { encoding, columns } = context.options;
  if (!unread || !allowsUtf8(encoding) || columns?.length) return undefined;
  try {
    const [first] = plainPieces(unread);
    if ((stated ?? detectFormat(source, first)) !== "dimacs") return undefined;
    return { instance: readDimacs(plainPieces(unread), unread.size, context), format: "dimacs" };
  } catch (error) {
    if (error instanceof NotPlain || error instanceof InputError) return undefined;
    throw error;
  }
}

async function readWhole(source: Source, context: GraphContext, stated?: GraphFormat): Promise<Found> {
  if (isWorkbook(source) && TABLE_FORMATS.includes(stated ?? "xlsx")) return readEdgeSheet(source, context);
  const bytes = readUtf8(source, context.options, context.notes);
  if (bytes.every((byte) => byte <= 0x20)) throw new InputError("the file is empty", { file: source.name });
  const format = stated ?? detectFormat(source, bytes);
  if (TABLE_FORMATS.includes(format)) return readEdgeText(bytes, context);
  if (context.options.columns?.length) {
    const reason = say`${option("columns")} is for edge lists, and this is ${format}; try ${option("role", "capacity=NAME")}`;
    throw new InputError(reason, { file: source.name });
  }
  if (format === "dimacs") return { instance: readDimacs([bytes], bytes.length, context), format };
  const scanned = format === "json" ? scanJsonGraph(bytes, context.options) : undefined;
  if (scanned) return { instance: scanned, format };
  const read = await READERS[format]?.();
  if (read) return { instance: read(bytes, context), format };
  const text = utf8Text(bytes);
  const root = parseJson(text, source.name, ["nodes", "edges", "links", "features"]);
  if (stated === "geojson" || isGeoJson(root)) {
    const { readGeoNetwork } = await import("./geojson/network.js");
    return { instance: readGeoNetwork(readLayer(text, source.name, root), context), format: "geojson" };
  }
  return readJsonGraph(text, context, format === "node-link" || format === "graphology" ? format : undefined, root);
}

function redirected(graph: PackedGraph, { directed, undirected }: GraphReadOptions): PackedGraph {
  const wanted = undirected ? false : directed;
  if (wanted === undefined) return graph;
  const { twoWay: _, ...rest } = graph;
  return { ...rest, directed: wanted };
}
