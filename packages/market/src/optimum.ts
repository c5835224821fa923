import { expectObject, type RunOptions } from "@div/core";
import { assign } from "./assignment/assign.js";
import { type Equilibrium, type Matrix, mirror, sparseMatrix, transpose } from "./assignment/matrix.js";
import { moneyOf } from "./money.js";
import { readTerms, type Terms, valueAt } from "./terms.js";
import type { Assignment, Market, MarketOptions, PackedMarket } from "./types.js";

/** An optimal matching of bidders (rows) to items (columns), at prices counted from the reserves. */
export interface Optimum {
  readonly gains: Matrix;
  /** The transpose of `gains`, where the search needed it. */
  readonly turned?: Matrix;
  readonly state: Equilibrium;
}

/**
 * What each sale would add. Under `core` that is the valuation above the reserve, and a sale that a side would refuse
 * adds 0, like no sale. So every agent of the smaller side can be matched, and the core is the same.
 */
function gainsOf({ rule, plain, bidders, items, values, offers, reserves }: Terms): Matrix {
  const shape = { rows: bidders.length, columns: items.length };
  if (plain || rule === "clearing") return { ...shape, cells: values };
  if (offers) {
    const gains = Array.from(offers, ([cell, at]): [number, number, number] => {
      const j = cell % items.length;
      return [(cell - j) / items.length, j, Math.max(0, values[at] - reserves[j]) || 0];
    });
    return sparseMatrix(shape.rows, shape.columns, gains);
  }
  const cells = new Float64Array(values.length);
  for (let b = 0, at = 0; b < bidders.length; b++) {
    for (let j = 0; j < reserves.length; j++, at++) if (values[at] > reserves[j]) cells[at] = values[at] - reserves[j];
  }
  return { ...shape, cells };
}

/** Solves the assignment problem from its smaller side. */
export function findOptimum(terms: Terms, run: RunOptions): Optimum {
  const gains = gainsOf(terms);
  if (gains.rows <= gains.columns) return { gains, state: assign(gains, terms.range, run) };
  const turned = transpose(gains);
  return { gains, turned, state: mirror(turned, assign(turned, terms.range, run)) };
}

/** The matched pairs that are real sales, as bidder and item, in the order of the bidders. */
export function salesOf(terms: Terms, { columnOf }: Equilibrium): [number, number][] {
  const pairs = Array.from(columnOf, (j, b): [number, number] => [b, j]);
  return pairs.filter(([b, j]) => j >= 0 && (terms.rule === "clearing" || valueAt(terms, b, j) >= terms.reserves[j]));
}

/**
 * An assignment of items to bidders with the greatest total valuation, where an unsold item counts for its reserve.
 * Under `clearing` everyone gets an item. Under `core` nobody gets one that they refuse or value below its reserve.
 * Shortest augmenting paths in the manner of Jonker and Volgenant: about cubic at worst, and usually far less.
 */
export function optimalAssignment(
  market: Market | PackedMarket,
  options: Pick<MarketOptions, "rule" | "step"> & RunOptions = {},
): Assignment {
  expectObject(options, "options");
  const terms = readTerms(market, { rule: options.rule, step: options.step });
  const { rule, bidders, items } = terms;
  const sales = salesOf(terms, findOptimum(terms, options).state);
  const total = sales.reduce((sum, [b, j]) => sum + BigInt(valueAt(terms, b, j)), 0n);
  const served = new Set(sales.map(([b]) => b));
  const sold = new Set(sales.map(([, j]) => j));
  return {
    rule,
    value: moneyOf(terms, Number(total)),
    assignment: sales.map(([b, j]) => [bidders[b], items[j]]),
    unmatched: bidders.filter((_, b) => !served.has(b)),
    unsold: items.filter((_, j) => !sold.has(j)),
  };
}
