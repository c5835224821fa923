import type { AnyItems, Closure, ClosureFacts } from "@div/closure";
import { closureDescription } from "@div/closure/description";
import { type Description, expectChoice } from "@div/core";
import type { DiverseResult } from "@div/diverse";
import { chainDescription } from "@div/diverse/description";
import type { BestResult, ChainProblem, ChainSolution, DisjointResult, Explanation } from "@div/lattice";
import type { MarketFacts, Prices } from "@div/market";
import { priceDescription } from "@div/market/description";
import type { Cut, CutFacts, PackedGraph } from "@div/mincut";
import { cutDescription } from "@div/mincut/description";
import type { AnyPreferences, Matching, MatchingFacts } from "@div/stable-matching";
import { matchingDescription } from "@div/stable-matching/description";

export type * from "@div/closure";
export { packItems } from "@div/closure/description";
export type * from "@div/diverse";
export type * from "@div/lattice";
export type * from "@div/market";
export type * from "@div/mincut";
export { idFinder, idOf, knownVertices } from "@div/mincut/description";
export type * from "@div/stable-matching";
export * from "./read-options.js";
export * from "./sentences.js";

/** Every problem's description, by its name. None of them loads a solver. */
export const DESCRIPTIONS = {
  cuts: cutDescription,
  matchings: matchingDescription,
  prices: priceDescription,
  closures: closureDescription,
  solutions: chainDescription,
};

/** The kinds of problem. */
export type ProblemName = keyof typeof DESCRIPTIONS;

export const PROBLEMS = Object.keys(DESCRIPTIONS) as readonly ProblemName[];

/** The description of a problem. Throws an error that names `path` if there is no such problem. */
export function describe(problem: unknown, path = "problem"): Description {
  return DESCRIPTIONS[expectChoice(problem, PROBLEMS, path)];
}

/** The result of `diverse`, `disjoint` or `best` with its solutions, or that of `explain`. */
export type ReportResult<S> = DiverseResult<S> | DisjointResult<S> | BestResult<S> | Explanation;

/** A result of any problem, with as much of its instance as the pictures need. */
export type Drawable =
  | { readonly problem: "cuts"; readonly graph: PackedGraph; readonly result: ReportResult<Cut> & CutFacts }
  | {
      readonly problem: "matchings";
      readonly preferences?: AnyPreferences;
      readonly result: ReportResult<Matching> & MatchingFacts;
    }
  | { readonly problem: "prices"; readonly result: ReportResult<Prices> & MarketFacts }
  | { readonly problem: "closures"; readonly items: AnyItems; readonly result: ReportResult<Closure> & ClosureFacts }
  | { readonly problem: "solutions"; readonly chains: ChainProblem; readonly result: ReportResult<ChainSolution> };
