export {
  allIdeals,
  allSolutions,
  bestDiversity,
  diversityOf,
  type Item,
  itemsOf,
  mostDisjoint,
} from "./brute-force.js";
export { arbitraryChoice, expectChoices } from "./choosing.js";
export { families, lossOf, lowerHull } from "./families.js";
export { arbitraryChainLattice, arbitraryLattice } from "./lattices.js";
export { arbitraryAmount, arbitraryQuestion, arbitrarySigned, expectTradeoff, expectWithin } from "./tolerance.js";
