import { joinNotes, type Note, note, option, say } from "@div/core";
import { type ActionOptions, diverseWithShare, type Problem, type Results, type Space } from "@div/diverse";
import { type Lattice, restrict } from "@div/lattice";
import { cutTrial } from "./check.js";
import { minimumCuts } from "./cut-lattice.js";
import { cutDescription } from "./description.js";
import { pricedCuts } from "./priced.js";
import { settle } from "./problem.js";
import type { AnyGraph, Cut, CutFacts, CutOptions } from "./types.js";

/** Minimum cuts that share more than this are hardly alternatives. */
const MOSTLY = 0.5;

function suggestion(unique: boolean, shared: number, { capacity, weigh, cut }: CutFacts): Note {
  const weight = capacity !== null && weigh === "capacity" ? "capacity" : cut;
  const share = `Any two of these cuts share ${Math.round(100 * shared)}% of their ${weight} on average. `;
  const advice = say`For real alternatives, allow cuts a little above the minimum, as with ${option("within", "10%")}.`;
  return note("try-within", [unique ? "" : share, advice]);
}

function diverseCuts(
  lattice: Lattice<Cut>,
  facts: CutFacts,
  options: ActionOptions,
  hasTradeoff = false,
): Results<Cut>["diverse"] {
  const { result, shared } = diverseWithShare(lattice, options);
  const suggests = shared > MOSTLY && !hasTradeoff;
  return { ...result, notes: joinNotes(result.notes, suggests && suggestion(result.unique, shared, facts)) };
}

/** @internal Minimum cuts as a problem. */
export const cutProblem: Problem<AnyGraph, Cut, CutFacts, CutOptions> = {
  description: cutDescription,
  open(graph, options, action): Space<Cut, CutFacts> {
    const problem = settle(graph, options);
    const cuts = minimumCuts(problem, options);
    const lattice = (): Lattice<Cut> => restrict(cuts.lattice, options);
    return {
      facts: cuts.facts,
      lattice,
      trial: () => cutTrial(problem, cuts, (options.within ?? undefined) === undefined),
      priced: (within) => pricedCuts(problem, cuts, options, within),
      own: action === "diverse" ? { diverse: (own) => diverseCuts(lattice(), cuts.facts, own, options.tradeoff) } : {},
    };
  },
};
