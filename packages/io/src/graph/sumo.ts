import type { PackedGraph } from "@div/catalogue";
import { walkXml, type XmlElement } from "../text/xml.js";
import type { GraphContext } from "./context.js";
import { XmlGraphBuilder } from "./xml-builder.js";

/**
 * Reads a SUMO network (`.net.xml`) or its plain edges (`.edg.xml`). An edge's `numLanes` counts its `<lane>` elements, if
 * it does not say. The edges inside junctions have no ends, and are no part of the graph. O(length).
 */
export function readSumo(utf8: Uint8Array, context: GraphContext): PackedGraph {
  const builder = new XmlGraphBuilder(context);
  let open: { element: XmlElement; edge: number; lanes: number } | undefined;
  const openEdge = (element: XmlElement): void => {
    const attributes = Object.entries(element.attributes).filter(([name]) => !/^(?:from|to|shape)$/.test(name));
    const [tail, head] = ["from", "to"].map((end) => builder.vertex(builder.required(element, end), element.line));
    open = { element, edge: builder.edge(tail, head), lanes: 0 };
    for (const [name, value] of attributes) builder.edgeAttribute(open.edge, name, value, element.line);
  };
  walkXml(utf8, context.file, {
    open(element): void {
      const { name, attributes, line, parent } = element;
      if (!parent && name !== "net" && name !== "edges")
        throw builder.fault("expected a SUMO network, which starts with <net> or <edges>", line);
      if (name === "edge" && !/^(?:internal|crossing|walkingarea)$/.test(attributes.function ?? "")) openEdge(element);
      else if (name === "lane" && open) open.lanes++;
      else if (name === "junction" && attributes.type !== "internal") {
        const vertex = builder.vertex(builder.required(element, "id"), line);
        for (const key of ["x", "y", "type", "name"]) builder.vertexAttribute(vertex, key, attributes[key], line);
      }
    },
    close(element): void {
      if (element !== open?.element) return;
      if (open.lanes > 0 && element.attributes.numLanes === undefined)
        builder.edgeAttribute(open.edge, "numLanes", open.lanes, element.line);
      open = undefined;
    },
  });
  return builder.finish(true);
}
