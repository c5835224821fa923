import { type Figures, joinNotes, type LazyList, LimitError, lazyList, note } from "@div/core";
import type { ActionOptions, Results } from "./space.js";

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
export function withFigures<S>(
  solve: (options: ActionOptions) => Results<S>["diverse"],
  options: ActionOptions,
  figuresOf: (solution: S) => Figures,
): Results<S>["diverse"] {
  try {
    const {
      solutions = [],
      notes,
      ...rest
    } = solve(options.summary ? { ...options, summary: false, lazy: true } : options);
    if (options.summary) return { ...rest, figures: [...lazily(solutions, figuresOf).figures], notes };
    const both = options.lazy ? lazily(solutions, figuresOf) : { solutions, figures: solutions.map(figuresOf) };
    return { ...rest, ...both, notes };
  } catch (error) {
    if (!options.summary || !(error instanceof LimitError)) throw error;
    const result = solve(options);
    return { ...result, notes: joinNotes(result.notes, LEFT_OUT) };
  }
}
