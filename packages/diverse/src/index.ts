export { LARGEST_TOTAL, type Priced } from "@div/near";
export type {
  ActionOptions,
  CheckOptions,
  CheckResult,
  CostOptions,
  CustomMeasure,
  DiverseOptions,
  DiverseResult,
  ElementCost,
  Judge,
  MeasureName,
  NearOptions,
  Overlap,
  ResolvedOptions,
  Results,
  ScoredElement,
  ToleranceFacts,
  ToleranceOptions,
  TradeoffPoint,
  Trial,
  Verdict,
} from "@div/problem";
export {
  budgetOf,
  checkWithin,
  concaveSpread,
  describeSolutions,
  judgeSolutions,
  resolveDiverseOptions,
} from "@div/problem";
export * from "./actions.js";
export { countSolutionsWithin, diverseSolutions, listSolutionsWithin } from "./any-lattice.js";
export { chainProblem, checkChainSolutions } from "./chains.js";
export { cheapestSolution } from "./cheapest.js";
export { type Costs, cheapestLattice, costsOf, wholeCosts } from "./costs.js";
export { diverseWithShare } from "./diverse-solutions.js";
export { flatCosted, LARGEST_COSTS, pricedLattice } from "./priced.js";
export * from "./released.js";
export { hasMoreThan, outcomeNotes } from "./repeats.js";
