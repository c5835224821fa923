import { groupBy, InputError, quote, type Rows, regroup } from "@div/core";
import type { ElementNumbers, Lattice } from "@div/lattice";

/** @internal A lattice's numbered elements, chain by chain from the bottom up. */
export interface NumberedChains extends Rows, ElementNumbers {
  readonly count: number;
}

/** @internal Sorts the elements into their chains. Throws when they carry no numbers, or ones that decrease along a chain. */
export function numberedChains({ size, elements, naming }: Lattice): NumberedChains {
  const { numbers, enter, id } = elements;
  if (!numbers) throw new InputError("these elements have no values to compare; use sum or cov", { path: "measure" });
  const { chain, value } = numbers;
  const count = chain.reduce((most, c) => Math.max(most, c + 1), 0);
  const { start, items } = regroup(count, chain, groupBy(size, enter).items);
  for (let i = 1; i < items.length; i++) {
    if (chain[items[i]] !== chain[items[i - 1]] || value[items[i]] >= value[items[i - 1]]) continue;
    throw new InputError(`values must not decrease along a chain, but do at ${quote(naming.label(id[items[i]]))}`);
  }
  return { ...numbers, count, start, items };
}

/** @internal The sum over pairs of solutions and over chains of `g` of the distance, which is in the lattice's units. */
export function pairwiseTotal(chains: NumberedChains, multiplicity: Int32Array, g: (units: number) => number): number {
  const { count, start, items, value } = chains;
  const used = new Int32Array(items.length);
  let total = 0;
  for (let c = 0; c < count; c++) {
    let length = 0;
    for (let i = start[c]; i < start[c + 1]; i++) {
      const e = items[i];
      if (multiplicity[e] === 0) continue;
      for (let j = 0; j < length; j++) total += multiplicity[e] * multiplicity[used[j]] * g(value[e] - value[used[j]]);
      used[length++] = e;
    }
  }
  return total;
}
