import { describe, type Explanation, type Results } from "@div/catalogue";
import { DivError, InputError, option, type RunOptions, say } from "@div/core";
import { type ReportFormat, type ReportOptions, renderReport, type Subject } from "@div/report";
import { csvPieces } from "./csv.js";
import { solve } from "./run.js";
import type { Outcome } from "./types.js";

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

/** The outcome as one picture, or as an HTML report with the curve and the explanation where those are cheap. */
export async function drawPicture(outcome: Outcome, format: ReportFormat, choice: ReportOptions): Promise<string> {
  const { problem, action, instance } = outcome;
  const report = format === "html";
  const extras = report && takesExtras(outcome);
  const subject = {
    problem,
    action,
    [describe(problem).instanceKey ?? "instance"]: instance,
    result: extras ? await withCurve(outcome) : outcome.result,
    explanation: extras || choice.picture === "poset" ? await explanationFor(outcome, !report) : undefined,
  };
  return renderReport(subject as Subject, format, { ...choice, csv: () => [...csvPieces(outcome)].join("") });
}
