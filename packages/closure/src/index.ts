export * from "./actions.js";
export { packItems } from "./pack.js";
export { closureProblem } from "./space.js";
export type * from "./types.js";
