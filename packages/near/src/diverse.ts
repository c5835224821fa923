// The search for k solutions, and its result in the user's terms.
import {
  checkLimit,
  exactSum,
  figure,
  fromUnits,
  InputError,
  joinNotes,
  LIMITS,
  type Note,
  note,
  option,
  type Pace,
  say,
  stoppedNote,
  toUnits,
} from "@div/core";
import {
  type ActionOptions,
  distanceBetween,
  diversityOf,
  type Held,
  heldBy,
  type Lexicon,
  overlapOf,
  type Results,
  recallSaved,
  type ScoredElement,
  scoredOf,
  weightOf,
} from "@div/problem";
import type { Solution } from "./ground.js";
import type { Nearby } from "./nearby.js";
import type { Goal } from "./objective.js";
import { closestPair, scoresOf, widened } from "./scores.js";
import { furthestApart } from "./search/closest.js";
import { distinctIn } from "./search/loss.js";
import { search } from "./search/search.js";
import { type Aim, type Sought, seek } from "./seek.js";
import { heldOf, withSaved } from "./stakes.js";

/** The special options that the search follows. */
export const NEAR_OPTIONS: readonly string[] = ["unlike", "measure"];

/** Under `min` every pair is compared again and again, which is too slow for more solutions than this. */
const MOST_UNDER_MIN = 100;

/** A goal, of which under `min` only the worst pair counts. */
export interface Wish extends Goal {
  readonly isMin?: boolean;
}

type Saved = Pick<ReturnType<typeof recallSaved>, "saved"> & Partial<ReturnType<typeof recallSaved>>;

function savedOf({ lexicon, ground }: Nearby<unknown>, unlike: ActionOptions["unlike"]): Saved {
  if (unlike === undefined) return { saved: [] };
  if (!lexicon) throw new InputError("these solutions cannot be set beside saved ones", { path: "unlike" });
  return unlike === "best" ? { saved: [heldBy(lexicon, ground.reference())] } : recallSaved(lexicon, unlike, "unlike");
}

function aimAt(near: Nearby<unknown>, { isMin, ...goal }: Wish, saved: readonly Held[]): Aim {
  const { ground, weightPlaces } = near;
  const lexicon = near.lexicon as Lexicon;
  const plain = near.objective(goal);
  const origins = saved.length > 0 ? ground.origins() : undefined;
  const task = { ground, objective: origins ? withSaved(plain, ground, origins, saved) : plain };
  const sign = plain.name === "overlap" ? 1 : -1;
  const figureOf = plain.name === "overlap" ? overlapOf : diversityOf;
  const scored = saved.map((one) => scoredOf(lexicon, one));
  const inUserTerms = (loss: number): number => fromUnits(sign * loss + 0, weightPlaces);
  if (!isMin) {
    // The loss leaves out what the saved solutions score beside k that are empty.
    const besides = origins ? figureOf([...scored, ...Array<ScoredElement[]>(goal.k).fill([])], goal.measure) : 0;
    return {
      task,
      solve: (pace) => search(task, pace),
      shown: (loss) => (besides ? exactSum([besides, inUserTerms(loss)]) : inUserTerms(loss)),
    };
  }
  checkLimit(goal.k + saved.length, MOST_UNDER_MIN, say`solutions under ${option("measure", "min")}`, { path: "k" });
  const rivals = origins
    ? saved.map((one) => ({
        held: heldOf(ground, origins, [one]),
        weight: toUnits(weightOf(lexicon, one), weightPlaces),
      }))
    : [];
  const amongSaved = saved.length > 1 ? sign * toUnits(figureOf(scored, "min"), weightPlaces) : -Infinity;
  return {
    task,
    solve: (pace) => furthestApart(task, rivals, pace),
    shown: (loss) => inUserTerms(Math.max(loss, amongSaved)),
  };
}

function repeatsNote({ near, task, found }: Sought<unknown>, distinct: number): Note | undefined {
  const { k } = task.objective;
  const fresh = distinctIn(task, found);
  if (fresh === k) return undefined;
  const few = `${fresh === 0 ? "None" : `Only ${figure(fresh)}`} of the ${figure(k)} solutions ${fresh > 1 ? "are" : "is"} ${fresh < distinct ? "new" : "distinct"}`;
  const none = near.facts ? "there are no others within the budget" : "there are no others";
  const why = found.total === distinct ? none : "no equally good set with fewer repeats was found";
  const tolerance = near.facts ? say`A larger tolerance (${option("within")})` : say`A tolerance (${option("within")})`;
  return note("repeats", say`${few}: ${why}. ${tolerance} may give more.`);
}

/** The best solution, and what each alternative gives up and changes. */
function besideBest<S>(
  near: Nearby<S>,
  members: readonly Solution[],
  named: Map<number, S>,
): Partial<Results<S>["diverse"]> {
  const { lexicon, ground } = near;
  const reference = ground.reference() as S & { value: number };
  if (!lexicon) return { reference };
  const best = heldBy(lexicon, reference);
  const changes = new Map(
    Array.from(named, ([print, solution]) => [print, distanceBetween(lexicon, best, heldBy(lexicon, solution))]),
  );
  return {
    reference,
    fromBest: members.map(({ cost, print }) => ({
      givesUp: near.regretOf(cost),
      changes: changes.get(print) as number,
    })),
  };
}

/** k solutions within the budget that differ as much as a bounded search finds, from each other and from any saved ones. */
export function diverseNearby<S>(
  open: (pace: Pace) => Nearby<S>,
  wish: Wish,
  options: ActionOptions,
): Results<S>["diverse"] {
  const { k } = wish;
  let recalled: Saved | undefined;
  const savedOn = (near: Nearby<S>): Saved => (recalled ??= savedOf(near, options.unlike));
  const sought = seek(open, (near) => aimAt(near, wish, savedOn(near).saved), options);
  const { near, found } = sought;
  const { ground } = near;
  const { saved, turnover, notes } = savedOn(near);
  const members = found.members.toSorted((a, b) => a.cost - b.cost || a.print - b.print);
  const size = members.reduce((sum, { elements }) => sum + elements.length, 0);
  if (!options.summary) checkLimit(size, LIMITS.output, "elements in the result (a summary has no such limit)");
  // Naming a solution tests it, and the figures of a summary rest on the solutions too.
  const different = new Map(members.map((member) => [member.print, member]));
  const named = new Map(Array.from(different, ([print, member]) => [print, ground.named(member)]));
  const solutions = members.map((member) =>
    different.get(member.print) === member || options.summary ? (named.get(member.print) as S) : ground.named(member),
  );

  const distinct = different.size;
  const minDistance = distinct < k ? 0 : fromUnits(closestPair(ground, members), near.weightPlaces);
  const scores = scoresOf(sought, { isMin: wish.isMin, minDistance, saved, solutions });
  const result = {
    k,
    measure: wish.isMin ? "min" : wish.measure,
    ...scores,
    distinct,
    minDistance,
    unique: found.total === 1,
    ...(saved.length > 0 && { saved: saved.length, ...turnover }),
    ...(near.facts && besideBest(near, members, named)),
    ...(!options.summary && { solutions }),
    notes: joinNotes(
      near.notes,
      near.rounded,
      notes,
      (!scores.optimal && stoppedNote(options)) || repeatsNote(sought, distinct),
    ),
  };
  return widened(near, result, saved);
}
