import type { Problem, Space } from "@div/diverse";
import { restrict } from "@div/lattice";
import { cutTrial } from "./check.js";
import { minimumCuts } from "./cut-lattice.js";
import { cutDescription } from "./description.js";
import { settle } from "./problem.js";
import type { AnyGraph, Cut, CutFacts, CutOptions } from "./types.js";

/** @internal Minimum cuts as a problem. */
export const cutProblem: Problem<AnyGraph, Cut, CutFacts, CutOptions> = {
  description: cutDescription,
  open(graph, options): Space<Cut, CutFacts> {
    const problem = settle(graph, options);
    const cuts = minimumCuts(problem, options);
    const lattice = restrict(cuts.lattice, options);
    return { facts: cuts.facts, lattice: () => lattice, trial: () => cutTrial(problem, cuts) };
  },
};
