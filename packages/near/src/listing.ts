import { checkpoint, joinNotes } from "@div/core";
import { CountLimitError } from "@div/lattice";
import type { ActionOptions, Overview, Results } from "@div/problem";
import { EFFORT, stepsFor } from "./effort.js";
import type { Nearby } from "./nearby.js";
import { listFew, noneRequired } from "./search/few.js";

/** Every solution within the budget once, the best first. The first is sought at the call, since there may be none. */
export function listNearby<S>({ ground, notes, rounded }: Nearby<S>, options: ActionOptions): Results<S>["list"] {
  const limit = options.limit ?? Infinity;
  let done = 0;
  const all = ground.list(() => checkpoint(options, "listing", done)).solutions("cheapest first");
  const first = all.next();
  if (first.done) throw noneRequired();
  function* solutions(): Generator<S> {
    for (let next = first; !next.done && limit > 0; next = all.next()) {
      yield ground.named(next.value);
      if (++done === limit) return;
    }
  }
  return Object.assign(solutions(), { notes: joinNotes(notes, rounded) });
}

/** The number of solutions within the budget. Each is listed, and named so that it is tested. */
export function countNearby<S>({ ground, notes, rounded }: Nearby<S>, options: ActionOptions): Results<S>["count"] {
  const timeLimit = options.timeLimit ?? 60;
  const deadline = Date.now() + 1000 * timeLimit;
  let count = 0;
  const listing = ground.list(() => {
    checkpoint(options, "counting", count);
    if (Date.now() > deadline) throw new CountLimitError(timeLimit, BigInt(count));
  });
  for (const solution of listing.solutions("any")) {
    ground.named(solution);
    count++;
  }
  if (count === 0) throw noneRequired();
  return { count: String(count), notes: joinNotes(notes, rounded) };
}

/** How many solutions there are, as far as a short listing finds. */
export function censusOf(
  { ground }: Nearby<unknown>,
  options: ActionOptions,
): Pick<Overview, "count" | "countAtLeast"> {
  const { solutions, complete } = listFew(ground, options, stepsFor(EFFORT.polishing, ground.pass, options));
  return { [complete ? "count" : "countAtLeast"]: String(solutions.length) };
}
