import type { Explanation, Lattice } from "@div/lattice";
import { type Call, callOf, openLattice, type ProblemTypes, perform } from "@div/problem";
import { priceProblem } from "./problem.js";
import type { AnyMarket, BestPriceOptions, MarketFacts, PriceFigures, PriceOptions, Prices } from "./types.js";

/** The types of the functions on prices. */
export interface PriceTypes extends ProblemTypes {
  instance: AnyMarket;
  options: { diverse: PriceOptions; disjoint: PriceOptions; best: BestPriceOptions; list: PriceOptions };
  element: never;
  facts: MarketFacts;
  solution: Prices;
  figures: PriceFigures;
}

/**
 * The k most diverse market-clearing price vectors (Theorems 27 and 28). `sum`, `cov` and `abs` have a closed form:
 * after one optimal assignment they take O(k × items), however large the valuations. Where that form repeats vectors
 * and the explicit lattice is small, the repeats are unfolded on it. Under `cov` there are always as many distinct
 * vectors as can be, unless `nested` is set.
 *
 * @throws InfeasibleError when `maxPrice` is too low to clear the market.
 * @throws LimitError when the `sfm` solver, `spread` or a custom measure needs too large an explicit lattice.
 * @example
 * const market = { bidders: ["ann", "bo"], items: ["loft", "attic"], valuations: [[5, 2], [4, 3]] };
 * diversePrices(market, { k: 2, rule: "core" }).solutions; // the prices 1 and 0, and 5 and 3
 * @function
 */
export const diversePrices: Call<PriceTypes, "diverse"> = /* @__PURE__ */ callOf(priceProblem, "diverse");

/**
 * The most clearing price vectors of which no two give an item the same price (Algorithm 1). With `summary` the size
 * comes at once, however large it is.
 *
 * @throws LimitError when the vectors hold more than `LIMITS.output` prices in all, unless `summary` is set.
 * @function
 */
export const disjointPrices: Call<PriceTypes, "disjoint"> = /* @__PURE__ */ callOf(priceProblem, "disjoint");

/**
 * The exact number of clearing price vectors. Items that constrain at most one other are counted at any range.
 *
 * @throws LimitError with a lower bound, when the others' lattice is past `PRICE_LIMITS` or counting passes `timeLimit`.
 * @function
 */
export const countPrices: Call<PriceTypes, "count"> = /* @__PURE__ */ callOf(priceProblem, "count");

/**
 * Every clearing price vector once, lazily, in lexicographic order from the lowest. The market is validated and solved
 * at the call. It needs no explicit lattice, so it starts at once however wide the price ranges are.
 * @function
 */
export const listPrices: Call<PriceTypes, "list"> = /* @__PURE__ */ callOf(priceProblem, "list");

/**
 * The lowest or the highest clearing prices, at any range. One optimal assignment and two shortest-path searches.
 * @function
 */
export const bestPrices: Call<PriceTypes, "best"> = /* @__PURE__ */ callOf(priceProblem, "best");

/**
 * Which prices are fixed and how far the others move, at any range. `varying` holds one `ITEM,LOW..HIGH` for each item,
 * every step of which is the item's price in some vector; the other lists spell `ITEM,PRICE`.
 */
export function explainPrices(market: AnyMarket, options?: PriceOptions): Explanation & MarketFacts {
  return perform(priceProblem, "explain", market, options);
}

/**
 * Tests saved price vectors against the definition of the rule, and sets their diversity beside the optimum. A verdict
 * names over-demanded items and their bidders, an item left unsold above its reserve, or a price off range or off step.
 *
 * @param solutions Objects with `prices` in the order of the market's items.
 * @function
 */
export const checkPrices: Call<PriceTypes, "check"> = /* @__PURE__ */ callOf(priceProblem, "check");

/**
 * The lattice of clearing price vectors with explicit join-irreducibles (Lemma 26): for each item and each price above
 * its lowest, the least vector that reaches it. Elements are spelled `ITEM,PRICE`. Its size grows with the price
 * ranges, which `diversePrices` and `disjointPrices` do not depend on.
 *
 * @throws LimitError past `PRICE_LIMITS`.
 */
export function priceLattice(market: AnyMarket, options?: PriceOptions): Lattice<Prices> & { facts: MarketFacts } {
  return openLattice(priceProblem, market, options);
}
