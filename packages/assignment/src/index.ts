export { CancelledError, DivError, InfeasibleError, InputError, LimitError } from "@div/core";
export { CountLimitError } from "@div/lattice";
export * from "./actions.js";
export { assignmentProblem } from "./space.js";
export type * from "./types.js";
