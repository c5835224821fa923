import type { PackedGraph } from "@div/catalogue";
import { expectChoice, type Place } from "@div/core";
import { addNote, located } from "../source.js";
import { walkXml, type XmlElement } from "../text/xml.js";
import type { GraphContext } from "./context.js";
import { type Owner, XmlGraphBuilder } from "./xml-builder.js";

/** Reads Gephi's GEXF. Edges are undirected unless the file says otherwise, and nested nodes are flattened. O(length). */
export function readGexf(utf8: Uint8Array, context: GraphContext): PackedGraph {
  const builder = new XmlGraphBuilder(context);
  // Attributes go by their class and id.
  const titles = new Map<string, string>();
  const owners: Owner[] = [];
  let directed: boolean | undefined;
  const isDirected = (type: string, { line }: XmlElement): boolean => {
    const locate = (known: Place): Place => ({ ...known, ...builder.place(line) });
    return located(() => expectChoice(type, ["directed", "undirected", "mutual"], "type"), locate) === "directed";
  };
  const openOwner = (element: XmlElement): Owner => {
    const { name, attributes, line } = element;
    const owner = { element, index: builder.add(element), given: [] };
    if (name === "edge" && attributes.type !== undefined)
      builder.orient(owner.index, isDirected(attributes.type, element));
    for (const attribute of ["label", "weight", "capacity"]) builder.set(owner, attribute, attributes[attribute], line);
    return owner;
  };
  const open = (element: XmlElement): void => {
    const { name, attributes, line, parent } = element;
    const owner = owners.at(-1);
    if (!parent && name !== "gexf") throw builder.fault("expected GEXF, which starts with <gexf>", line);
    if (name === "graph") {
      directed = isDirected(attributes.defaultedgetype ?? "undirected", element);
      if (attributes.mode === "dynamic")
        addNote(context, "unused", "did not use the times, so every node and edge is present");
    } else if (name === "attribute")
      titles.set(`${parent?.attributes.class} ${attributes.id}`, attributes.title ?? builder.required(element, "id"));
    else if (name === "node" || name === "edge") owners.push(openOwner(element));
    else if (name === "position" && owner)
      for (const axis of ["x", "y"]) builder.set(owner, axis, attributes[axis], line);
    else if (name === "attvalue" && owner) {
      const id = attributes.for ?? builder.required(element, "id");
      owner.given.push(id);
      builder.set(owner, titles.get(`${owner.element.name} ${id}`) ?? id, attributes.value, line);
    }
  };
  const close = (element: XmlElement): void => {
    const { name, parent, text, line } = element;
    if (name === "default") {
      const domain = parent?.parent?.attributes.class ?? "";
      const key = String(parent?.attributes.id);
      builder.addDefault({ domain, key, name: titles.get(`${domain} ${key}`) ?? "", value: text }, line);
    }
    if (element === owners.at(-1)?.element) builder.applyDefaults(owners.pop() as Owner);
  };
  walkXml(utf8, context.file, { open, close });
  return builder.finish(directed);
}
