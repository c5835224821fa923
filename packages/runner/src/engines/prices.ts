import { readMarket } from "@div/io";
import type { Engine } from "../inputs.js";

export { perform } from "@div/diverse";
export { priceProblem as problem } from "@div/market";
export const read: Engine["read"] = ([source], options) => readMarket(source, options);
