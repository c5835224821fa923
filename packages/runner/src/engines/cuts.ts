import { readGraph } from "@div/io";
import type { Engine } from "../inputs.js";

export { perform } from "@div/diverse";
export { cutProblem as problem } from "@div/mincut";
export const read: Engine["read"] = ([source], options) => readGraph(source, options);
