import { readMarket } from "@div/io";
import type { Engine } from "../inputs.js";

export { priceProblem as problem } from "@div/market";
export { perform } from "@div/problem";
export const read: Engine["read"] = ([source], options) => readMarket(source, options);
