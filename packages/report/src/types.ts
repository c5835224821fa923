import type {
  AnyItems,
  AnyPreferences,
  BestResult,
  ChainProblem,
  ChainSolution,
  Closure,
  ClosureFacts,
  Cut,
  CutFacts,
  DisjointResult,
  DiverseResult,
  Explanation,
  MarketFacts,
  Matching,
  MatchingFacts,
  PackedGraph,
  Prices,
} from "@div/catalogue";
import type { ActionName } from "@div/core";

/** The result of `diverse`, `disjoint` or `best` with its solutions, or that of `explain`. */
export type ReportResult<S> = DiverseResult<S> | DisjointResult<S> | BestResult<S> | Explanation;

/** What to draw: a result, and as much of its instance as the pictures need. */
export type Subject = (
  | { readonly problem: "cuts"; readonly graph: PackedGraph; readonly result: ReportResult<Cut> & CutFacts }
  | {
      readonly problem: "matchings";
      readonly preferences?: AnyPreferences;
      readonly result: ReportResult<Matching> & MatchingFacts;
    }
  | { readonly problem: "prices"; readonly result: ReportResult<Prices> & MarketFacts }
  | { readonly problem: "closures"; readonly items: AnyItems; readonly result: ReportResult<Closure> & ClosureFacts }
  | { readonly problem: "solutions"; readonly chains: ChainProblem; readonly result: ReportResult<ChainSolution> }
) & {
  /** The action that gave the result. Without it, the fields that the result has must tell. */
  readonly action?: ActionName;
  /** The result of `explain` for the same instance, which adds the Hasse diagram to a result with solutions. */
  readonly explanation?: Explanation;
};

/** `svg` and `dot` hold one picture. `html` holds every picture that the subject allows, with the result as text. */
export type ReportFormat = "svg" | "dot" | "html";

/** The solutions themselves, their distance matrix, the diversity against k, what a tolerance buys, or the Hasse diagram. */
export type Picture = "solutions" | "distances" | "curve" | "tradeoff" | "poset";

/** Options of `renderReport`. */
export interface ReportOptions {
  /** Replaces the heading. */
  readonly title?: string;
  /** The picture that SVG and DOT hold: `solutions` by default, and `poset` for the result of `explain`. */
  readonly picture?: Picture;
  /** The solution to highlight, counted from 0. The pictures count from 1. */
  readonly focus?: number;
  /** Gives all the solutions as CSV, for an HTML report to offer where its tables leave rows out. */
  readonly csv?: () => string;
}
