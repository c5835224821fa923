import { type ActionName, type Figures, joinNotes, LimitError, note } from "@div/core";
import { answerWithin } from "./tolerance.js";
import type { Question, Results } from "./types.js";

const LEFT_OUT = note("figures-left-out", "The solutions are too large to give the figures of each.");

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
    return { ...rest, figures: solutions.map(figures), ...(!options.summary && { solutions }), notes };
  } catch (error) {
    if (!options.summary || !(error instanceof LimitError)) throw error;
    const result = answerWithin(action, question);
    return Object.assign(result, { notes: joinNotes(result.notes, LEFT_OUT) });
  }
}
