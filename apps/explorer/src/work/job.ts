// The job that some work asks for.
import { appliesTo, type OptionSpec, servesNothing } from "@div/core";
import type { Job, Outcome, Settings } from "@div/runner";
import type { Reading } from "../protocol.js";
import type { Work } from "./work.js";

/** A tolerance at which a repair is hardly ever held back by its cost. */
const ANY_COST = "100%";

/** Whether a value is of use to an option. It may be left from when the files looked like another problem. */
function suits(spec: OptionSpec | undefined, value: unknown): boolean {
  return spec !== undefined && (typeof spec.type === "string" || spec.type.includes(String(value)));
}

/** Whether a tolerance means anything. Only a total has one, and not the order of first choices, second ones and so on. */
export function takesTolerance({ options }: Work, { problem, specs }: Reading): boolean {
  return "within" in specs && !(problem === "assignments" && ["greedy", "generous"].includes(String(options.by)));
}

/** The options as they hold: those that the reading began with, and over them the person's own. */
export function settingsOf(work: Work, reading: Reading): Settings {
  const { specs } = reading;
  const own = Object.entries(work.options).filter(([name, value]) => suits(specs[name], value));
  const isOverruled = (name: string): boolean => own.some(([other]) => specs[name]?.excludes === other);
  const given = Object.entries({ ...reading.start, ...reading.job.options }).filter(([name]) => !isOverruled(name));
  const all: Record<string, Settings[string]> = Object.fromEntries([...given, ...own]);
  if (!takesTolerance(work, reading)) Object.assign(all, { within: undefined, tradeoff: undefined });
  return all;
}

/** Alternatives, or at the decision the solution that is closest to the chosen one. Nothing if the files were not read. */
export function jobOf(work: Work, reading: Reading): Job | undefined {
  const { problem, failure, specs } = reading;
  if (!problem || failure) return undefined;
  const settings = settingsOf(work, reading);
  const { sources } = reading.job;
  const decision = work.step === "decision" ? work.decision : undefined;
  if (!decision) return jobFor({ action: "diverse", problem, sources }, specs, { ...settings, unlike: work.seen });
  // Without a tolerance, any stable matching is allowed, but of the other problems only the best solutions.
  const unbounded = problem === "matchings" || settings.within === undefined ? undefined : ANY_COST;
  const within = decision.isBounded ? settings.within : unbounded;
  return jobFor({ action: "best", problem, sources }, specs, { ...settings, within, like: decision.file });
}

/** Whether an outcome is that of the decision, and not of the alternatives. */
export function isDecided({ options }: Outcome): boolean {
  return options.like !== undefined;
}

/** A job with those of some options that apply to it, as the command would accept them. */
export function jobFor(job: Omit<Job, "options">, specs: Reading["specs"], options: Settings): Job {
  const applies = ([name, value]: [string, Settings[string]]): boolean =>
    value !== undefined &&
    name in specs &&
    !(value === false && specs[name].type === "switch") &&
    appliesTo(specs[name], job.action) &&
    !servesNothing(specs[name], job.action, options);
  return { ...job, options: Object.fromEntries(Object.entries(options).filter(applies)) };
}
