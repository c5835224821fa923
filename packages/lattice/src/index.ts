export { chainLattice } from "./chains/chain-lattice.js";
export { latticeFromOracle } from "./chains/from-oracle.js";
export { latticeFromSolutions } from "./chains/from-solutions.js";
export { type ChainTable, readChainTable, readValues } from "./chains/table.js";
export type * from "./chains/types.js";
export { CountLimitError, countSolutions, type TimedOptions } from "./count/count.js";
export { explainSolutions } from "./explain.js";
export { leftRightLattice, leftRightOrder, leftRightReorder } from "./left-right.js";
export { listIdeals, listSolutions } from "./list/list.js";
export { createLattice, joinArcs, keepsOrder, onlyGrows, orderArcs } from "./model/create.js";
export { expectLattice } from "./model/expect.js";
export { latticeFor } from "./model/question.js";
export { findElement, restrict } from "./model/restrict.js";
export type * from "./model/results.js";
export { extremeSolution, solutionOf } from "./model/solution.js";
export type * from "./model/types.js";
export { birkhoffRepresentation, latticeOfIdeals, type Representation, type Witness } from "./poset/birkhoff.js";
export { dualPoset, productPoset, subposet } from "./poset/derive.js";
export { idealLattice } from "./poset/ideal-lattice.js";
export {
  countPosetIdeals,
  idealOf,
  isIdeal,
  joinIdeals,
  listPosetIdeals,
  maximalElements,
  meetIdeals,
} from "./poset/ideals.js";
export {
  type Comparison,
  compareElements,
  type HasseDiagram,
  hasseDiagram,
  linearExtension,
  lowerCovers,
  posetHeight,
  upperCovers,
} from "./poset/order.js";
export { createPoset, type Name, type Poset } from "./poset/poset.js";
export { posetWidth, type Width } from "./poset/width.js";
