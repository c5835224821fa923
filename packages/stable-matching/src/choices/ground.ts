// The weakly stable matchings of all tie-breaks, as a ground for the shared search. Its elements are the pairs.
import { joinNotes, note, once, type Pace } from "@div/core";
import { type Costed, type Ground, mostDiverse, PASS_OVERHEAD, printOf, type Solution, SPENT } from "@div/near";
import { matchingOf, sizeOf } from "../instance/scored.js";
import type { Problem } from "../problem.js";
import type { Matching } from "../types.js";
import { moverOf, stepsOfMove } from "./mover.js";
import { settle } from "./regrets.js";
import type { Survey } from "./survey.js";

function groundOf(problem: Problem, survey: Survey, budget: number, pace: Pace): Ground<Matching> {
  const { instance, names } = problem;
  const pairs = instance.mirror.map((_, e) => e);
  const solutionOf = (match: Int32Array): Solution => {
    const elements = match.filter((e) => e >= 0).sort();
    const side = new Uint8Array(pairs.length);
    for (const e of elements) side[e] = 1;
    const weight = elements.length;
    return { side, elements, weight, cost: survey.budget ? -weight : 0, print: printOf(elements) };
  };
  const mover = once(() => moverOf(problem, survey, pace));
  let moves = 0;
  function* solutions(): Generator<Solution> {
    const known = survey.all ?? [survey.largest, ...survey.diverse()];
    yield* known.map(solutionOf).sort((a, b) => a.cost - b.cost);
    if (!survey.all) throw SPENT;
  }
  return {
    // No matching has fewer pairs than none, so a budget past that would only make the sums inexact.
    budget: Math.min(budget, 0),
    cheapest: solutionOf(survey.largest),
    demanded: [],
    weight: new Float64Array(pairs.length).fill(1),
    pass: pairs.length + PASS_OVERHEAD,
    steps: () => moves * stepsOfMove(instance),
    solutionAt: (side) => solutionOf(pairs.filter((e) => side[e] === 1)),
    sharedWeight: ({ elements }, { side }) => elements.reduce((sum, e) => sum + side[e], 0),
    cheapestAt(_, prices, like): Uint8Array {
      moves++;
      return solutionOf(mover()(matchingOf(instance, like.elements), prices, survey.least)).side;
    },
    // No flow finds the best k of all tie-breaks, and a mixture of two weakly stable matchings may be blocked.
    frontier: () => () => {
      throw SPENT;
    },
    pieces: () => [],
    list: () => ({ steps: () => 0, expected: () => 0, solutions }),
    settle: (queries, _, own) => settle(problem, survey, queries, own),
    origins(): ReturnType<Ground["origins"]> {
      const ids = pairs.filter((e) => survey.candidates.possible[e] === 1);
      return { ids, elements: ids, weights: new Float64Array(ids.length).fill(1) };
    },
    named: ({ elements }) => names.solution(elements),
    reference: () => names.solution(solutionOf(survey.reference()).elements),
  };
}

/** The matchings of a survey. Under a tolerance each pair costs −1, and otherwise nothing. */
export function costedMatchings(problem: Problem, survey: Survey): Costed<Matching> {
  const { all, budget } = survey;
  const source = all
    ? "An exhaustive search listed them all."
    : `They come from a search over tie-breaks (explore, seed ${problem.seed}), which may miss some.`;
  const method = note("explored", `The preferences have ties, so the matchings are weakly stable. ${source}`);
  return {
    places: 0,
    weightPlaces: 0,
    sign: -1,
    notes: joinNotes(problem.instance.notes, method, budget?.note),
    heaviest: all ? undefined : survey.bound,
    objective: mostDiverse,
    ground: (budgetAt, pace) => groundOf(problem, survey, budgetAt(budget ? -sizeOf(survey.reference()) : 0), pace),
  };
}
