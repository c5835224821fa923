import { expectList, figure, InputError, joinNotes, LIMITS, note, notesOf } from "@div/core";
import { diversityOf, overlapOf, type ScoredElement } from "./measures/describe.js";
import { resolveDiverseOptions } from "./measures/resolve.js";
import type { CheckOptions, CheckResult, DiverseResult, Verdict } from "./results.js";

/** What a problem must supply for its solutions to be checked. */
export interface Judge<S> {
  /** Why the solution breaks the problem's definition, or nothing if it does not. */
  fault(solution: S): string | undefined;
  /** What is odd about a solution that has no fault. */
  remark?(solution: S): string | undefined;
  /** The elements of a solution that has no fault. */
  elements(solution: S): ScoredElement[];
  /** The best that k solutions can do. */
  best(k: number): Pick<DiverseResult<unknown>, "diversity" | "optimal" | "upperBound" | "lowerBound" | "notes">;
}

/** Notes on how a fresh result came out say nothing about a saved one. */
const ABOUT_THE_SEARCH = ["unique", "repeats", "extremes"];

const TOO_MANY = note("optimum-left-out", `The optimum is not sought for more than ${figure(LIMITS.k)} solutions.`);

/** Tests each solution from the problem's definition, and sets their diversity beside the optimum. */
export function judgeSolutions<S>(solutions: readonly S[], judge: Judge<S>, options: CheckOptions = {}): CheckResult {
  const k = expectList(solutions, "solutions").length;
  if (k === 0) throw new InputError("there are no solutions to check", { path: "solutions" });
  const chosen = resolveDiverseOptions({ ...options, k: 1 });
  const measure = chosen.isMin ? "min" : chosen.measure;
  if (typeof measure !== "string")
    throw new InputError("a check takes only the built-in measures", { path: "measure" });

  const verdicts = solutions.map((solution): Verdict => {
    const reason = judge.fault(solution);
    return reason === undefined ? { feasible: true } : { feasible: false, reason };
  });
  const feasible = verdicts.every((verdict) => verdict.feasible);
  const scored = feasible ? solutions.map((solution) => judge.elements(solution)) : undefined;
  const diversity = scored && diversityOf(scored, measure);
  const best: ReturnType<typeof judge.best> =
    k <= LIMITS.k ? judge.best(k) : { diversity: 0, optimal: false, notes: joinNotes(TOO_MANY) };
  const odd = solutions.findIndex((solution, at) => verdicts[at].feasible && judge.remark?.(solution));
  const notes = joinNotes(
    odd >= 0 && note("remark", `Solution ${figure(odd + 1)} ${judge.remark?.(solutions[odd])}.`),
    notesOf(best.notes).filter(({ code }) => !ABOUT_THE_SEARCH.includes(code)),
  );
  const judged = { feasible, verdicts, k, measure, ...(diversity === undefined ? {} : { diversity }) };
  if (best.lowerBound !== undefined) {
    const overlap = scored && overlapOf(scored, measure);
    const optimal = overlap !== undefined && overlap <= best.lowerBound;
    return { ...judged, ...(scored && { overlap }), lowerBound: best.lowerBound, optimal, notes };
  }
  const bound = best.optimal ? best.diversity : best.upperBound;
  // Square roots are added in another order here, so their last digits may differ.
  const slack = measure === "spread" ? 1e-12 : 0;
  return {
    ...judged,
    ...(best.optimal ? { optimum: bound } : { upperBound: bound }),
    optimal: diversity !== undefined && bound !== undefined && diversity >= bound * (1 - slack),
    notes,
  };
}
