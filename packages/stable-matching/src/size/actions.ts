// The actions on size, where ties make stable matchings differ in it.

import {
  counted,
  figure,
  InfeasibleError,
  InputError,
  joinNotes,
  type Note,
  note,
  option,
  type RunOptions,
  say,
} from "@div/core";
import {
  type ActionOptions,
  budgetOf,
  type MeasureName,
  type Results,
  resolveDiverseOptions,
  type ToleranceFacts,
} from "@div/problem";
import { matchingVerifier } from "../check.js";
import { type Explored, explore } from "../explore/explore.js";
import { firstPlace } from "../instance/instance.js";
import type { Demand } from "../instance/naming.js";
import type { Problem } from "../problem.js";
import { findCandidates, impossible, spell } from "../ties/candidates.js";
import type { Matching } from "../types.js";
import { sizeBound } from "./bound.js";
import { type Bounded, findLargest } from "./largest.js";

/** Matchings place clearly fewer than they could when they fall short by more than this share. */
const CLEARLY = 0.01;

function largestOf({ instance, seed }: Problem, demands: readonly Demand[], run: RunOptions, share = 1): Bounded {
  const candidates = findCandidates(instance, demands);
  const bound = sizeBound(instance, candidates.possible, run);
  return findLargest(instance, { candidates, demands, bound, seed, share }, run);
}

function notFound(what: string, demands: readonly Demand[]): InfeasibleError {
  const meeting = demands.length > 0 ? ` that meets ${spell(demands)}` : "";
  const reason = `a search of the tie-breaks found no weakly stable matching${what}${meeting}`;
  return new InfeasibleError(
    say`${reason}; that is no proof that none exists, and another ${option("seed")} may find one`,
  );
}

/** The largest matching found that meets the demands. Throws unless it has `least` pairs. */
export function largeEnough(
  problem: Problem,
  demands: readonly Demand[],
  least: number,
  run: RunOptions,
  largest = largestOf(problem, demands, run),
): Required<Bounded> {
  const { match, size, bound } = largest;
  if (bound < 0) throw impossible(problem.instance, demands);
  if (bound < least) throw impossible(problem.instance, demands, least);
  if (!match || size < least) throw notFound(least > 0 ? ` of ${figure(least)} pairs` : "", demands);
  return { ...largest, match };
}

function valued(matching: Matching): Matching {
  return { ...matching, value: matching.pairs.length };
}

/** The largest weakly stable matching found, with a proved bound. */
export function bestBySize(
  problem: Problem,
  demands: readonly Demand[],
  options: ActionOptions,
): Results<Matching>["best"] {
  const { match, size, bound } = largeEnough(problem, demands, 0, options);
  const matching = valued(matchingVerifier(problem, demands, size)(match));
  return {
    by: "size",
    size,
    optimal: size === bound,
    upperBound: bound,
    ...(!options.summary && { solutions: [matching] }),
    notes: joinNotes(problem.instance.notes),
  };
}

/** The fewest pairs that a tolerance allows, counted from the largest matching found. */
export function sizeBudget(
  problem: Problem,
  options: ActionOptions,
): { largest: Bounded; least: number; facts: Required<ToleranceFacts>; note?: Note } {
  const largest = largestOf(problem, [], options);
  const { bound } = largest;
  const { units, amount } = budgetOf(-largest.size, 0, options.within);
  const unproved = `The largest matching found has ${figure(largest.size)} pairs, and none has more than ${figure(bound)}.`;
  return {
    largest,
    least: -units,
    facts: { within: options.within ?? 0, best: largest.size, budget: 0 - amount },
    note: largest.size < bound ? note("size-unproved", unproved) : undefined,
  };
}

/** Diverse weakly stable matchings that are each within the tolerance of the largest found. */
export function diverseBySize(problem: Problem, demands: Demand[], options: ActionOptions): Explored {
  const { measure } = resolveDiverseOptions(options);
  if (measure !== "sum" && measure !== "cov")
    throw new InputError(say`${option("within")} takes only sum or cov`, { path: "measure" });
  const budget = sizeBudget(problem, options);
  const known = demands.length > 0 ? undefined : budget.largest;
  const { match, placer } = largeEnough(problem, demands, budget.least, options, known);
  const result = explore(problem, demands, measure as MeasureName, options, {
    size: budget.least,
    placer,
    known: match,
  });
  const solutions = result.solutions?.map(valued);
  return { ...budget.facts, ...result, ...(solutions && { solutions }), notes: joinNotes(result.notes, budget.note) };
}

/** Says so if the smallest of some matchings has clearly fewer pairs than a short search can find. */
export function shortfallNote(
  problem: Problem,
  demands: readonly Demand[],
  sizes: readonly number[],
  run: RunOptions,
): Note | undefined {
  const [least, most] = [Math.min, Math.max].map((end) => sizes.reduce((a, b) => end(a, b)));
  const isClearlyAbove = (size: number): boolean => least < (1 - CLEARLY) * size;
  if (!isClearlyAbove(firstPlace(problem.instance, problem.instance.left.names.length))) return undefined;
  const size = Math.max(most, largestOf(problem, demands, run, 0.15).size);
  const gap = size - least;
  const loss = problem.instance.places
    ? `have up to ${counted(gap, "pair")} fewer than they could`
    : `leave up to ${counted(gap, "more student")} unplaced than they need to`;
  const range = least === most ? figure(least) : `${figure(least)} to ${figure(most)}`;
  const shortfall = `These matchings ${loss}: they have ${range} pairs, and a weakly stable matching can have ${figure(size)}.`;
  const advice = say`Add ${option("within", "0%")} to make each as large as the largest found, or ${option("within", "1%")} to stay within 1% of that.`;
  return isClearlyAbove(size) ? note("places-fewer", say`${shortfall} ${advice}`) : undefined;
}
