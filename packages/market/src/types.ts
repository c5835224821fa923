import type { Figures, RunOptions } from "@div/core";

/** What both forms of a market hold besides the valuations. */
export interface MarketHeader {
  readonly bidders: readonly (string | number)[];
  readonly items: readonly (string | number)[];
  /** The highest price under the `clearing` rule. The highest valuation by default. */
  readonly maxPrice?: number;
  /** Each item's lowest price under the `core` rule. 0 by default. */
  readonly reserves?: readonly number[];
}

/** A market as plain JSON. */
export interface Market extends MarketHeader {
  /** A row for each bidder. Under the `core` rule, null stands for an item that the bidder will not take. */
  readonly valuations: readonly (readonly (number | null)[])[];
}

/** A market in a typed array. */
export interface PackedMarket extends MarketHeader {
  /** Row after row: bidder `b` values item `j` at `valuations[b * items.length + j]`, or refuses it with NaN. */
  readonly valuations: Float64Array;
  /** The same for a market with few offers: their positions in `valuations`, which is then not read, and their values. */
  readonly offers?: { readonly cells: Int32Array; readonly values: Float64Array };
}

/** A market in either form. */
export type AnyMarket = Market | PackedMarket;

/** How to take the market. */
export interface MarketOptions {
  /** `clearing` by default for a square market, and `core` for any other. */
  readonly rule?: "clearing" | "core";
  readonly maxPrice?: number;
  /** The numbers are costs: as many bidders as possible are placed, at the least total. */
  readonly costs?: boolean;
  /** Rounds the amounts to multiples of this, in which prices then move. */
  readonly step?: number;
}

/** A market-clearing price for each item, in the order of `items`. */
export interface Prices {
  prices: number[];
}

/** How a price vector divides the total value. `gains` has one for each pair of the assignment. */
export type PriceFigures = Record<"totalValue" | "revenue" | "totalGain" | "leastGain", number> & {
  gains: number[];
} & Figures;

/** What every result for prices says about the instance. */
export interface MarketFacts {
  rule: "clearing" | "core";
  items: string[];
  /** An optimal assignment, as bidder and item. Every price vector supports it. */
  assignment: [string, string][];
  /** The least and the greatest of all the price vectors. */
  lowest: number[];
  highest: number[];
  /** Prices move in multiples of this. */
  step: number;
  /** What each pair of `assignment` is worth to its bidder. */
  values: number[];
  /** Under `costs`: the assignment's cost, and the amount from which each cost is taken to give a valuation. */
  totalCost?: number;
  worth?: number;
}

/** Options of every function on prices. Each adds its own. */
export interface PriceOptions extends MarketOptions, RunOptions {}

/** The options `O` of a generic action as prices take them: with the market's own, and without steering. */
export type ForPrices<O> = Omit<O, "require" | "forbid"> & MarketOptions;

/** Options of `bestPrices`. */
export interface BestPriceOptions extends PriceOptions {
  /** `low`, the default, is best for every bidder, and `high` for every seller. */
  readonly by?: "low" | "high";
  /** Leave `solutions` out of the result. */
  readonly summary?: boolean;
}

/** Who gets what. */
export interface Assignment {
  rule: "clearing" | "core";
  /** The sum of the bidders' valuations of the items they get. */
  value: number;
  /** Bidder and item, in the order of the bidders. */
  assignment: [string, string][];
  /** The bidders who get nothing. */
  unmatched: string[];
  unsold: string[];
}
