import { readChains } from "@div/io";
import type { Engine } from "../inputs.js";

export { chainProblem as problem } from "@div/diverse";
export { perform } from "@div/problem";
export const read: Engine["read"] = ([source], options) => readChains(source, options);
