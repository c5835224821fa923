// What the options mean for one action: how ties are taken, which lottery is used, and what has no effect.
import { type ActionName, counted, figure, InputError, type Note, note, option, quote, say } from "@div/core";
import { type ActionOptions, idleNote } from "@div/problem";
import { usesRanks } from "./instance/scored.js";
import { openProblem, type Problem as Sides } from "./problem.js";
import type { BestMatchingOptions, LotteryOrder } from "./types.js";

/** The options of any action on matchings. */
export type Options = BestMatchingOptions & ActionOptions;

const LOTTERY_KEPT = note(
  "lottery-kept",
  "The lottery of the saved result was kept: everyone in it has the same order as before, and only newcomers were drawn.",
);

const LOTTERY_AFRESH = note(
  "lottery-afresh",
  "The saved result does not hold its lottery, so that was drawn afresh and may move many. A result saved as JSON holds it.",
);

/** Whether the options ask about the matchings near the best. */
export function isNear({ within, tradeoff }: Options): boolean {
  return within !== undefined || tradeoff === true;
}

/** Whether the options ask for one side's optimal matching, or explain from it, which no tolerance bears on. */
export function isOneSided(action: ActionName, { by, like }: Options): boolean {
  return (action === "best" || action === "explain") && (by === "left" || by === "right") && like === undefined;
}

/** How ties are broken unless the options say. Only a search can explore, and a check needs no tie-break. */
function usualTies(action: ActionName, options: Options): "explore" | "order" {
  const { by, cost, measure, nested, like } = options;
  if (isOneSided(action, options) || (isNear(options) && (cost || by === "egalitarian"))) return "order";
  if (action === "best") return by === "size" || like !== undefined || isNear(options) ? "explore" : "order";
  if (action === "explain") return isNear(options) ? "explore" : "order";
  return action === "check" || (action === "diverse" && typeof measure !== "object" && !nested) ? "explore" : "order";
}

/** A saved result or matching, as far as its lotteries go. */
interface Drawn {
  readonly lotteryOrder?: LotteryOrder;
  readonly solutions?: readonly Drawn[];
}

/** What the lotteries of a saved result drew. One that was read from a file holds that in its first matching. */
export function drawnIn(saved: object): LotteryOrder {
  const result: Drawn = Array.isArray(saved) ? { solutions: saved } : saved;
  return result.lotteryOrder ?? result.solutions?.[0]?.lotteryOrder ?? {};
}

/** What the saved result of `like` or `unlike` drew, if the lotteries are to be taken from it. */
function savedOrderOf({ like, unlike, lottery, ties, lotteryOrder }: Options): LotteryOrder | undefined {
  const saved = like ?? unlike;
  const isOpen = (lottery || ties === "lottery") && lotteryOrder === undefined;
  return isOpen && typeof saved === "object" ? drawnIn(saved) : undefined;
}

/** Says whether the saved order covers the lotteries that were drawn, if any were. */
function lotteryNote({ instance, facts }: Sides, { ranking, left, right }: LotteryOrder): Note | undefined {
  const orders = [...(instance.lottery ? [ranking] : []), ...(facts.ties === "lottery" ? [left ?? right] : [])];
  if (orders.length === 0) return undefined;
  return orders.every(Boolean) ? LOTTERY_KEPT : LOTTERY_AFRESH;
}

/** Validates the preferences and the options together, and notes what was probably not meant. */
export function openSides(preferences: unknown, options: Options, action: ActionName): Sides {
  const { by, cost, measure, seed } = options;
  if (cost !== undefined) {
    if (typeof cost !== "function") throw new InputError(`expected a function, got ${quote(cost)}`, { path: "cost" });
    if (by !== undefined) throw new InputError("give either by or cost, not both", { path: "cost" });
  }
  const usual = usualTies(action, options);
  const earlier = savedOrderOf(options);
  const sides = openProblem(preferences, { ...options, lotteryOrder: earlier ?? options.lotteryOrder }, usual);
  const { left, seats, supervisors, places, hasSeats, notes } = sides.instance;
  if (places && typeof measure === "string" && measure !== "min" && usesRanks(measure)) {
    throw new InputError(`${measure} compares the rank of a left agent's one partner; use sum or cov`, {
      path: "measure",
    });
  }
  const { ties } = sides.facts;
  if (seed !== undefined && !sides.instance.lottery && (ties === null || ties === "order"))
    notes.push(
      idleNote("seed", ties ? say` under ${option("ties", "order")}` : ", since there are no ties and no lottery"),
    );
  if (options.solver === "sfm" && ties === "explore" && isNear(options))
    notes.push(idleNote("solver", " on the sizes of matchings under ties"));
  const drawn = earlier && lotteryNote(sides, earlier);
  if (drawn) notes.push(drawn);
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
