export { CancelledError, DivError, InfeasibleError, InputError, LimitError } from "@div/core";
export type { DisjointOptions, DisjointResult } from "@div/disjoint";
export { CountLimitError, type CountOptions, type ListOptions } from "@div/lattice";
export type { CheckOptions, CheckResult, DiverseOptions, DiverseResult } from "@div/problem";
export * from "./actions.js";
export { PRICE_LIMITS } from "./explicit.js";
export { optimalAssignment } from "./optimum.js";
export { priceProblem } from "./problem.js";
export type * from "./types.js";
