import type { PackedGraph } from "@div/catalogue";
import { Labels, quote } from "@div/core";
import { addNote, type FileNotes } from "../source.js";

/** White space other than one plain space between words, or a character that has no width. */
const UNTIDY = /[^\S ]|[\u200b\u2060]| {2}|^ | $/;

/** A name with one plain space between its words. */
export function tidy(name: string): string {
  if (!UNTIDY.test(name)) return name;
  return name
    .replace(/[\u200b\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The graph of an edge list with one vertex for names that differ only in spacing. It takes over the graph's arrays. */
export function withJoinedNames(graph: PackedGraph, file: FileNotes): PackedGraph {
  const { ids = [], tails, heads } = graph;
  if (!ids.some((id) => UNTIDY.test(id))) return graph;
  const keys = new Labels();
  const vertexOf = ids.map((id) => keys.intern(tidy(id)));
  if (keys.names.length === ids.length) return graph;
  const names: string[] = [];
  let example = "";
  for (const [old, vertex] of vertexOf.entries()) {
    if (vertex in names) example ||= keys.names[vertex];
    names[vertex] = vertex in names ? keys.names[vertex] : ids[old];
  }
  for (const ends of [tails, heads]) for (let edge = 0; edge < ends.length; edge++) ends[edge] = vertexOf[ends[edge]];
  addNote(file, "names-joined", `took names that differ only in spacing as one, such as ${quote(example)}`);
  return { ...graph, vertexCount: names.length, ids: names };
}
