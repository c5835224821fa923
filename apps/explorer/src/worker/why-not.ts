// What it would cost to decide one element the other way, or why that cannot be.
import { few, InfeasibleError, rough, type SolutionSheet, wordsOf } from "@div/core";
import { describe, elementName, type Job, moveClauses, type Outcome, optionsOf } from "@div/runner";
import type { Chosen, Verdict } from "../protocol.js";
import { mentionsIn, sentenceOf } from "../words/failures.js";
import { asField } from "../words/options.js";
import { costWords } from "../words/problems.js";
import { type Demand, solutionsOf } from "../work/edits.js";
import { jobFor } from "../work/job.js";
import { listOf } from "../work/work.js";
import type { Run } from "./rounds.js";

/** The solver names a tolerance that is enough, except for a required edge of a cut. That gets these in turn. */
const WIDER_FOR_CUTS = ["25%", "100%"];
const MOST_NAMED = 8;

/** The best solution under a demand at the tolerance that it took, or why there is none. */
type Trial = { readonly outcome: Outcome; readonly within?: string | number } | { readonly refusal: InfeasibleError };

function withOptions(job: Job, options: Job["options"]): Job {
  return jobFor({ ...job, action: "best" }, optionsOf(job.problem), { ...job.options, ...options });
}

/** The job with a demand about an element in the place of any that it had. */
function demanding(job: Job, element: string, demand?: Demand): Job {
  const [require, forbid] = (["require", "forbid"] as const).map((name) => [
    ...listOf(job.options[name]).filter((one) => one !== element),
    ...(name === demand ? [element] : []),
  ]);
  return withOptions(job, { require, forbid });
}

async function widening(job: Job, run: Run): Promise<Trial> {
  const wider = job.problem === "cuts" ? [...WIDER_FOR_CUTS] : [];
  const tried = new Set<string | number | undefined>();
  for (let within: string | number | undefined; ; ) {
    tried.add(within);
    try {
      return { outcome: await run(within === undefined ? job : withOptions(job, { within })), within };
    } catch (error) {
      if (!(error instanceof InfeasibleError)) throw error;
      const hint = mentionsIn(error.phrase)
        .flat()
        .find(({ option, value }) => option === "within" && value !== undefined);
      within = hint ? Number(hint.value) || String(hint.value) : wider.shift();
      if (tried.has(within)) return { refusal: error };
    }
  }
}

function changesOf({ moves, removed = [], added = [] }: Chosen, sheet: SolutionSheet): string[] {
  if (moves) return moveClauses(moves, sheet).join("\n").replaceAll(",\n", ", ").split("\n").filter(Boolean);
  const named = (title: string, elements: string[]): string[] => {
    const names = elements.map((element, at) => (at < MOST_NAMED ? elementName(sheet, element) : ""));
    return elements.length > 0 ? [`${title}: ${few(names, MOST_NAMED)}.`] : [];
  };
  return [...named("In", added), ...named("Out", removed)];
}

function costOf({ problem, result }: Outcome): string {
  const { givesUp, best = 0, by, optimal } = result as Chosen;
  if (givesUp === undefined) return "";
  if (givesUp === 0) return ", and it is as good as the best";
  const share = best === 0 ? "" : ` (${rough(Number(((100 * givesUp) / Math.abs(best)).toPrecision(2)))}%)`;
  const amount = `${optimal ? "" : "at most "}${rough(givesUp)}${share}`;
  return `, but ${costWords(problem, by)} would be ${amount} worse than the best`;
}

/** The tolerance that a trial took. For a cut, that is far less than the one that was tried. */
function neededFor({ outcome, within }: Extract<Trial, { outcome: Outcome }>): Verdict["within"] {
  const { givesUp = 0, best = 0 } = outcome.result as Chosen;
  return WIDER_FOR_CUTS.includes(String(within)) && best > 0 ? `${Math.ceil((100 * givesUp) / best)}%` : within;
}

/** Asks what it takes to have an element, or to do without it if the best solution has it already. */
export async function whyNot(job: Job, element: string, run: Run): Promise<Verdict> {
  const free = demanding(job, element);
  const base = await run(free);
  const having = await widening(demanding(job, element, "require"), run);
  const isHeld =
    "outcome" in having && JSON.stringify(solutionsOf(having.outcome)) === JSON.stringify(solutionsOf(base));
  const demand = isHeld ? "forbid" : "require";
  const trial = isHeld ? await widening(demanding(job, element, demand), run) : having;

  const sheet = describe(job.problem).sheet(base.result, base.instance);
  const hasOthers = [free.options.require, free.options.forbid].flatMap(listOf).length > 0;
  const wish = `${isHeld ? "Doing without" : "Having"} ${elementName(sheet, element)}`;
  const subject = hasOthers ? `${wish}, with all else that you keep and rule out,` : wish;
  if ("refusal" in trial) {
    const reason = sentenceOf(wordsOf(trial.refusal.phrase, asField(job.problem, optionsOf(job.problem))));
    const isCostly = job.problem === "cuts" && /budget/.test(reason);
    const sentence = isCostly
      ? `${subject} is not possible in any cut of up to twice the best capacity.`
      : `${subject} is not possible. ${reason}`;
    return { element, demand, sentence, changes: [], isPossible: false };
  }
  const changes = changesOf(trial.outcome.result as Chosen, sheet);
  const sentence = `${subject} is possible${costOf(trial.outcome)}.`;
  return { element, demand, sentence, changes, isPossible: true, within: neededFor(trial) };
}
