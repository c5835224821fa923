import { expectList, expectObject, InputError, quote } from "@div/core";
import type { Trial } from "@div/problem";
import { faultOf } from "./fault.js";
import type { PriceSpace } from "./space.js";

function readPrices(solution: unknown, path: string): readonly number[] {
  const prices = expectList(expectObject(solution, path).prices, `${path}.prices`);
  const j = prices.findIndex((price) => !Number.isFinite(price));
  if (j >= 0) throw new InputError(`expected a number, got ${quote(prices[j])}`, { path: `${path}.prices[${j}]` });
  return prices as readonly number[];
}

/** Tests saved price vectors against the definition of the rule. */
export function priceTrial({ terms }: PriceSpace): Trial<readonly number[]> {
  return {
    read: readPrices,
    fault: (prices) => faultOf(terms, prices),
    elements: (prices) => prices.map((value, chain) => ({ key: `${chain},${value}`, chain, value })),
  };
}
