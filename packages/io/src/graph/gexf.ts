import type { PackedGraph } from "@div/catalogue";
import { checkLimit, expectChoice } from "@div/core";
import { within } from "../source.js";
import { walkXml, type XmlElement } from "../text/xml.js";
import { GraphBuilder } from "./builder.js";
import { type GraphContext, note } from "./context.js";
import { GRAPH_LIMITS } from "./limits.js";

/** A node or an edge that is open, with the ids of the attributes that it gave. */
interface Owner {
  readonly element: XmlElement;
  readonly index: number;
  readonly given: Set<string>;
}

/** Reads Gephi's GEXF. Edges are undirected unless the file says otherwise, and nested nodes are flattened. O(length). */
export function readGexf(utf8: Uint8Array, context: GraphContext): PackedGraph {
  const builder = new GraphBuilder(context);
  // Attributes go by their class and id.
  const titles = new Map<string, string>();
  const defaults: { kind: string; key: string; value: string }[] = [];
  const owners: Owner[] = [];
  let directed: boolean | undefined;
  const required = ({ name, attributes, line }: XmlElement, attribute: string): string => {
    if (attributes[attribute] === undefined) throw builder.fault(`<${name}> has no ${attribute}`, line);
    return attributes[attribute];
  };
  const isDirected = (type: string, { line }: XmlElement): boolean =>
    within(
      () => builder.place(line),
      () => expectChoice(type, ["directed", "undirected", "mutual"], "type"),
    ) === "directed";
  const set = ({ element, index }: Owner, name: string, value: unknown, line: number): void => {
    if (value !== undefined)
      builder[element.name === "node" ? "vertexAttribute" : "edgeAttribute"](index, name, value, line);
  };
  const openOwner = (element: XmlElement): Owner => {
    const { name, attributes, line } = element;
    const end = (role: string): number => builder.mention(required(element, role), line);
    const index =
      name === "node" ? builder.declare(required(element, "id"), line) : builder.edge(end("source"), end("target"));
    const owner = { element, index, given: new Set<string>() };
    if (name === "edge" && attributes.type !== undefined) builder.orient(index, isDirected(attributes.type, element));
    for (const attribute of ["label", "weight", "capacity"]) set(owner, attribute, attributes[attribute], line);
    return owner;
  };
  const open = (element: XmlElement): void => {
    const { name, attributes, line, parent } = element;
    const owner = owners.at(-1);
    if (!parent && name !== "gexf") throw builder.fault("expected GEXF, which starts with <gexf>", line);
    if (name === "graph") {
      directed = isDirected(attributes.defaultedgetype ?? "undirected", element);
      if (attributes.mode === "dynamic")
        note(context, "unused", "did not use the times, so every node and edge is present");
    } else if (name === "attribute")
      titles.set(`${parent?.attributes.class} ${attributes.id}`, attributes.title ?? required(element, "id"));
    else if (name === "node" || name === "edge") owners.push(openOwner(element));
    else if (name === "position" && owner) for (const axis of ["x", "y"]) set(owner, axis, attributes[axis], line);
    else if (name === "attvalue" && owner) {
      const id = attributes.for ?? required(element, "id");
      owner.given.add(`${owner.element.name} ${id}`);
      set(owner, titles.get(`${owner.element.name} ${id}`) ?? id, attributes.value, line);
    }
  };
  const close = (element: XmlElement): void => {
    const { name, parent, text, line } = element;
    const kind = parent?.parent?.attributes.class ?? "";
    if (name === "default")
      checkLimit(
        defaults.push({ kind, key: `${kind} ${parent?.attributes.id}`, value: text }),
        GRAPH_LIMITS.defaults,
        "default attributes",
        builder.place(line),
      );
    if (element !== owners.at(-1)?.element) return;
    const owner = owners.pop() as Owner;
    for (const one of defaults)
      if (one.kind === name && !owner.given.has(one.key)) set(owner, titles.get(one.key) ?? "", one.value, line);
  };
  walkXml(utf8, context.file, { open, close });
  if (directed === undefined) throw builder.fault("the file has no <graph>");
  builder.requireDeclared();
  return builder.finish(directed);
}
