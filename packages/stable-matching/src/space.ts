import {
  ACTION_TABLE,
  type ActionName,
  counted,
  figure,
  InputError,
  note,
  option,
  quote,
  say,
  spellPairs,
} from "@div/core";
import { cheapestSolution, endOf, flatCosted, latticeActions } from "@div/diverse";
import { extremeSolution, type Lattice } from "@div/lattice";
import { type Costed, closedSets, withChoices, withTolerance } from "@div/near";
import type { ActionOptions, Actions, Problem, Results, Space, Trial } from "@div/problem";
import { checkWithin, following, pairLexicon } from "@div/problem";
import { matchingTrial } from "./check.js";
import { matchingDescription } from "./description.js";
import { acrossTieBreaks, diverseUnderTies } from "./diverse.js";
import { firstPlace } from "./instance/instance.js";
import { usesRanks } from "./instance/scored.js";
import { latticeOf, lotteryOrderOf, openProblem, type Problem as Sides } from "./problem.js";
import { bestBySize, diverseBySize, sizeBudget } from "./size/actions.js";
import type { AnyPreferences, BestMatchingOptions, Matching, MatchingFacts } from "./types.js";
import { pricedMatchings, valueBy, yardstickOf } from "./yardstick.js";

type Options = BestMatchingOptions & ActionOptions;

const IDLE_SEED = note(
  "option-idle",
  say`The option ${option("seed")} has no effect under ${option("ties", "order")}.`,
);

function isNear({ within, tradeoff }: Options): boolean {
  return within !== undefined || tradeoff === true;
}

/** How ties are broken unless the options say. Only a search for diversity or size can explore, and a check needs no tie-break. */
function usualTies(action: ActionName, options: Options): "explore" | "order" {
  const { by, cost, measure, nested } = options;
  if (action === "best") return by === "size" ? "explore" : "order";
  if (isNear(options) && (cost || by === "egalitarian")) return "order";
  return action === "check" || (action === "diverse" && typeof measure !== "object" && !nested) ? "explore" : "order";
}

/** Validates the preferences and the options together, and notes what was probably not meant. */
function openSides(preferences: AnyPreferences, options: Options, action: ActionName): Sides {
  const { by, cost, measure, seed, lottery } = options;
  if (cost !== undefined) {
    if (typeof cost !== "function") throw new InputError(`expected a function, got ${quote(cost)}`, { path: "cost" });
    if (by !== undefined) throw new InputError("give either by or cost, not both", { path: "cost" });
  }
  const usual = usualTies(action, options);
  const sides = openProblem(preferences, options, usual);
  const { left, seats, supervisors, places, hasSeats, notes } = sides.instance;
  if (places && typeof measure === "string" && measure !== "min" && usesRanks(measure)) {
    throw new InputError(`${measure} compares the rank of a left agent's one partner; use sum or cov`, {
      path: "measure",
    });
  }
  if (seed !== undefined && !lottery && (options.ties ?? usual) === "order") notes.push(IDLE_SEED);
  const count = (supervisors?.seats ?? seats).length;
  if (!hasSeats && left.names.length >= 1.5 * count + 1) {
    const noun = supervisors ? "supervisor" : "right agent";
    const what = `No capacities were given, so ${count === 1 ? `the ${noun}` : `each of the ${counted(count, noun)}`} has one place`;
    notes.push(
      note("seats-missing", `${what}, and at least ${figure(left.names.length - count)} on the left stay unplaced.`),
    );
  }
  return sides;
}

/** The actions within a tolerance of the largest matching, which come from a search over tie-breaks. */
function bySize(sides: Sides, options: Options, trial: () => Trial<unknown>): Actions<Matching> {
  const advice = say`for the total rank under one tie-break, add ${option("by", "egalitarian")}`;
  if (sides.facts.ties !== "explore") {
    const reason = say`under ties it compares sizes, which only diverse and check do, across all tie-breaks; ${advice}`;
    throw new InputError(reason, { path: "within" });
  }
  return {
    diverse: following(
      [],
      (own) => diverseBySize(sides, sides.names.demands(options), { ...options, ...own }),
      say`the sizes of matchings under ties; ${advice}`,
    ),
    check(_, saved): Results<Matching>["check"] {
      const { facts } = sizeBudget(sides, options);
      return { ...facts, ...checkWithin(trial(), saved, options, { sign: -1, budget: facts.budget }) };
    },
  };
}

function bestBy(sides: Sides, options: Options, own: ActionOptions): Results<Matching>["best"] {
  const { by = "cost", cost } = options;
  if (by === "size" && sides.facts.ties === "explore") return bestBySize(sides, sides.names.demands(options), own);
  const lattice = latticeOf(sides, options);
  if (by !== "size") return { ...cheapestSolution(lattice, yardstickOf(sides, by, cost).cost, own), by };
  if (sides.facts.ties)
    throw new InputError(say`the largest matching needs ${option("ties", "explore")}`, { path: "ties" });
  // Without ties, all stable matchings have the same size.
  const matching = extremeSolution(lattice, "bottom");
  const size = matching.pairs.length;
  return {
    by,
    size,
    optimal: true,
    upperBound: size,
    ...(!own.summary && { solutions: [{ ...matching, value: size }] }),
    notes: [...lattice.notes],
  };
}

/** @internal Stable matchings as a problem. */
export const matchingProblem: Problem<AnyPreferences, Matching, MatchingFacts, BestMatchingOptions> = {
  description: matchingDescription,
  spell: spellPairs,
  open(preferences, options, action): Space<Matching, MatchingFacts> {
    const sides = openSides(preferences, options, action);
    const { ties } = sides.facts;
    const by = options.by ?? (options.cost ? "cost" : ties ? "size" : "egalitarian");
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
    const lattice = (): Lattice<Matching> => latticeOf(sides, options);
    if (yardstick && ties && by === "size") return { facts, trial, actions: bySize(sides, options, trial) };

    const isChosen = options.cost !== undefined || options.by === "egalitarian" || options.by === "size";
    const exact: Actions<Matching> = {
      ...latticeActions(lattice, endOf(matchingDescription, options.by)),
      ...(ties && { diverse: following(["curve", "nested"], (own) => diverseUnderTies(sides, options, own)) }),
      ...(isChosen && { best: (own) => bestBy(sides, options, own) }),
    };
    const lexicon = pairLexicon(sides.names, sides.names.names, (saved: Partial<Matching>) => saved.unmatched?.left);
    const narrowed = (costed: Costed<Matching>): Costed<Matching> => ({
      ...costed,
      heaviest: ties ? firstPlace(sides.instance, sides.instance.left.names.length) : undefined,
      widen: ties ? (result) => acrossTieBreaks(sides, options, result, result.measure) : undefined,
    });
    const choices = withChoices(exact, { costed: () => narrowed(flatCosted(lattice())), trial, lexicon }, options);
    if (!yardstick) return { facts, trial, lattice, actions: choices };
    const costed = (): Costed<Matching> => narrowed({ ...closedSets(pricedMatchings(sides, yardstick, options)), by });
    return { facts, trial, actions: withTolerance(choices, { costed, trial, lexicon }, options) };
  },
};
