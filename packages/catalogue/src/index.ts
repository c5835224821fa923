import type { AnyChoices, Assignment, AssignmentFacts, Choices } from "@div/assignment";
import { assignmentDescription } from "@div/assignment/description";
import type { AnyItems, Closure, ClosureFacts, Items } from "@div/closure";
import { closureDescription } from "@div/closure/description";
import { type Description, expectChoice } from "@div/core";
import type { DiverseResult } from "@div/diverse";
import { chainDescription } from "@div/diverse/description";
import type { BestResult, ChainProblem, ChainSolution, DisjointResult, Explanation } from "@div/lattice";
import type { Market, MarketFacts, Prices } from "@div/market";
import { priceDescription } from "@div/market/description";
import type { Cut, CutFacts, Graph, PackedGraph } from "@div/mincut";
import { cutDescription } from "@div/mincut/description";
import type { Overview } from "@div/problem";
import type { AnyPreferences, Matching, MatchingFacts, Preferences } from "@div/stable-matching";
import { matchingDescription } from "@div/stable-matching/description";

export type { AnyChoices, AssignmentOptions, PackedAgents, PackedChoices } from "@div/assignment";
export type * from "@div/closure";
export { packItems } from "@div/closure/description";
export type * from "@div/diverse";
export type * from "@div/lattice";
export type * from "@div/market";
export type * from "@div/mincut";
export { edgeCount, idFinder, idOf, knownVertices } from "@div/mincut/description";
// The bundler of declarations takes a name behind several stars from the first, so this one is spelled out.
export type { NearExplanation, Overview, Results } from "@div/problem";
export type * from "@div/stable-matching";
export {
  type NamedCapacity,
  type NamedProject,
  type NamedSide,
  type NamedSides,
  Packer,
  type Role,
} from "@div/stable-matching/description";
export * from "./choices.js";
export * from "./read-options.js";
export * from "./sentences.js";

/** Every problem's description, by its name. None of them loads a solver. */
export const DESCRIPTIONS = {
  cuts: cutDescription,
  matchings: matchingDescription,
  assignments: assignmentDescription,
  prices: priceDescription,
  closures: closureDescription,
  solutions: chainDescription,
};

export type ProblemName = keyof typeof DESCRIPTIONS;

export const PROBLEMS = Object.keys(DESCRIPTIONS) as readonly ProblemName[];

/** The description of a problem. Throws an error that names `path` if there is no such problem. */
export function describe(problem: unknown, path = "problem"): Description {
  return DESCRIPTIONS[expectChoice(problem, PROBLEMS, path)];
}

/** The result of `diverse`, `disjoint` or `best` with its solutions, or that of `explain`. */
export type ReportResult<S> = DiverseResult<S> | DisjointResult<S> | BestResult<S> | Explanation | Overview;

/** Each problem's instance as JSON, its solution, the facts of its results, and as much of its instance as the pictures need. */
export interface Shapes {
  cuts: { instance: Graph; solution: Cut; facts: CutFacts; drawn: { graph: PackedGraph } };
  assignments: { instance: Choices; solution: Assignment; facts: AssignmentFacts; drawn: { choices: AnyChoices } };
  matchings: {
    instance: Preferences;
    solution: Matching;
    facts: MatchingFacts;
    drawn: { preferences?: AnyPreferences };
  };
  prices: { instance: Market; solution: Prices; facts: MarketFacts; drawn: unknown };
  closures: { instance: Items; solution: Closure; facts: ClosureFacts; drawn: { items: AnyItems } };
  solutions: {
    instance: ChainProblem;
    solution: ChainSolution & { value?: number };
    facts: { chains?: string[] };
    drawn: { chains: ChainProblem };
  };
}

/** A result of any problem, with what its pictures need. */
export type Drawable = {
  [P in ProblemName]: Readonly<
    { problem: P; result: ReportResult<Shapes[P]["solution"]> & Shapes[P]["facts"] } & Shapes[P]["drawn"]
  >;
}[ProblemName];
