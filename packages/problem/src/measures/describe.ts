import { finestPlaces, fromUnits, type Rows, toRows, toUnits } from "@div/core";
import type { Lattice } from "@div/lattice";
import type { DiverseResult, MeasureName } from "../results.js";
import { separation } from "./family.js";
import { score } from "./score.js";

/** An element of a solution, as far as the measures see it. Elements with equal keys are the same. */
export interface ScoredElement {
  readonly key: string | number;
  /** 1 by default. */
  readonly weight?: number;
  /** For `abs` and `spread`: the element's chain, counted from 0, and its number. */
  readonly chain?: number;
  readonly value?: number;
}

function inUnits(amounts: readonly number[]): { units: Float64Array; places: number } {
  const places = finestPlaces(amounts);
  return { units: Float64Array.from(amounts, (amount) => toUnits(amount, places)), places };
}

/** A lattice with no order, which only carries the elements' weights and numbers to the measures. */
function carrier(elements: readonly ScoredElement[]): Lattice {
  const weights = inUnits(elements.map(({ weight = 1 }) => weight));
  const values = inUnits(elements.map(({ value = 0 }) => value));
  const chain = Int32Array.from(elements, (element) => element.chain ?? 0);
  const numbered = elements.every(({ value }) => value !== undefined);
  return {
    size: 2,
    arcs: { tails: new Int32Array(), heads: new Int32Array() },
    elements: {
      id: Int32Array.from(elements.keys()),
      enter: new Int32Array(elements.length),
      leave: new Int32Array(elements.length).fill(1),
      weight: weights.units,
      places: weights.places,
      numbers: numbered ? { chain, value: values.units, places: values.places } : undefined,
    },
    naming: { solution: (ids) => ids, label: (id) => String(elements[id].key), find: () => -1 },
    notes: [],
  };
}

/** Solutions as rows of numbered elements, with a lattice that carries those and how often each is held. */
function numbered(solutions: readonly (readonly ScoredElement[])[]): {
  rows: Rows;
  lattice: Lattice;
  multiplicity: Int32Array;
} {
  const byKey = new Map<string | number, ScoredElement>();
  for (const solution of solutions) for (const element of solution) byKey.set(element.key, element);
  // The measures take elements that enter together to be in their chain's order.
  const elements = [...byKey.values()].sort((a, b) => (a.value ?? 0) - (b.value ?? 0));
  const numberOf = new Map(elements.map(({ key }, e) => [key, e]));
  const rows = toRows(
    solutions.map((solution) => Int32Array.from(solution, ({ key }) => numberOf.get(key) ?? 0).sort()),
  );
  const multiplicity = new Int32Array(elements.length);
  for (const e of rows.items) multiplicity[e]++;
  return { rows, lattice: carrier(elements), multiplicity };
}

/** @internal The diversity of any solutions. Only `min` needs a comparison of each two. */
export function diversityOf(solutions: readonly (readonly ScoredElement[])[], measure: MeasureName | "min"): number {
  if (measure === "min") return describeSolutions(solutions, "sum").minDistance;
  const { lattice, multiplicity } = numbered(solutions);
  return score(lattice, multiplicity, solutions.length, measure);
}

/** Scores any solutions, whether or not they come from one lattice. Decimals are added exactly. */
export function describeSolutions(
  solutions: readonly (readonly ScoredElement[])[],
  measure: MeasureName,
): Pick<DiverseResult<unknown>, "diversity" | "distinct" | "minDistance"> {
  const { rows, lattice, multiplicity } = numbered(solutions);
  const { distinct, minDistance } = separation(rows, lattice.elements.weight);
  return {
    diversity: score(lattice, multiplicity, solutions.length, measure),
    distinct,
    minDistance: fromUnits(minDistance, lattice.elements.places),
  };
}

/** @internal What any solutions have in common: what each two share (`sum`), each use after the first (`cov`), or the most that two share (`min`). */
export function overlapOf(solutions: readonly (readonly ScoredElement[])[], measure: MeasureName | "min"): number {
  if (measure === "min") {
    const pairs = solutions.flatMap((a, at) => solutions.slice(0, at).map((b) => [a, b]));
    return pairs.reduce((most, pair) => Math.max(most, overlapOf(pair, "sum")), 0);
  }
  const uses = solutions.flat();
  const { units, places } = inUnits(uses.map(({ weight = 1 }) => weight));
  const held = new Map<string | number, number>();
  let overlap = 0;
  for (const [at, { key }] of uses.entries()) {
    const earlier = held.get(key) ?? 0;
    overlap += units[at] * (measure === "cov" ? Math.min(earlier, 1) : earlier);
    held.set(key, earlier + 1);
  }
  return fromUnits(overlap, places);
}
