import { ACTION_OPTIONS, type ActionName, appliesTo, joinNotes } from "@div/core";
import { disjointSolutions } from "@div/disjoint";
import { countSolutions, explainSolutions, extremeSolution, listSolutions } from "@div/lattice";
import { diverseWithShare } from "../diverse-solutions.js";
import { checkWithin } from "./check.js";
import type { ActionOptions, Question, Results } from "./types.js";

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

function check<S>(question: Question<S>, own: ActionOptions): Results<S>["check"] {
  const { space, options, saved } = question;
  const afresh = (k: number): Results<S>["diverse"] =>
    answer("diverse", { ...question, options: { ...own, k, nested: true, summary: true } });
  return checkWithin(space.trial(), saved, options, undefined, afresh);
}

/** Each action on any space. */
const ACTIONS: { readonly [A in ActionName]: Action<A> } = {
  diverse: ({ space }, own) => diverseWithShare(space.lattice(), own).result,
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
  return question.space.own?.[action]?.(own, question.saved) ?? ACTIONS[action](question, own);
}
