// One solution: the closest to a saved one, or the cheapest that meets the demands.
import { exactSum, expectNames, fromUnits, joinNotes, type Pace, stoppedNote } from "@div/core";
import {
  type ActionOptions,
  changesBetween,
  type Held,
  heldBy,
  idleNote,
  type Lexicon,
  type Results,
  recallSaved,
  weightOf,
} from "@div/problem";
import { type Nearby, nearby, type Subject } from "./nearby.js";
import { LEAST_CHANGE } from "./objective.js";
import { cheapestAllowed } from "./search/few.js";
import { search } from "./search/search.js";
import { type Aim, type Sought, seek } from "./seek.js";
import { withSaved } from "./stakes.js";

/** Among equally cheap solutions, the closest to the best only makes the changes easier to read, so that search is a short one. */
const TIE_EFFORT = 0.05;

function closestTo<S>(before: Held, open: (pace: Pace) => Nearby<S>, pace: Pace): Sought<S> {
  const aimAt = ({ ground, lexicon, weightPlaces }: Nearby<S>): Aim => {
    const task = { ground, objective: withSaved(LEAST_CHANGE, ground, ground.origins(), [before]) };
    const weight = weightOf(lexicon as Lexicon, before);
    return {
      task,
      solve: (own) => search(task, own),
      shown: (loss) => Math.max(0, exactSum([weight, fromUnits(loss, weightPlaces)])),
    };
  };
  return seek(open, aimAt, pace);
}

/** The option `by` may name an end of the optimal solutions, which says nothing here. */
function byOf(
  { by }: Nearby<unknown>,
  options: ActionOptions & { by?: string },
  instead: string,
): Pick<Results<unknown>["best"], "by" | "notes"> {
  const isIdle = options.by !== undefined && options.by !== by;
  return { by: by ?? instead, notes: joinNotes(isIdle && idleNote("by", " on this choice")) };
}

/** The allowed solution that is closest to the saved one of `like`. */
export function bestLike<S>(subject: Subject<S> & { lexicon: Lexicon }, options: ActionOptions): Results<S>["best"] {
  const { lexicon } = subject;
  const { saved, turnover, notes } = recallSaved(lexicon, options.like, "like");
  const { near, found, shown } = closestTo(saved[0], (pace) => nearby(subject, { ...options, ...pace }), options);
  const solution = near.ground.named(found.members[0]);
  const changes = changesBetween(lexicon, saved[0], heldBy(lexicon, solution));
  // Beyond the ground, all that is sure is that what no solution can hold must go.
  const isWhole = near.heaviest === undefined;
  const lowerBound = isWhole
    ? Math.min(changes.changes, shown(found.bound))
    : weightOf(lexicon, { ...saved[0], ids: new Int32Array() });
  const optimal = !near.rounded && (changes.changes <= lowerBound || (isWhole && found.loss <= found.bound));
  const { by, notes: idle } = byOf(near, options, "like");
  return {
    ...near.facts,
    by,
    optimal,
    lowerBound,
    ...(near.facts && { givesUp: near.regretOf(found.members[0].cost) }),
    ...changes,
    ...turnover,
    ...(!options.summary && { solutions: [solution] }),
    notes: joinNotes(near.notes, near.rounded, idle, notes, !optimal && stoppedNote(options)),
  };
}

/** The cheapest solution within the budget that meets the demands, and how it differs from the best. */
export function bestWithin<S>(
  subject: Subject<S> & { lexicon: Lexicon },
  options: ActionOptions,
  plainBest?: () => Results<S>["best"] | undefined,
): Results<S>["best"] {
  const { lexicon } = subject;
  const causes = [...expectNames(options.require, "require"), ...expectNames(options.forbid, "forbid")];
  // One solution gains little from narrowing.
  const near = nearby(subject, { ...options, effort: options.effort ?? TIE_EFFORT });
  const cheapest = cheapestAllowed(near.ground, options);
  const reference = near.ground.reference() as S & { value: number };
  const best = heldBy(lexicon, reference);
  const closest = (): S => {
    const pace = { ...options, effort: TIE_EFFORT };
    const { near: tied, found } = closestTo(
      best,
      (own) => nearby(subject, { ...options, ...own, effort: 1 }, cheapest.cost),
      pace,
    );
    return tied.ground.named(found.members[0]);
  };
  const plain = causes.length === 0 ? plainBest?.() : undefined;
  const solution = causes.length > 0 ? closest() : { ...(plain?.solutions?.[0] ?? reference), value: reference.value };
  const { solutions: _, notes: __, ...fields } = plain ?? {};
  const { by, notes: idle } = byOf(near, options, "cost");
  return {
    ...near.facts,
    by,
    ...fields,
    optimal: !near.rounded && near.heaviest === undefined,
    givesUp: near.regretOf(cheapest.cost),
    ...changesBetween(lexicon, best, heldBy(lexicon, solution), causes),
    reference,
    ...(!options.summary && { solutions: [solution] }),
    notes: joinNotes(near.notes, near.rounded, causes.length > 0 && idle),
  };
}
