import type { Figures, Noted, SearchOptions } from "@div/core";
import type { BestResult, Explanation, Lattice, ResultOptions } from "@div/lattice";
import type { Changes, Comparison, Reference, Regret, Turnover } from "./choice.js";

/**
 * `sum` adds the pairwise Hamming distances, `cov` weighs the elements used at all, `abs` adds the pairwise
 * differences of the elements' numbers, and `spread` adds the square roots of those differences.
 */
export type MeasureName = "sum" | "cov" | "abs" | "spread";

/** A measure that depends only on multiplicities and whose negation is submodular on the left-right lattice. */
export interface CustomMeasure {
  readonly name: string;
  /** The diversity of k solutions, of which `multiplicity[e]` hold element `e` of `lattice.elements`. */
  value(multiplicity: Int32Array, k: number, lattice: Lattice): number;
}

/** Options of `diverseSolutions`. */
export interface DiverseOptions extends ResultOptions, SearchOptions {
  /** How many solutions. 3 by default. */
  readonly k?: number;
  /** `sum` by default. `min` is the distance of the closest two, which takes a search. */
  readonly measure?: MeasureName | "min" | CustomMeasure;
  /** `flow` by default, but `sfm` for `spread` and custom measures, which need it. */
  readonly solver?: "flow" | "sfm";
  /** Also give the greatest diversity for each number of solutions from 1 to k. */
  readonly curve?: boolean;
  /** Keep the solutions in left-right order, even where an equally diverse set has fewer repeats. */
  readonly nested?: boolean;
  /** Allow `solutions` to be read-only and to build an entry each time it is read, so that only one is in memory. */
  readonly lazy?: boolean;
}

/** Options of the actions on solutions that have a cost. */
export interface ToleranceOptions {
  /** Take every solution whose cost is within this amount of the best, or within this share of it, as in `"5%"`. */
  readonly within?: number | string;
}

/** Options of the diverse solutions of a problem with costs. */
export interface NearOptions extends ToleranceOptions {
  /** Also give the frontier of mean cost against overlap or diversity. */
  readonly tradeoff?: boolean;
}

/** What an element costs, given its id and its label as `require` spells it. Any finite number will do. */
export type ElementCost = (id: number, label: string) => number;

/** Gives the solutions of any lattice a cost: the sum of their elements' costs. */
export interface CostOptions extends ToleranceOptions {
  readonly cost?: ElementCost;
}

/** What a result says under `within`. */
export interface ToleranceFacts {
  within?: number | string;
  /** The cost of the best solution, and the worst that a solution may have. */
  best?: number;
  budget?: number;
}

/** A corner of the frontier: no k solutions of this mean cost have a lower overlap, or a greater diversity. */
export interface TradeoffPoint {
  meanCost: number;
  overlap?: number;
  diversity?: number;
}

/** How much cuts within a tolerance have in common. Such cuts are chosen by this, since diversity favours large ones. */
export interface Overlap {
  /** Under `sum`, what each two share, added up. Under `cov`, every use of an element after its first. Under `min`, the most that any two share. */
  overlap?: number;
  /** No k cuts within the budget have a lower overlap than this. */
  lowerBound?: number;
}

/** k solutions and how different they are. */
export interface DiverseResult<S, F = Figures> extends ToleranceFacts, Overlap, Partial<Turnover>, Noted {
  k: number;
  measure: string;
  /** Under `unlike`, this and the overlap are those of the new and the saved solutions together. */
  diversity: number;
  /** True only where the method proves that no k solutions are more diverse, or have a lower overlap. */
  optimal: boolean;
  /** No k solutions are more diverse than this. Present when `optimal` is false. */
  upperBound?: number;
  /** How many of the solutions are different. */
  distinct: number;
  /** The smallest weighted Hamming distance between two of the solutions, whatever the measure. 0 when k is 1. */
  minDistance: number;
  /** True when the problem has no other solution. */
  unique: boolean;
  /** For cuts within a tolerance: the share of their weight that any two have in common, on average, from 0 to 1. */
  shared?: number;
  tradeoff?: TradeoffPoint[];
  /** Under `unlike`, the number of saved solutions. */
  saved?: number;
  /** Under a tolerance: the best solution, and each of the k beside it. */
  reference?: Reference<S, F>;
  fromBest?: Comparison[];
  /** For each solution, the figures to choose it by, where the problem has such. A summary keeps them. */
  figures?: F[];
  curve?: { k: number; diversity: number }[];
  solutions: S[];
}

/** Options of the functions that check saved solutions. */
export type CheckOptions = Omit<DiverseOptions, "k" | "curve" | "nested" | "lazy" | "summary">;

/** Whether one solution meets the problem's definition, and if not, why. */
export interface Verdict {
  feasible: boolean;
  reason?: string;
}

/** Saved solutions, judged from the problem's definition. */
export interface CheckResult extends ToleranceFacts, Overlap, Noted {
  /** True when every solution is. */
  feasible: boolean;
  verdicts: Verdict[];
  k: number;
  measure: string;
  /** The diversity of the given solutions. Absent when one is infeasible. */
  diversity?: number;
  /** The greatest diversity of k solutions, where it can be proved. */
  optimum?: number;
  /** Stands in for `optimum` where that cannot be proved. */
  upperBound?: number;
  /** True when the given solutions are feasible and proved to be as diverse as any. */
  optimal: boolean;
}

/** What all solutions share and what varies, where they need not form a lattice. Elements are spelled as `require` takes them. */
export type Overview = Pick<Explanation, "count" | "countAtLeast" | "forced" | "varying" | "never" | keyof Noted>;

/** What the solutions within a tolerance share, and what each element costs. */
export interface NearExplanation extends Overview, Required<ToleranceFacts> {
  /** A row for each element of `forced`, `varying` and `undecided`, the closest calls first. */
  regrets: Regret[];
  /** The elements of which the search could not tell whether they are in all solutions, in some or in none. */
  undecided: string[];
  /** Whether every row is exact. */
  optimal: boolean;
}

/** One solution. Under `like` it has the changes from the saved one, and otherwise under a tolerance those from `reference`. */
export interface ChosenResult<S, F = Figures>
  extends BestResult<S, F>,
    ToleranceFacts,
    Partial<Changes>,
    Partial<Turnover> {
  /** Under `like`: no allowed solution changes less than this. */
  lowerBound?: number;
  /** Under a tolerance: how much worse its value is than the best. */
  givesUp?: number;
  reference?: Reference<S, F>;
}
