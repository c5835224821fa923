// What a file looks like by its content alone, whatever problem it is meant for.
import { DivError, isRecord } from "@div/core";
import { isJson, type ReadOptions, sheetsOf, textOf } from "../format.js";
import { detectFormat, HEAD_BYTES } from "../graph/detect.js";
import { namedEnds } from "../graph/edge-list/headings.js";
import { isMineLib } from "../items/minelib.js";
import { parseJson } from "../json/parse.js";
import { looksLikeGlasgow } from "../preferences/glasgow.js";
import { extensionOf, type Source } from "../source.js";
import { holdsData } from "../table/read.js";
import { shapesOfTable } from "./table-shapes.js";

/**
 * @internal What a file can hold. `lists` are anyone's choices, `ranks` and `matrix` are numbers for pairs, and `matching` and
 * `assignment` are whole instances.
 */
export type Shape =
  | "network"
  | "positions"
  | "lists"
  | "ranks"
  | "matrix"
  | "limits"
  | "projects"
  | "merit"
  | "matching"
  | "assignment"
  | "market"
  | "items"
  | "precedences"
  | "chains";

/** The first of these fields that a JSON object has tells what it is. */
const FIELDS: readonly (readonly [string, Shape[]])[] = [
  ["chains", ["chains"]],
  ["valuations", ["market"]],
  ["right", ["matching", "assignment"]],
  ["left", ["assignment"]],
  ["scores", ["assignment"]],
  ["items", ["items"]],
  ...["edges", "links", "adjacency", "elements", "nodes", "graph"].map((field): [string, Shape[]] => [
    field,
    ["network"],
  ]),
];

function shapesOfJson(text: string, file: string): Shape[] {
  // The kinds of geometry show without parsing, and a layer may be large.
  if (/"type"\s*:\s*"(?:Multi)?LineString"/.test(text)) return ["network"];
  if (/"type"\s*:\s*"Point"/.test(text)) return ["positions"];
  const root = parseJson(text, file, ["edges", "links", "nodes"]);
  if (Array.isArray(root)) return isRecord(root[0]) && "id" in root[0] && "value" in root[0] ? ["items"] : ["network"];
  return FIELDS.find(([field]) => isRecord(root) && field in root)?.[1] ?? [];
}

async function findShapes(source: Source, options: ReadOptions): Promise<Shape[]> {
  const text = textOf(source, options, []);
  if (text !== undefined) {
    if (isJson(source, text, options) || extensionOf(source) === "geojson") return shapesOfJson(text, source.name);
    if (isMineLib(text)) return ["items"];
    if (extensionOf(source) === "prec") return ["precedences"];
    const format = detectFormat(source, new TextEncoder().encode(text.slice(0, HEAD_BYTES + 1)));
    if (!["edgelist", "csv", "tsv"].includes(format) && (format !== "tntp" || /^\s*</m.test(text))) return ["network"];
  }
  // A cut after a whole line keeps the quotes paired, unless a cell has several lines.
  const end =
    text !== undefined && text.length > HEAD_BYTES && !text.includes('"') ? text.indexOf("\n", HEAD_BYTES) : -1;
  const sheets = await sheetsOf(source, end < 0 ? text : text?.slice(0, end), options, []);
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const tables = filled.some(holdsData) ? filled.filter(holdsData) : filled.slice(0, 1);
  const all = tables.map(shapesOfTable);
  const ranking = all.filter(([shape]) => ["lists", "ranks", "matrix"].includes(shape));
  const isGlasgow = text !== undefined && looksLikeGlasgow(text) && !namedEnds(tables[0]?.rows[0] ?? []);
  if (isGlasgow) return ["matching", "network"];
  const own = ranking[0] ?? all[0] ?? [];
  return ranking.length > 1 || (ranking.length > 0 && all.some(([shape]) => shape === "merit"))
    ? ["matching", ...own]
    : own;
}

/** @internal What a file could hold, the likeliest first. A file that cannot be opened has no shape, and gives its error when it is read. */
export async function shapesOf(source: Source, { encoding, delimiter }: ReadOptions): Promise<Shape[]> {
  try {
    return await findShapes(source, { encoding, delimiter });
  } catch (error) {
    if (error instanceof DivError) return [];
    throw error;
  }
}
