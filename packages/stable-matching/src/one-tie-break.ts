// The actions on one lattice: that of strict preferences, or of one tie-break.

import { InputError, option, say } from "@div/core";
import { cheapestSolution, diverseSolutions, endOf, flatCosted, latticeActions } from "@div/diverse";
import { extremeSolution, type Lattice } from "@div/lattice";
import { type Costed, closedSets, withChoices, withTolerance } from "@div/near";
import { type ActionOptions, type Actions, following, type Results, type Trial } from "@div/problem";
import { matchingDescription } from "./description.js";
import { acrossTieBreaks } from "./diverse.js";
import { firstPlace } from "./instance/instance.js";
import { latticeOf, lexiconOf, type Problem as Sides } from "./problem.js";
import type { Options } from "./sides.js";
import { bySize } from "./size/actions.js";
import type { Matching } from "./types.js";
import { pricedMatchings, type Yardstick, yardstickOf } from "./yardstick.js";

function bestBy(sides: Sides, options: Options, own: ActionOptions): Results<Matching>["best"] {
  const { by = "cost", cost } = options;
  const lattice = latticeOf(sides, options);
  if (by !== "size") return { ...cheapestSolution(lattice, yardstickOf(sides, by, cost).cost, own), by };
  if (sides.facts.ties)
    throw new InputError(say`the largest matching needs ${option("ties", "explore")}`, { path: "ties" });
  // Without ties, all stable matchings have the same size.
  const matching = extremeSolution(lattice, "bottom");
  return bySize(matching, matching.pairs.length, lattice.notes, own);
}

/** The actions on the stable matchings of one lattice, within the tolerance if there is a yardstick for it. */
export function oneTieBreakActions(
  sides: Sides,
  options: Options,
  trial: () => Trial<unknown>,
  near?: { readonly yardstick: Yardstick; readonly by: string },
): Actions<Matching> {
  const { ties } = sides.facts;
  const lattice = (): Lattice<Matching> => latticeOf(sides, options);
  const diverse = (own: ActionOptions): Results<Matching>["diverse"] =>
    acrossTieBreaks(sides, options, diverseSolutions(lattice(), own), own.measure ?? "sum");
  const isChosen = options.cost !== undefined || options.by === "egalitarian" || options.by === "size";
  const exact: Actions<Matching> = {
    ...latticeActions(lattice, endOf(matchingDescription, options.by)),
    ...(ties && { diverse: following(["curve", "nested"], diverse) }),
    ...(isChosen && { best: (own) => bestBy(sides, options, own) }),
  };
  const lexicon = lexiconOf(sides);
  const narrowed = (costed: Costed<Matching>): Costed<Matching> => ({
    ...costed,
    heaviest: ties ? firstPlace(sides.instance, sides.instance.left.names.length) : undefined,
    widen: ties ? (result) => acrossTieBreaks(sides, options, result, result.measure) : undefined,
  });
  const choices = withChoices(exact, { costed: () => narrowed(flatCosted(lattice())), trial, lexicon }, options);
  if (!near) return choices;
  const { yardstick, by } = near;
  const costed = (): Costed<Matching> => narrowed({ ...closedSets(pricedMatchings(sides, yardstick, options)), by });
  const actions = withTolerance(choices, { costed, trial, lexicon }, options);
  const { best } = actions;
  if (!isChosen || !best || options.like !== undefined) return actions;
  // A tolerance adds to what is said of the best matching, and takes none of its figures away.
  const withOwnFigures = (own: ActionOptions): Results<Matching>["best"] => {
    const { notes: _, ...plain } = bestBy(sides, options, { ...own, summary: true });
    return { ...plain, ...best(own), ...(ties && { optimal: plain.optimal }) };
  };
  return { ...actions, best: withOwnFigures };
}
