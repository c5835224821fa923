export type { DisjointOptions, DisjointResult } from "@div/lattice";
export { type DisjointOracles, disjointFromOracles, type OracleOptions } from "./oracles.js";
export { disjointSolutions, forcedNote } from "./solutions.js";
export { type DisjointLevels, disjointLevels, type LevelOptions, nestedRows } from "./sweep.js";
