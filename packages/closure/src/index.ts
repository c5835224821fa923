export { CancelledError, DivError, InfeasibleError, InputError, LimitError } from "@div/core";
export { CountLimitError } from "@div/lattice";
export * from "./actions.js";
export { packItems } from "./pack.js";
export { closureProblem } from "./space.js";
export type * from "./types.js";
