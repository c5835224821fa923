import fc from "fast-check";
import { expect, test } from "vitest";
import { checkPrices } from "../src/index.js";

const marketOf = (valuations, more = {}) => ({
  bidders: valuations.map((_, b) => `b${b}`),
  items: valuations[0].map((_, j) => `i${j}`),
  valuations,
  ...more,
});
const verdictOn = (market, rule, prices) => checkPrices(market, [{ prices }], { rule }).verdicts[0];

/** Whether some assignment gives each bidder a best choice and, under `core`, sells each item above its reserve. */
function clears({ valuations, reserves }, rule, prices, sold = [], bidder = 0) {
  if (bidder === valuations.length) {
    return rule === "clearing" || prices.every((price, j) => price === reserves[j] || sold.includes(j));
  }
  const payoffs = valuations[bidder].map((value, j) => (value ?? -Infinity) - prices[j]);
  const best = Math.max(...payoffs, rule === "core" ? 0 : -Infinity);
  const goOn = (taken) => clears({ valuations, reserves }, rule, prices, taken, bidder + 1);
  if (rule === "core" && best === 0 && goOn(sold)) return true;
  return payoffs.some((payoff, j) => payoff === best && !sold.includes(j) && goOn([...sold, j]));
}

const three = (each) => fc.array(each, { minLength: 3, maxLength: 3 });

test.each([
  ["clearing", three(three(fc.nat(2))), fc.constant(undefined)],
  ["core", fc.array(three(fc.option(fc.nat(3))), { minLength: 1, maxLength: 4 }), three(fc.nat(1))],
])("verdicts under %s follow the definition", (rule, rows, floors) => {
  const seen = new Set();
  for (const [valuations, reserves] of fc.sample(fc.tuple(rows, floors), 40)) {
    const market = marketOf(valuations, rule === "core" ? { reserves } : { maxPrice: 2 });
    const rises = Array.from({ length: 27 }, (_, code) => [1, 3, 9].map((unit) => Math.floor(code / unit) % 3));
    const saved = rises.map((rise) => ({ prices: rise.map((amount, j) => amount + (reserves?.[j] ?? 0)) }));
    const verdicts = checkPrices(market, saved, { rule }).verdicts.map(({ feasible }) => feasible);
    expect(verdicts, JSON.stringify(market)).toEqual(saved.map(({ prices }) => clears(market, rule, prices)));
    for (const verdict of verdicts) seen.add(verdict);
  }
  expect(seen.size).toBe(2);
});

const square = marketOf([
  [5, 2],
  [4, 3],
]);
const reserved = marketOf([[5, 2]], { reserves: [0, 1] });
const crowd = (count) => marketOf(Array(count).fill([1]));
const EIGHT = '"b0", "b1", "b2", "b3", "b4", "b5", "b6", "b7"';
/** Each of these bidders wants any of the items, of which there is one fewer. */
const short = (count) => marketOf(Array(count).fill(Array(count - 1).fill(1)));

test.each([
  ["expected 2 prices, one for each item, got 1", square, "clearing", [2]],
  ['item "i1" costs -1, below 0', square, "clearing", [1, -1]],
  ['item "i0" costs 6, above the highest price of 5', square, "clearing", [6, 4]],
  ['item "i0" costs 1.5, which is no multiple of the step 1', square, "clearing", [1.5, 0]],
  ['item "i1" costs 0, below its reserve of 1', reserved, "core", [0, 0]],
  ['item "i1" stays unsold above its reserve of 1: no bidder wants it at this price', reserved, "core", [0, 9]],
  ['item "i0" is over-demanded: the 2 bidders "b0", "b1" want nothing else', crowd(2), "core", [0]],
  [
    'one of the 2 items "i0", "i1" stays unsold above its reserve: only bidder "b0" would take any',
    marketOf([[4, 4]]),
    "core",
    [1, 1],
  ],
])("%s", (reason, market, rule, prices) => {
  expect(verdictOn(market, rule, prices)).toEqual({ feasible: false, reason });
});

test.each([
  [8, `are over-demanded: the 8 bidders ${EIGHT} want nothing else`],
  [10, `are over-demanded: the 10 bidders ${EIGHT} and 2 more want nothing else`],
])("of %i bidders, a reason names eight", (count, reason) => {
  expect(verdictOn(short(count), "core", Array(count - 1).fill(0)).reason).toContain(reason);
});
