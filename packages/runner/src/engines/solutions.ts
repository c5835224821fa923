import { readChains } from "@div/io";
import type { Engine } from "../inputs.js";

export { chainProblem as problem, perform } from "@div/diverse";
export const read: Engine["read"] = ([source], options) => readChains(source, options);
