import { seededRandom, shuffled } from "@div/core";
import { membersOf, NotSubmodularError, showSet } from "./errors.js";
import { type Oracle, prefixSet } from "./oracle.js";
import { extensionOf, flood, type Precedence } from "./precedence.js";
import { roundingError } from "./rounding.js";
import type { Outcome, Trail } from "./solve.js";

/** Enough to catch a function that is far from submodular. Each costs two chains of values. */
const SAMPLES = 2;

/**
 * Compares the marginal values along a linear extension with those along the same order with an ideal moved to the
 * front. That can only raise them inside the ideal and only lower them outside; anything else gives a witness.
 */
function testOrder(oracle: Oracle, order: Int32Array, ideal: Uint8Array): void {
  const moved = order.toSorted((u, v) => ideal[v] - ideal[u]);
  const values = new Float64Array(order.length + 1);
  const movedValues = new Float64Array(order.length + 1);
  oracle.prefixes(order, values);
  oracle.prefixes(moved, movedValues);
  let inside = 0;
  let outside = membersOf(ideal).length;
  for (let i = 0; i < order.length; i++) {
    const member = ideal[order[i]];
    const j = member ? inside++ : outside++;
    const rise = movedValues[j + 1] - movedValues[j] - (values[i + 1] - values[i]);
    if ((member ? -rise : rise) <= oracle.slack) continue;
    if (member) oracle.testPair(prefixSet(moved, j + 1), prefixSet(order, i));
    else oracle.testPair(prefixSet(order, i + 1), prefixSet(moved, j));
    for (const step of [0, 1]) {
      oracle.confirm(prefixSet(order, i + step), values[i + step]);
      oracle.confirm(prefixSet(moved, j + step), movedValues[j + step]);
    }
  }
}

/** Tests a few fixed pseudo-random chains for submodularity, and the two oracles against each other. O(n) values. */
export function spotCheck(oracle: Oracle, precedence: Precedence): void {
  const { size } = oracle;
  const random = seededRandom(size);
  const values = new Float64Array(size + 1);
  for (let sample = 1; sample <= SAMPLES; sample++) {
    const wish = shuffled(size, random);
    const count = Math.round((sample * size) / (SAMPLES + 1));
    const order = extensionOf(precedence, wish);
    oracle.prefixes(order, values);
    for (const end of [0, count, size]) oracle.confirm(prefixSet(order, end), values[end]);
    testOrder(oracle, extensionOf(precedence, wish.toReversed()), prefixSet(order, count));
  }
}

/** The marginal value of each element along a linear extension, against that in the largest ideal without it. */
function testPenalties(oracle: Oracle, { after }: Precedence, order: Int32Array): void {
  const list = new Int32Array(order.length);
  order.forEach((v, i) => {
    const largest = new Uint8Array(order.length).fill(1);
    flood(after, v, largest, 0, list);
    oracle.testPair(prefixSet(order, i + 1), largest);
  });
}

/** The linear extensions along which a base was built. */
function* ordersOf({ added, removed, searches }: Trail, precedence: Precedence): Generator<Int32Array> {
  for (const { free, orders } of searches) {
    const searched = new Set(free);
    const [head, tail] = [added, removed.toReversed()].map((list) => list.filter((v) => !searched.has(v)));
    for (const order of orders) {
      const middle = Array.from(order, (v) => free[v]);
      yield extensionOf(precedence, Int32Array.from([head, middle, tail].flat()));
    }
  }
}

/**
 * Throws if any value seen lies below the bound that the outcome's base gives, which no submodular function allows.
 * The witness is sought along the linear extensions that the base was built from.
 */
export function checkBound(oracle: Oracle, found: Outcome, precedence: Precedence): void {
  const empty = oracle.value(new Uint8Array(oracle.size));
  const fall = found.base.reduce((sum, entry) => sum + Math.min(0, entry), 0);
  const { lowest } = oracle;
  const doubt = found.tolerance + found.trail.drift + roundingError(oracle.size, -fall) + oracle.slack;
  if (lowest - empty >= fall - doubt) return;
  const set = oracle.lowestSet.slice();
  oracle.confirm(set, lowest);
  for (const order of ordersOf(found.trail, precedence)) testOrder(oracle, order, set);
  for (const order of ordersOf(found.trail, precedence)) testPenalties(oracle, precedence, order);
  const shown = showSet(membersOf(set));
  throw new NotSubmodularError(`the set ${shown} has the value ${lowest}, below the lower bound ${empty + fall}`);
}
