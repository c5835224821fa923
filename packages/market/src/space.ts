import { InfeasibleError, InputError, type Note, note, option, quote, type RunOptions, say } from "@div/core";
import { lowestPrices } from "./assignment/lowest.js";
import { gainAt, type Matrix, mirror, transpose } from "./assignment/matrix.js";
import { moneyOf, stepsOf } from "./money.js";
import { findOptimum, type Optimum, salesOf } from "./optimum.js";
import { readTerms, type Terms, valueAt } from "./terms.js";
import type { Market, MarketFacts, PackedMarket, PriceOptions, Prices } from "./types.js";

/**
 * All the clearing price vectors of a market. A vector is held as each item's rise above its lowest price, in steps.
 * It clears when `0 ≤ rise[j] ≤ width[j]`, and `rise[i] − rise[j]` is at most the slack from `i` to `j`.
 */
export interface PriceSpace {
  readonly terms: Terms;
  readonly gains: Matrix;
  /** The row of `gains` that holds each item, or −1. An item without one has width 0. */
  readonly holder: Int32Array;
  /** Each item's lowest price above its reserve, in steps. */
  readonly base: Float64Array;
  readonly width: Float64Array;
  readonly sales: readonly [bidder: number, item: number][];
}

/** How much more the holder of item `i` likes it than item `j`, at the lowest prices. */
export function slackOf({ gains, holder, base }: PriceSpace, i: number, j: number): number {
  const row = holder[i];
  return gainAt(gains, row, i) - base[i] - (gainAt(gains, row, j) - base[j]);
}

/** The price of item `j` after a rise, as money. */
export function priceAt({ terms, base }: PriceSpace, j: number, rise: number): number {
  return moneyOf(terms, terms.reserves[j] + base[j] + rise);
}

/** The solution in which each item has risen by `rise(j)`. */
export function pricesAt(space: PriceSpace, rise: (j: number) => number): Prices {
  return { prices: space.terms.items.map((_, j) => priceAt(space, j, rise(j))) };
}

/** An item at a price, as `ITEM,PRICE`. */
export function labelAt(space: PriceSpace, j: number, rise: number): string {
  return `${space.terms.items[j]},${priceAt(space, j, rise)}`;
}

/** The items whose price is not the same in every vector. */
export function varyingItems({ width }: PriceSpace): Int32Array {
  return Int32Array.from(width.keys()).filter((j) => width[j] > 0);
}

/** The greatest width of any item. */
export function widest({ width }: PriceSpace): number {
  return width.reduce((a, b) => Math.max(a, b), 0);
}

/** The highest prices leave the bidders their lowest payoffs, which are the lowest prices of the mirrored market. */
function highestPrices(
  terms: Terms,
  { gains, turned = transpose(gains), state }: Optimum,
  run: RunOptions,
): Float64Array {
  const ceiling = stepsOf(terms, terms.maxPrice ?? 0);
  const floor = Float64Array.from(state.columnOf, (j, b) =>
    terms.rule === "core" ? 0 : gainAt(gains, b, j) - ceiling,
  );
  const mirrored = mirror(gains, state);
  return mirror(turned, { ...mirrored, price: lowestPrices(turned, mirrored, floor, run) }).price;
}

/** Under `clearing` the lowest prices must fit below `maxPrice`. Under `core` it has no force, so it must not matter. */
function checkMaxPrice(space: PriceSpace): void {
  const { rule, items, maxPrice } = space.terms;
  if (maxPrice === undefined) return;
  const { prices } = pricesAt(space, (j) => (rule === "core" ? space.width[j] : 0));
  const j = prices.reduce((dearest, price, item) => (price > prices[dearest] ? item : dearest), 0);
  if (prices[j] <= maxPrice) return;
  const item = `item ${quote(items[j])}`;
  if (rule === "core") {
    const reason = `the core rule takes no highest price, and ${item} can cost ${prices[j]}, above ${maxPrice}`;
    throw new InputError(`${reason}; remove maxPrice`, { path: "maxPrice" });
  }
  const need = say`${item} must cost at least ${prices[j]}; raise ${option("maxPrice")} to ${prices[j]} or more`;
  throw new InfeasibleError(say`no prices up to ${maxPrice} clear the market: ${need}`);
}

/**
 * Validates a market and finds its price ranges: one optimal assignment and two shortest-path searches, whatever the
 * size of the valuations.
 */
export function priceSpace(market: Market | PackedMarket, options: PriceOptions): PriceSpace {
  const terms = readTerms(market, options);
  const optimum = findOptimum(terms, options);
  const { gains, state } = optimum;
  const base = lowestPrices(gains, state, new Float64Array(gains.columns), options);
  const width = highestPrices(terms, optimum, options).map((price, j) => price - base[j]);
  const space = { terms, gains, holder: state.rowOf, base, width, sales: salesOf(terms, state) };
  checkMaxPrice(space);
  return space;
}

/** What every result says about the market. */
export function factsOf(space: PriceSpace): MarketFacts {
  const { terms, sales } = space;
  const { rule, bidders, items, worth } = terms;
  const total = sales.reduce((sum, [b, j]) => sum + valueAt(terms, b, j), 0);
  return {
    rule,
    items: [...items],
    assignment: space.sales.map(([b, j]) => [bidders[b], items[j]]),
    lowest: pricesAt(space, () => 0).prices,
    highest: pricesAt(space, (j) => space.width[j]).prices,
    step: moneyOf(terms, 1),
    values: sales.map(([b, j]) => moneyOf(terms, valueAt(terms, b, j))),
    ...(worth !== undefined && {
      totalCost: moneyOf(terms, sales.length * worth - total),
      worth: moneyOf(terms, worth),
    }),
  };
}

/** What the user should know about prices up to the highest or, with `reach` "low", only about the lowest. */
export function priceNotes(space: PriceSpace, reach: "low" | "high" = "high"): Note[] {
  const pointer = say`These are prices. For who gets what at the least cost, use "assignments" with ${option("costs", true)}.`;
  return [...ruleNotes(space, reach), ...(space.terms.worth === undefined ? [] : [note("see-assignments", pointer)])];
}

function ruleNotes(space: PriceSpace, reach: "low" | "high"): Note[] {
  const { rule, bidders, items, maxPrice } = space.terms;
  if (rule === "core") {
    if (maxPrice === undefined) return [];
    return [note("cap-unused", `The core rule does not use maxPrice; no price passes ${maxPrice} anyway.`)];
  }
  // Under costs the prices only compare the items, so nobody can pay too much.
  for (const [b, j] of space.terms.worth === undefined ? space.sales : []) {
    const worth = moneyOf(space.terms, valueAt(space.terms, b, j));
    const price = priceAt(space, j, reach === "high" ? space.width[j] : 0);
    if (price <= worth) continue;
    const example = `${quote(bidders[b])} values ${quote(items[j])} at ${worth} and may pay ${price}`;
    const remedy = say`The core rule (${option("rule", "core")}) prevents that.`;
    return [note("overpaying", say`Under the clearing rule a bidder can overpay: ${example}. ${remedy}`)];
  }
  return [];
}
