import { joinNotes, LimitError, roughCount } from "@div/core";
import { CountLimitError, type CountOptions, type CountResult, countSolutions } from "@div/lattice";
import { takeCensus } from "./census.js";
import { explicitLattice } from "./explicit.js";
import { type PriceSpace, priceNotes } from "./space.js";

/** Counts items that constrain at most one other in closed form, and the others on their explicit lattice. */
export function countOf(space: PriceSpace, options: CountOptions): CountResult {
  const { simple, rest, restAtLeast } = takeCensus(space, options);
  try {
    const count = simple * BigInt(countSolutions(explicitLattice(rest, "counting", options), options).count);
    return { count: count.toString(), notes: joinNotes(priceNotes(space)) };
  } catch (error) {
    if (error instanceof CountLimitError) throw new CountLimitError(error.timeLimit, simple * BigInt(error.atLeast));
    if (!(error instanceof LimitError)) throw error;
    throw new LimitError(`${error.reason}; there are ${roughCount(String(simple * restAtLeast), false, "solution")}`);
  }
}
