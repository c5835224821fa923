import { type ActionName, type Figures, joinNotes, type LazyList, LimitError, lazyList, note } from "@div/core";
import { answerWithin } from "./tolerance.js";
import type { Question, Results } from "./types.js";

const LEFT_OUT = note("figures-left-out", "The solutions are too large to give the figures of each.");

/** Solutions that are built when they are read. Their figures come from outlines, or else are taken then, so that none is built twice. */
function lazily<S>(given: LazyList<S>, figuresOf: (solution: S) => Figures): { solutions: S[]; figures: Figures[] } {
  const outline = given.shortcuts?.outline;
  if (outline) return { solutions: given, figures: lazyList(given.length, (at) => figuresOf(outline(at) as S)) };
  const known: Figures[] = [];
  const solution = (at: number): S => {
    const built = given[at];
    known[at] ??= figuresOf(built);
    return built;
  };
  const figures = lazyList(given.length, (at) => known[at] ?? figuresOf(given[at]));
  return { solutions: lazyList(given.length, solution), figures };
}

/** Does an action, and adds the figures of each solution. A summary keeps them, unless the solutions are too large to build. */
export function answerWithFigures<S>(
  action: ActionName,
  question: Question<S>,
  figures?: (solution: S) => Figures,
): Results<S>[ActionName] {
  const { options } = question;
  if (!figures || !["diverse", "disjoint", "best"].includes(action)) return answerWithin(action, question);
  try {
    const whole = options.summary ? { ...options, summary: false, lazy: true } : options;
    const {
      solutions = [],
      notes,
      ...rest
    } = answerWithin(action, { ...question, options: whole }) as Results<S>["diverse"];
    if (options.summary) return { ...rest, figures: [...lazily(solutions, figures).figures], notes };
    return {
      ...rest,
      ...(options.lazy ? lazily(solutions, figures) : { solutions, figures: solutions.map(figures) }),
      notes,
    };
  } catch (error) {
    if (!options.summary || !(error instanceof LimitError)) throw error;
    const result = answerWithin(action, question);
    return Object.assign(result, { notes: joinNotes(result.notes, LEFT_OUT) });
  }
}
