import { ACTION_TABLE, type ActionName, InputError, option, say, spellPairs } from "@div/core";
import {
  type Action,
  following,
  idleNote,
  type Problem,
  perform,
  type Results,
  type Space,
  type Trial,
} from "@div/problem";
import { matchingTrial } from "./check.js";
import { BY_RANK, exploredActions } from "./choices/actions.js";
import { matchingDescription } from "./description.js";
import { oneTieBreakActions } from "./one-tie-break.js";
import { latticeOf, lotteryOrderOf, type Problem as Sides } from "./problem.js";
import { drawnIn, isNear, isOneSided, type Options, openSides } from "./sides.js";
import type { AnyPreferences, BestMatchingOptions, Matching, MatchingFacts } from "./types.js";
import { valueBy, yardstickOf } from "./yardstick.js";

/** What a tolerance goes by. */
function basisOf({ facts }: Sides, { by, cost }: Options): string {
  return by ?? (cost ? "cost" : facts.ties ? "size" : "egalitarian");
}

/** The options without a tolerance that has no effect, which gets a note. Throws where the action would mislead without it. */
function settleTolerance(sides: Sides, options: Options, action: ActionName): Options {
  if (!isNear(options)) return options;
  const { ties } = sides.facts;
  const isOneSize = ties !== null && ties !== "explore" && basisOf(sides, options) === "size";
  const sameSize = "under one tie-break all stable matchings have the same size";
  if (isOneSize && action !== "best" && action !== "explain") {
    const canExplore = options.ties !== undefined && (action === "diverse" || action === "check");
    const cause = canExplore
      ? say`but ${sameSize}; to compare sizes, leave out ${option("ties", ties)}`
      : "which takes a search over all tie-breaks, and this works within one";
    throw new InputError(say`under ties it compares sizes, ${cause}; ${BY_RANK}`, { path: "within" });
  }
  if (!isOneSize && !isOneSided(action, options)) return options;
  const why = isOneSize ? say`, since ${sameSize}; ${BY_RANK}` : say` with ${option("by", options.by)}`;
  sides.instance.notes.push(idleNote("within", why));
  return { ...options, within: undefined };
}

/** A lottery's ranking is part of the preferences, so they are opened again with the one that the saved matchings hold. */
function checkUnderSavedLottery(
  preferences: AnyPreferences,
  { deadline: _, ...options }: Options,
): Action<Results<Matching>["check"]> {
  return following(["measure"], (_own, saved) =>
    perform(matchingProblem, "check", preferences, { ...options, lotteryOrder: drawnIn(saved ?? []) }, saved),
  );
}

/** @internal Stable matchings as a problem. */
export const matchingProblem: Problem<AnyPreferences, Matching, MatchingFacts, BestMatchingOptions> = {
  description: matchingDescription,
  spell: spellPairs,
  open(preferences, given, action): Space<Matching, MatchingFacts> {
    const sides = openSides(preferences, given, action);
    const options = settleTolerance(sides, given, action);
    const { ties } = sides.facts;
    const by = basisOf(sides, options);
    const yardstick = isNear(options) ? yardstickOf(sides, by, options.cost) : undefined;
    const trial = (): Trial<Int32Array | string> => ({
      ...matchingTrial(sides, options),
      value: yardstick && ((match): number => valueBy(yardstick, match as Int32Array)),
    });
    const lotteryOrder = ACTION_TABLE[action].gives === "solutions" && !options.summary && lotteryOrderOf(sides);
    const facts = {
      ...(action === "check" ? { ties } : sides.facts),
      ...(yardstick && { by }),
      ...(lotteryOrder && { lotteryOrder }),
    };
    if (action === "check" && options.lottery && options.lotteryOrder === undefined)
      return { facts, trial, actions: { check: checkUnderSavedLottery(preferences, given) } };
    if (ties === "explore") return { facts, trial, actions: exploredActions(sides, options, trial) };
    const actions = oneTieBreakActions(sides, options, trial, yardstick && { yardstick, by });
    return { facts, trial, actions, lattice: yardstick ? undefined : () => latticeOf(sides, options) };
  },
};
