// A page from a file shares no memory with its worker, so it can stop a search only by ending the worker. A long search
// therefore runs in rounds of growing effort. Each is a job of its own, which the command can repeat.
import { CancelledError } from "@div/core";
import { type Job, type Outcome, optionsOf } from "@div/runner";
import { jobFor } from "../work/job.js";

export type Run = (job: Job, signal?: { readonly aborted: boolean }) => Promise<Outcome>;

export interface Round {
  readonly job: Job;
  readonly outcome: Outcome;
  readonly effort?: number;
  readonly isInterim: boolean;
}

/** A search that ends within this needs no rounds. */
const PATIENCE_MILLISECONDS = 2000;
/** The first round's effort. Each later one has five times the last, so that the early ones add a quarter to the time. */
const FIRST_EFFORT = 0.04;
const GROWTH = 5;

function isSearch({ options }: Job): boolean {
  return options.within !== undefined || options.measure === "min";
}

/** The efforts of the rounds before the whole search. With ties, even the best matching takes a search, so there is no round of 0. */
function effortsOf({ action, problem, options }: Job): number[] {
  const efforts = action === "diverse" && problem !== "matchings" && !options.unlike ? [0] : [];
  for (let effort = FIRST_EFFORT; effort < Number(options.effort ?? 1); effort *= GROWTH) efforts.push(effort);
  return efforts;
}

/** A job with less effort than it asks for. With none at all, it gives only the best solution, which takes no search. */
function lessened(job: Job, effort: number): Job {
  if (effort > 0) return { ...job, options: { ...job.options, effort } };
  const options = { ...job.options, within: undefined, effort: undefined };
  return jobFor({ ...job, action: "best" }, optionsOf(job.problem), options);
}

/** One round. A proof leaves nothing to search for, but a trade-off has no proof. */
export async function roundOf(whole: Job, effort: number, run: Run): Promise<Round> {
  const job = lessened(whole, effort);
  const outcome = await run(job);
  const isProved = effort > 0 && Reflect.get(outcome.result, "optimal") === true && !whole.options.tradeoff;
  return { job, outcome, effort, isInterim: !isProved };
}

async function within(milliseconds: number, job: Job, run: Run): Promise<Outcome | undefined> {
  const deadline = Date.now() + milliseconds;
  try {
    return await run(job, {
      get aborted(): boolean {
        return Date.now() >= deadline;
      },
    });
  } catch (error) {
    if (error instanceof CancelledError) return undefined;
    throw error;
  }
}

/** Answers a job, and shows the best so far after each round of a long search. */
export async function inRounds(
  job: Job,
  run: Run,
  show: (round: Round) => Promise<void>,
  patience = PATIENCE_MILLISECONDS,
): Promise<Round> {
  const quick = await within(isSearch(job) ? patience : Infinity, job, run);
  if (quick) return { job, outcome: quick, isInterim: false };
  for (const effort of effortsOf(job)) {
    // A short search may find nothing that meets the demands, or be refused, where the whole one is not.
    const round = await roundOf(job, effort, run).catch(() => undefined);
    if (round && !round.isInterim) return round;
    if (round) await show(round);
  }
  return { job, outcome: await run(job), isInterim: false };
}
