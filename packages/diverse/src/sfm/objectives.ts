// Negated measures as functions on the ideals of the left-right order, where node (v − 1)·k + i stands for inner node v
// in solution i. They are submodular by Lemma 11, and for `abs` modular by Lemma 30.
import { groupBy, InputError, quote } from "@div/core";
import type { Lattice } from "@div/lattice";
import { type CustomMeasure, pairwiseTotal, type Spread } from "@div/problem";
import type { SubmodularFunction } from "@div/sfm";

/** Writes each node's level: the number of solutions that lack it. */
export function readLevels(set: Uint8Array, k: number, levels: Int32Array): Int32Array {
  const top = levels.length - 1;
  for (let v = 1, copy = 0; v < top; v++) {
    let level = k;
    for (let i = 0; i < k; i++) level -= set[copy++];
    levels[v] = level;
  }
  levels[top] = k;
  return levels;
}

/** A function of the multiplicities as one of ideals. Its argument is rewritten for each call. O(nk + elements). */
function byMultiplicity(lattice: Lattice, k: number, total: (multiplicity: Int32Array) => number): SubmodularFunction {
  const { enter, leave } = lattice.elements;
  const levels = new Int32Array(lattice.size);
  const multiplicity = new Int32Array(enter.length);
  return {
    size: (lattice.size - 2) * k,
    value(set: Uint8Array): number {
      readLevels(set, k, levels);
      for (let e = 0; e < enter.length; e++) multiplicity[e] = levels[leave[e]] - levels[enter[e]];
      return -total(multiplicity);
    },
  };
}

/** Adds a chain oracle. `begin` starts from the empty ideal, and returns what node v gains by joining solution i. */
function withChain(
  f: SubmodularFunction,
  k: number,
  begin: () => (v: number, i: number) => number,
): SubmodularFunction {
  const values = new Float64Array(f.size + 1);
  values[0] = f.value(new Uint8Array(f.size));
  const chain = (order: Int32Array): Float64Array => {
    const gain = begin();
    for (let at = 0; at < order.length; at++) {
      values[at + 1] = values[at] - gain(Math.floor(order[at] / k) + 1, order[at] % k);
    }
    return values;
  };
  return { ...f, chain };
}

/** Σ weight·worth[μ] over the elements, as for `sum` and `cov`. A chain takes O(k·elements). */
export function separableObjective(
  lattice: Lattice,
  k: number,
  weight: Float64Array,
  worth: Float64Array,
): SubmodularFunction {
  const { enter, leave } = lattice.elements;
  const entering = groupBy(lattice.size, enter);
  const leaving = groupBy(lattice.size, leave);
  const initial = enter.map((v) => (v === 0 ? k : 0));
  const f = byMultiplicity(lattice, k, (multiplicity) => {
    let total = 0;
    for (let e = 0; e < weight.length; e++) total += weight[e] * worth[multiplicity[e]];
    return total;
  });
  return withChain({ ...f, integer: true }, k, () => {
    const multiplicity = initial.slice();
    const change = ({ start, items }: typeof entering, v: number, step: number): number => {
      let gain = 0;
      for (let a = start[v]; a < start[v + 1]; a++) {
        const e = items[a];
        gain += weight[e] * (worth[multiplicity[e] + step] - worth[multiplicity[e]]);
        multiplicity[e] += step;
      }
      return gain;
    };
    return (v) => change(entering, v, 1) + change(leaving, v, -1);
  });
}

/** Σ g(|x − y|) over pairs of solutions and over chains, as for `abs` and `spread`. A chain takes O(k²·elements). */
export function pairwiseObjective(lattice: Lattice, k: number, { chains, g }: Spread): SubmodularFunction {
  const { start, items } = groupBy(lattice.size, lattice.elements.enter);
  const { chain, value } = chains;
  // Only chains that move need a row of numbers, one for each solution.
  const row = new Int32Array(chains.count).fill(-1);
  let rows = 0;
  for (const e of items.subarray(start[1])) if (row[chain[e]] < 0) row[chain[e]] = k * rows++;
  const numbers = new Float64Array(k * rows);
  const f = byMultiplicity(lattice, k, (multiplicity) => pairwiseTotal(chains, multiplicity, g));
  const gain = (v: number, i: number): number => {
    let sum = 0;
    for (let a = start[v]; a < start[v + 1]; a++) {
      const first = row[chain[items[a]]];
      const from = numbers[first + i];
      const to = value[items[a]];
      for (let j = first; j < first + k; j++) {
        if (j !== first + i) sum += g(Math.abs(to - numbers[j])) - g(Math.abs(from - numbers[j]));
      }
      numbers[first + i] = to;
    }
    return sum;
  };
  return withChain(f, k, () => {
    for (const e of items.subarray(0, start[1])) {
      if (row[chain[e]] >= 0) numbers.fill(value[e], row[chain[e]], row[chain[e]] + k);
    }
    return gain;
  });
}

/** A user's measure, evaluated afresh for each ideal. */
export function customObjective(lattice: Lattice, k: number, measure: CustomMeasure): SubmodularFunction {
  return byMultiplicity(lattice, k, (multiplicity) => {
    const value = measure.value(multiplicity, k, lattice);
    if (Number.isFinite(value)) return value;
    throw new InputError(`${quote(measure.name)} must give a finite number, got ${quote(value)}`, { path: "measure" });
  });
}
