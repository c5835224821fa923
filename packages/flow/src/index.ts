export { type CutProof, expectProved, proveCheapest, proveCut, provedCutBound, proveLevels } from "./certificate.js";
export { refineLevels } from "./exact-levels.js";
export { type LevelGraph, LevelSolver, levelBound, type Reward } from "./levels.js";
export { maximizeFlow, RepeatedFlow } from "./max-flow.js";
export type { BoundedNetwork, FlowCosts } from "./min-cost/residual.js";
export { MinCostFlow } from "./min-cost/solver.js";
export { splitFlow } from "./min-cost/split.js";
export { createNetwork, cutSide, markReachable, type Network } from "./network.js";
export type { Tariff } from "./tariff.js";
