import { InfeasibleError, type Note, note, option, say } from "@div/core";
import { endOf, flatCosted, latticeActions } from "@div/diverse";
import { type Lattice, restrict, type SteeringOptions } from "@div/lattice";
import { type Costed, closedSets, withChoices, withTolerance } from "@div/near";
import type { ActionOptions, Problem, Results, Space, Trial } from "@div/problem";
import { cutTrial } from "./check.js";
import { minimumCuts } from "./cut-lattice.js";
import { cutDescription } from "./description.js";
import { cutLexicon } from "./lexicon.js";
import { localCut } from "./local.js";
import { cutNaming, spellEdges } from "./naming.js";
import { notesOn } from "./notes.js";
import { pricedCuts } from "./priced.js";
import { type CutProblem, closeZones, factsOf, settle } from "./problem.js";
import type { AnyGraph, Cut, CutFacts, CutOptions } from "./types.js";

/** Minimum cuts that share more than they differ are hardly alternatives. */
const MOSTLY = 0.5;

function suggestion(unique: boolean, shared: number, { capacity, weigh, cut }: CutFacts): Note {
  const weight = capacity !== null && weigh === "capacity" ? "capacity" : cut;
  const share = `Any two of these cuts share ${Math.round(100 * shared)}% of their ${weight} on average. `;
  const advice = say`For real alternatives, allow cuts a little above the minimum, as with ${option("within", "10%")}.`;
  return note("try-within", [unique ? "" : share, advice]);
}

/** The minimum cuts that meet the demands. If there are none, the error says where to look. */
function steered(all: Lattice<Cut>, steering: SteeringOptions): Lattice<Cut> {
  try {
    return restrict(all, steering);
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    throw new InfeasibleError(
      say`${error.phrase}; a cut above the minimum may do, as with ${option("within", "10%")}`,
      error.place,
    );
  }
}

/** The space of a `best` that asks only for the cut at one end, if a local flow finds that. It needs no lattice. */
function endSpace(problem: CutProblem, options: ActionOptions & { by?: string }): Space<Cut, CutFacts> | undefined {
  const { within, like, require, forbid, summary } = options;
  if ([within, like, require, forbid].some((given) => given !== undefined)) return undefined;
  const { by, end } = endOf(cutDescription, options.by);
  const cut = localCut(problem, options, summary ? undefined : end === "bottom" ? "source" : "sink");
  if (!cut) return undefined;
  const best = (): Results<Cut>["best"] => ({
    by,
    ...(!summary && { solutions: [cutNaming(problem).solution(cut.elements)] }),
    notes: notesOn(problem, cut.value),
  });
  const trial = (): Trial<unknown> => {
    const closed = closeZones(problem);
    return cutTrial(closed, minimumCuts(closed, options), true);
  };
  return { facts: factsOf(problem, cut.value), actions: { best }, trial };
}

/** @internal Minimum cuts as a problem. */
export const cutProblem: Problem<AnyGraph, Cut, CutFacts, CutOptions & { by?: string }> = {
  description: cutDescription,
  spell: spellEdges,
  open(graph, options, action): Space<Cut, CutFacts> {
    const asked = settle(graph, options);
    const quick = action === "best" && endSpace(asked, options);
    if (quick) return quick;
    const problem = closeZones(asked);
    const cuts = minimumCuts(problem, options);
    const { facts } = cuts;
    const isExact = options.within === undefined;
    const lattice = (): Lattice<Cut> => steered(cuts.lattice, options);
    const trial = (): Trial<unknown> => cutTrial(problem, cuts, isExact);
    const exact = latticeActions(
      lattice,
      endOf(cutDescription, options.by),
      ({ unique }, shared) => shared > MOSTLY && !options.tradeoff && suggestion(unique, shared, facts),
    );
    const lexicon = cutLexicon(problem, cuts.lattice.naming);
    const choices = withChoices(exact, { costed: () => flatCosted(lattice()), trial, lexicon }, options);
    const costed = (within?: number | string): Costed<Cut> => closedSets(pricedCuts(problem, cuts, options, within));
    const actions = withTolerance(choices, { costed, trial, lexicon }, options);
    return { facts, rounded: isExact && cuts.scaled.rounded, actions, trial, lattice };
  },
};
