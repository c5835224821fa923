import { ACTION_OPTIONS, type ActionName, appliesTo, expectList, expectNames, joinNotes, quote } from "@div/core";
import { disjointSolutions } from "@div/disjoint";
import { countSolutions, explainSolutions, extremeSolution, listSolutions } from "@div/lattice";
import { diverseSolutions } from "../diverse-solutions.js";
import { type Judge, judgeSolutions } from "../judge.js";
import type { ActionOptions, Problem, Results, Space, Trial } from "./types.js";

/** All that an action is asked. */
interface Question<S> extends Pick<Problem<unknown, S>, "description"> {
  readonly space: Space<S, unknown>;
  readonly options: ActionOptions & { readonly by?: string };
  readonly saved?: readonly unknown[];
}

type Action<A extends ActionName> = <S>(question: Question<S>, own: ActionOptions) => Results<S>[A];

function best<S>({ description, space, options }: Question<S>): Results<S>["best"] {
  const [least] = Object.keys(description.words.best);
  const by = options.by ?? least;
  const end = by === least ? "bottom" : "top";
  const { solution, notes } = space.extreme?.(end) ?? {
    solution: () => extremeSolution(space.lattice(), end),
    notes: space.lattice().notes,
  };
  return { by, ...(!options.summary && { solutions: [solution()] }), notes: joinNotes(notes) };
}

function unmetDemand(trial: Trial<unknown>, solution: unknown, options: ActionOptions): string | undefined {
  const missing = expectNames(options.require, "require").find((text) => !trial.holds?.(solution, text));
  if (missing !== undefined) return `it lacks the required ${quote(missing)}`;
  const held = expectNames(options.forbid, "forbid").find((text) => trial.holds?.(solution, text));
  return held === undefined ? undefined : `it holds the forbidden ${quote(held)}`;
}

function check<S>(question: Question<S>, own: ActionOptions): Results<S>["check"] {
  const { space, options, saved } = question;
  const trial = space.trial();
  const solutions = Array.from(expectList(saved, "solutions"), (one, at) => trial.read(one, `solutions[${at}]`));
  const afresh = (k: number): Results<S>["diverse"] =>
    answer("diverse", { ...question, options: { ...own, k, nested: true, summary: true } });
  const judge: Judge<unknown> = {
    fault: (solution) => trial.fault(solution) ?? unmetDemand(trial, solution, options),
    elements: trial.elements,
    best: trial.best ?? afresh,
  };
  return judgeSolutions(solutions, judge, own);
}

/** Each action on any space. */
const ACTIONS: { readonly [A in ActionName]: Action<A> } = {
  diverse: ({ space }, own) => diverseSolutions(space.lattice(), own),
  disjoint: ({ space }, own) => disjointSolutions(space.lattice(), own),
  count: ({ space }, own) => countSolutions(space.lattice(), own),
  list: ({ space }, own) => listSolutions(space.lattice(), own),
  explain: ({ space }, own) => explainSolutions(space.lattice(), own),
  best,
  check,
};

/** Does an action in the space's own way, or else on its lattice. */
export function answer<S, A extends ActionName>(action: A, question: Question<S>): Results<S>[A] {
  const names = Object.keys(ACTION_OPTIONS).filter((name) => appliesTo(ACTION_OPTIONS[name], action));
  const own = Object.fromEntries(names.map((name) => [name, Reflect.get(question.options, name)]));
  return question.space.own?.[action]?.(own) ?? ACTIONS[action](question, own);
}
