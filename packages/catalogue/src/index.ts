import { closureDescription } from "@div/closure/description";
import { type Description, expectChoice } from "@div/core";
import { chainDescription } from "@div/diverse/description";
import { priceDescription } from "@div/market/description";
import { cutDescription } from "@div/mincut/description";
import { matchingDescription } from "@div/stable-matching/description";

export type * from "@div/closure";
export { packItems } from "@div/closure/description";
export type * from "@div/diverse";
export type * from "@div/lattice";
export type * from "@div/market";
export type * from "@div/mincut";
export { idFinder, idOf, knownVertices } from "@div/mincut/description";
export type * from "@div/stable-matching";
export {
  type NamedCapacity,
  type NamedProject,
  type NamedSide,
  type NamedSides,
  Packer,
  type Role,
} from "@div/stable-matching/description";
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
