import type { PackedGraph } from "@div/catalogue";
import { readGraph } from "@div/io";
import type { Engine } from "../inputs.js";

export { cutProblem as problem } from "@div/mincut";
export { perform } from "@div/problem";
export const read: Engine["read"] = ([source], options) => readGraph(source, options);

/** A DIMACS graph has ids only where it was cut down to the vertices of its arcs and its terminals. */
export const dependsOnQuestion: Engine["dependsOnQuestion"] = ({ format, instance }) =>
  format === "dimacs" && (instance as PackedGraph).ids !== undefined;
