export { CancelledError, DivError, InfeasibleError, InputError, LimitError } from "@div/core";
export type { DisjointOptions, DisjointResult } from "@div/disjoint";
export { CountLimitError, type CountOptions, type ListOptions } from "@div/lattice";
export type {
  CheckOptions,
  CheckResult,
  DiverseOptions,
  DiverseResult,
  NearOptions,
  ToleranceOptions,
} from "@div/problem";
export * from "./actions.js";
export { prepareGraph } from "./kept.js";
export { packGraph } from "./pack.js";
export { cutProblem } from "./space.js";
export type * from "./types.js";
