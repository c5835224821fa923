// What may come with a graph: its terminals and its positions.

import { idOf, type PackedGraph } from "@div/catalogue";
import { counted, didYouMean, few, InputError, option, quote, say } from "@div/core";
import { hasValue } from "../plan/statements.js";
import { addNote, checkSource, type Source } from "../source.js";
import { findColumn } from "../table/header.js";
import { chooseSheet, readSheets } from "../table/read.js";
import { readText } from "../text/decode.js";
import { isWorkbook } from "../text/signature.js";
import { showFile } from "./attributes.js";
import { doubtNearMisses, valuesHint } from "../plan/conditions.js";
import type { GraphContext } from "./context.js";
import { verticesInside } from "./geojson/areas.js";
import { readLayer } from "./geojson/features.js";
import { withPositions } from "./positions.js";
import { vertexFinder } from "./vertex-finder.js";
import { unwrapped } from "./vocabulary.js";

type Side = "sources" | "sinks";

/** The terminals in a list. A line is one whole name, whatever it holds, and the first may be a heading. */
async function verticesListed(
  source: Source,
  text: string | undefined,
  graph: PackedGraph,
  { file, notes }: GraphContext,
): Promise<number[]> {
  const find = vertexFinder(graph);
  const sheet = text === undefined ? chooseSheet(await readSheets(source, {}, notes), file) : undefined;
  const lines = sheet?.rows.map((row) => row.join(",")) ?? text?.split("\n") ?? [];
  const vertices: number[] = [];
  let isFirst = true;
  for (const [at, raw] of lines.entries()) {
    // A spreadsheet may have quoted the name, or left empty cells after it.
    const plain = raw
      .trim()
      .replace(/[,;\t]+$/, "")
      .replace(/^"(.*)"$/, (_, inner: string) => inner.replaceAll('""', '"'));
    const vertex = [raw.trim(), plain].map(find).find((found) => found >= 0);
    if (vertex === undefined && (plain === "" || plain.startsWith("#"))) continue;
    if (vertex !== undefined) vertices.push(vertex);
    else if (isFirst && /^(node|vertex|vertice|source|sink|terminal|zone|id|name|label)s?([ _]?id)?$/i.test(plain)) {
      addNote({ file, notes }, "header-guessed", `took ${quote(plain)} as a heading`);
    } else {
      const hint = didYouMean(plain, [
        ...(graph.ids ?? []),
        ...(graph.labels ?? []).filter((label) => label !== undefined),
      ]);
      const reason = `no one vertex is called ${quote(plain)}${hint}`;
      throw new InputError(reason, { file, line: sheet?.lines[at] ?? at + 1 });
    }
    isFirst = false;
  }
  if (vertices.length === 0) throw new InputError("expected one terminal a line, but found none", { file });
  return vertices;
}

/** The vertices that meet `COLUMN=VALUE`, in any attribute or column of positions that has that name. */
function verticesWhere(side: Side, condition: string, context: GraphContext): number[] {
  const { file, vertexColumns } = context;
  const mention = option(side, condition);
  const at = condition.indexOf("=");
  if (at <= 0) throw new InputError(`expected a file or COLUMN=VALUE, got ${quote(condition)}`, { path: side });
  const wanted = condition.slice(0, at).trim();
  const value = condition.slice(at + 1).trim();
  const columns = vertexColumns.filter(({ name }) => findColumn([name, unwrapped(name)], [wanted]) >= 0);
  if (columns.length === 0) {
    const names = [...new Set(vertexColumns.map(({ name }) => name))];
    const known = didYouMean(wanted, names) || `; they have ${few(names.map(quote), 12)}`;
    const hint = names.length > 0 ? known : say`; a table of them goes through ${option("positions")}`;
    throw new InputError(say`${mention} is no file, and the vertices have no ${quote(wanted)}${hint}`, { file });
  }
  const all = columns.map(({ texts }) => texts());
  const vertices = [...all[0].keys()].filter((vertex) => all.some((cells) => hasValue(cells[vertex] ?? "", value)));
  const values = [...new Set(all.flat())].filter((cell): cell is string => Boolean(cell));
  doubtNearMisses(context, [{ mention, value }], values);
  if (vertices.length > 0) return vertices;
  throw new InputError(say`no vertex meets ${mention}${valuesHint(value, values)}`, { file });
}

/** The ids of the terminals that a condition, a list or a polygon gives. */
async function terminalsOf(
  side: Side,
  given: Source | string,
  graph: PackedGraph,
  outer: GraphContext,
): Promise<string[]> {
  const idsOf = (vertices: readonly number[]): string[] => vertices.map((vertex) => idOf(graph, vertex));
  const picked = (vertices: readonly number[], context: GraphContext): string[] => {
    const count = counted(vertices.length, "vertex", "vertices");
    addNote(context, "terminals-picked", say`${option(side)} picks ${count} of ${graph.vertexCount}`);
    return idsOf(vertices);
  };
  if (typeof given === "string") return picked(verticesWhere(side, given, outer), outer);
  checkSource(given);
  const context = { ...outer, file: given.name };
  showFile(context, side);
  const text = isWorkbook(given) ? undefined : readText(given, { encoding: outer.options.encoding }, outer.notes);
  if (text === undefined || !/^\s*(?:\[\s*)?\{\s*"/.test(text))
    return idsOf(await verticesListed(given, text, graph, context));
  return picked(verticesInside(readLayer(text, given.name), graph, context), context);
}

/** The graph with the positions and the terminals that the options give. */
export async function withCompanions(bare: PackedGraph, context: GraphContext): Promise<PackedGraph> {
  const { sources, sinks, positions } = context.options;
  const graph = positions ? await withPositions(bare, positions, context) : bare;
  // The solver takes lists of ids under the same names, and a program may give both the same options.
  const isOurs = (given: Source | string | undefined): given is Source | string =>
    given !== undefined && !Array.isArray(given);
  return {
    ...graph,
    ...(isOurs(sources) && { source: await terminalsOf("sources", sources, graph, context) }),
    ...(isOurs(sinks) && { sink: await terminalsOf("sinks", sinks, graph, context) }),
  };
}
