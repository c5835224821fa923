import { describe, type Explanation, type Matching, type Results } from "@div/catalogue";
import { DivError, InputError, option, type RunOptions, say } from "@div/core";
import { type ReportFormat, type ReportOptions, renderReport, type Subject, type View, viewOf } from "@div/report";
import { csvPieces } from "./csv.js";
import { solve } from "./run.js";
import type { Outcome } from "./types.js";

export { networkOf } from "@div/report";

/** A report gets its extras if the answer took at most this long. Each may take twice that, so the wait stays at seconds. */
const CHEAP_MILLISECONDS = 1500;

/** What `work` returns, unless it is slow or not possible for this instance. */
async function ifCheap<T>({ milliseconds }: Outcome, work: (run: RunOptions) => Promise<T>): Promise<T | undefined> {
  if (milliseconds > CHEAP_MILLISECONDS) return undefined;
  const deadline = Date.now() + 2 * CHEAP_MILLISECONDS;
  const signal = {
    get aborted(): boolean {
      return Date.now() > deadline;
    },
  };
  try {
    return await work({ signal });
  } catch (error) {
    if (error instanceof DivError) return undefined;
    throw error;
  }
}

/** Whether the curve and the poset belong with an outcome. They are about the exact optima, with no regard to saved solutions. */
function takesExtras({ options: { within, like, unlike, measure } }: Outcome): boolean {
  return [within, like, unlike].every((value) => value === undefined) && measure !== "min";
}

async function withCurve(outcome: Outcome): Promise<object> {
  if (outcome.action !== "diverse" || outcome.result.curve || !outcome.result.optimal) return outcome.result;
  const options = { ...outcome.options, curve: true, tradeoff: false, summary: true };
  const again = await ifCheap(outcome, (run) => solve<Results<unknown>["diverse"]>({ ...outcome, options }, run));
  return { ...outcome.result, curve: again?.curve };
}

async function explanationFor(outcome: Outcome, needed: boolean): Promise<Explanation | undefined> {
  if (outcome.action === "explain") return outcome.result as Explanation;
  if (outcome.options.within !== undefined) {
    throw new InputError(say`the poset holds only the best solutions, so it cannot be drawn with ${option("within")}`);
  }
  const options = { ...outcome.options, like: undefined, unlike: undefined, measure: undefined };
  const explain = (run: RunOptions): Promise<Explanation> => solve({ ...outcome, options, action: "explain" }, run);
  if (!describe(outcome.problem).severalLattices?.(outcome.result)) {
    return needed ? explain({}) : ifCheap(outcome, explain);
  }
  if (!needed) return undefined;
  throw new InputError(say`a picture of the poset needs one way of breaking ties: add ${option("ties", "order")}`);
}

function subjectOf({ problem, action, instance }: Outcome, result: object, explanation?: Explanation): Subject {
  return { problem, action, [describe(problem).instanceKey ?? "instance"]: instance, result, explanation } as Subject;
}

/** The solutions as CSV for a report, which gets passed around. It leaves out how the right side ranks each agent. */
function publicCsv(outcome: Outcome): string {
  const { solutions } = outcome.result as { solutions?: Matching[] };
  const unranked = (one: Matching): Matching => ({ ...one, ranks: { left: one.ranks.left, right: [] } });
  const result = outcome.problem === "matchings" ? { solutions: solutions?.map(unranked) } : outcome.result;
  return [...csvPieces({ ...outcome, result } as Outcome)].join("");
}

/** The outcome as one picture, or as an HTML report with the curve and the explanation where those are cheap. */
export async function drawPicture(outcome: Outcome, format: ReportFormat, choice: ReportOptions): Promise<string> {
  const { files, kept } = outcome;
  const report = format === "html";
  const extras = report && takesExtras(outcome);
  const result = extras ? await withCurve(outcome) : outcome.result;
  const explanation = extras || choice.picture === "poset" ? await explanationFor(outcome, !report) : undefined;
  const options = { ...choice, files, kept, csv: () => publicCsv(outcome) };
  return renderReport(subjectOf(outcome, result, explanation), format, options);
}

/** The outcome as the views take it. It solves nothing more, and lists the items that are left out, to ask about. */
export function viewOutcome(outcome: Outcome): Promise<View> {
  return viewOf(subjectOf(outcome, outcome.result), { files: outcome.files, kept: outcome.kept, leftOut: true });
}
