// An instance as the solver and the test of solutions both take it. A pair's id is its entry in the packed lists.
import { checkExact, counted, decimalPlaces, InputError, type Note, note, PairFinder, quote, toUnits } from "@div/core";
import { type Sides, sidesOf } from "./sides.js";
import type { AnyChoices, AssignmentFacts, AssignmentOptions } from "./types.js";

/** The most that the costs of all pairs of one assignment may add up to. A potential is a few such sums, and must stay exact. */
const LARGEST_TOTAL = 2 ** 46;

/** The agents, and what each pair is worth. */
export interface Instance extends Sides {
  readonly amount: AssignmentFacts["amount"];
  /** The left agent of each entry. */
  readonly holder: Int32Array;
  /** The rank of each entry, or 0 where the pair is not allowed. */
  readonly rank: Int32Array;
  /** Each entry's cost, in units of 10^−`places`. The user's value is `sign` times that. */
  readonly cost: Int32Array | Float64Array;
  readonly places: number;
  readonly sign: 1 | -1;
  readonly rounded?: Note;
  readonly finder: PairFinder;
}

/** Ranks the entries of one list by their scores. Equal scores share a rank, and the next takes the next. `room` is for sorting. */
function rankScores(
  scores: Float64Array,
  sign: number,
  rank: Int32Array,
  [from, to]: Int32Array,
  room: Float64Array,
): void {
  const count = to - from;
  for (let at = 0; at < count; at++) room[at] = sign * scores[from + at] + 0;
  room.subarray(0, count).sort();
  let distinct = 0;
  for (let at = 0; at < count; at++) if (at === 0 || room[at] !== room[distinct - 1]) room[distinct++] = room[at];
  for (let entry = from; entry < to; entry++) {
    let below = 0;
    const own = sign * scores[entry];
    // A binary search without a branch, since no processor could predict one here.
    for (let span = distinct; span > 1; span -= span >> 1)
      below += (span >> 1) * Number(room[below + (span >> 1)] <= own);
    rank[entry] = below + 1;
  }
}

function ranksOf({ packed, left, right, notes }: Sides, sign: number, worst: number): Int32Array {
  const { start, choices, tied, entryScores } = packed;
  const rank = new Int32Array(choices.length);
  const lastChooser = new Int32Array(right.names.length).fill(-1);
  const room = new Float64Array(
    entryScores ? left.names.reduce((most, _, a) => Math.max(most, start[a + 1] - start[a]), 0) : 0,
  );
  let repeats = 0;
  let example = "";
  for (let a = 0; a < left.names.length; a++) {
    if (entryScores) rankScores(entryScores, sign, rank, start.subarray(a, a + 2), room);
    for (let entry = start[a], count = 0; entry < start[a + 1]; entry++) {
      const b = choices[entry];
      if (!tied?.[entry] || count === 0) count++;
      if (!entryScores) rank[entry] = count;
      const isRepeat = b >= 0 && lastChooser[b] === a;
      if (isRepeat && repeats++ === 0) example = `${quote(right.names[b])} in the list of ${quote(left.names[a])}`;
      if (isRepeat && entryScores)
        throw new InputError(`there are two scores for ${example}`, { path: `choices[${entry}]` });
      if (b < 0 || isRepeat || rank[entry] > worst) rank[entry] = 0;
      if (b >= 0) lastChooser[b] = a;
    }
  }
  if (repeats > 0)
    notes.push(
      note("repeated-choice", `Kept only the first place of ${counted(repeats, "repeated choice")}, from ${example}.`),
    );
  return rank;
}

/** The scores as whole costs, with as many decimal places as keep every sum exact. */
function costsOf(
  { packed, left }: Sides,
  scores: Float64Array,
  sign: number,
): Pick<Instance, "cost" | "places" | "rounded"> {
  const { start } = packed;
  const pairs = left.high.reduce((sum, most, a) => sum + Math.min(most, start[a + 1] - start[a]), 1);
  let largest = 0;
  let wanted = 0;
  for (let entry = 0; entry < scores.length; entry++) {
    largest = Math.max(largest, Math.abs(scores[entry]));
    wanted = Math.max(wanted, decimalPlaces(scores[entry]));
  }
  const total = pairs * largest;
  checkExact((total * 2 ** 53) / LARGEST_TOTAL, "the work with the scores of an assignment");
  const places = Math.min(wanted, Math.floor(Math.log10(LARGEST_TOTAL) - Math.log10(total)));
  const rounded = places < wanted ? note("rounded", `The scores were rounded to ${places} decimal places.`) : undefined;
  // Fresh memory is slow to touch, so costs take half of it where they can.
  const cost = new (largest * 10 ** places < 2 ** 30 ? Int32Array : Float64Array)(scores.length);
  for (let entry = 0; entry < scores.length; entry++) cost[entry] = sign * toUnits(scores[entry], places) + 0;
  return { cost, places, rounded };
}

/** Validates the choices and the options together. O(choices), and the sorting of each agent's scores. */
export function instanceOf(given: AnyChoices, options: AssignmentOptions): Instance {
  const sides = sidesOf(given, options);
  const { start, choices, entryScores } = sides.packed;
  if (options.costs && !entryScores) {
    throw new InputError("says that low scores are good, but these choices are ranked lists", { path: "costs" });
  }
  const amount = entryScores ? (options.costs ? "cost" : "score") : "rank";
  const sign = amount === "score" ? -1 : 1;
  const rank = ranksOf(sides, sign, options.worst ?? Infinity);
  const holder = new Int32Array(choices.length);
  for (let a = 0; a + 1 < start.length; a++) holder.fill(a, start[a], start[a + 1]);
  const finder = new PairFinder(sides.left.names, sides.right.names, (a, b) => {
    for (let entry = start[a]; entry < start[a + 1]; entry++) if (choices[entry] === b && rank[entry] > 0) return entry;
    return -1;
  });
  const costs = entryScores ? costsOf(sides, entryScores, sign) : { cost: rank, places: 0 };
  return { ...sides, ...costs, amount, holder, rank, sign, finder };
}

/** The number of partners of each agent, where `entries` are the pairs. */
export function loadsOf(instance: Instance, entries: Int32Array): Record<"left" | "right" | "groups", Int32Array> {
  const { packed, holder, groups } = instance;
  const loads = {
    left: new Int32Array(instance.left.names.length),
    right: new Int32Array(instance.right.names.length),
    groups: new Int32Array(groups.names.length),
  };
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at];
    const b = packed.choices[entry];
    loads.left[holder[entry]]++;
    loads.right[b]++;
    if (groups.owner[b] >= 0) loads.groups[groups.owner[b]]++;
  }
  return loads;
}
