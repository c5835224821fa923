export { withTolerance } from "./actions.js";
export { LARGEST_TOTAL } from "./closed/cutter.js";
export { closedSets, type Priced } from "./closed/ground.js";
export type { Terrain } from "./closed/landscape.js";
export type * from "./ground.js";
export * from "./objective.js";
