import {
  ACTION_TABLE,
  ACTIONS,
  type ActionName,
  appliesTo,
  didYouMean,
  InputError,
  quote,
  servesNothing,
} from "@div/core";
import {
  checkFiles,
  optionsOf,
  type PictureChoice,
  PROBLEMS,
  type ProblemName,
  type Settings,
  spell,
} from "@div/runner";
import { FLAGS, type Flag, OWN_OPTIONS } from "./flags.js";
import { flagValue } from "./values.js";
import { splitWords, type Use, type Words } from "./words.js";

/** The flags that the command acts on itself. */
interface OwnOptions extends PictureChoice {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly output?: string;
  readonly result?: string;
  readonly each?: string;
  readonly threads?: number;
  readonly queue?: string;
  readonly resume?: boolean;
  readonly quiet?: boolean;
}

/** A request to answer the rows of other commands' sweeps. */
export interface WorkerRequest extends Pick<OwnOptions, "queue" | "threads"> {
  readonly kind: "worker";
}

/** A request to write the explorer, with the rest of the command line. */
interface AppRequest extends Words {
  readonly kind: "app";
}

/** A job whose flags all apply and agree. */
export interface Command extends OwnOptions {
  readonly kind: "job";
  readonly action: ActionName;
  readonly problem: ProblemName;
  readonly files: readonly string[];
  /** The options that name a file, each with its path. */
  readonly attachments: readonly (readonly [option: string, path: string])[];
  readonly options: Settings;
}

/** A request to say how files are read. */
export interface InspectRequest extends Omit<Command, "kind" | "action" | "problem"> {
  readonly kind: "inspect";
  readonly problem?: ProblemName;
}

/** A request for help, as narrow as the words given. */
export interface HelpRequest {
  readonly kind: "help";
  readonly action?: ActionName;
  readonly problem?: ProblemName;
  readonly worker?: boolean;
  readonly inspect?: boolean;
  readonly app?: boolean;
}

export const USAGE = "div ACTION PROBLEM FILE... [flags]";
export const INSPECT_USAGE = "div inspect [PROBLEM] FILE... [flags]";

function expectWord<T extends string>(word: string | undefined, known: readonly T[], what: string): T {
  if (known.includes(word as T)) return word as T;
  const choices = `; the ${what}s are ${known.join(", ")}`;
  if (word === undefined) throw new InputError(`no ${what} given${choices} (usage: ${USAGE})`);
  throw new InputError(`unknown ${what} ${quote(word)}${didYouMean(word, known) || choices}`);
}

function helpRequest(words: readonly string[]): HelpRequest {
  if (words[0] === "worker") return { kind: "help", worker: true };
  if (words[0] === "inspect")
    return { kind: "help", inspect: true, problem: PROBLEMS.find((name) => name === words[1]) };
  if (words[0] === "app") return { kind: "help", app: true };
  const problem = PROBLEMS.find((name) => name === words[0]);
  if (problem) return { kind: "help", problem, action: ACTIONS.find((name) => name === words[1]) };
  return {
    kind: "help",
    action: words.length > 0 ? expectWord(words[0], ACTIONS, "action") : undefined,
    problem: words.length > 1 ? expectWord(words[1], PROBLEMS, "problem") : undefined,
  };
}

/** The flag of a name. Throws if it does not apply. */
export function flagFor(name: string, action: ActionName | undefined, problem: ProblemName): Flag {
  const named = FLAGS.filter((flag) => flag.name === name);
  const flag = named.find(({ problems }) => problems.includes(problem));
  if (flag && (flag.harmless || appliesTo(flag, action))) return flag;
  const elsewhere = flag?.actions ?? named.flatMap(({ problems }) => problems);
  throw new InputError(`${spell(name)} does not apply to ${flag ? action : problem}, only to ${elsewhere.join(", ")}`);
}

function valuesOf(uses: readonly Use[], action: ActionName | undefined, problem: ProblemName): OwnOptions & Settings {
  const flags = [...new Set(uses.map(({ name }) => name))].map((name) => flagFor(name, action, problem));
  const values = flags.map((flag) => {
    const rival = flags.find((other) => other !== flag && (other.key === flag.key || other.key === flag.excludes));
    if (rival) throw new InputError(`${spell(flag.name)} and ${spell(rival.name)} cannot be used together`);
    const texts = uses.filter(({ name }) => name === flag.name).map(({ text }) => text ?? "");
    return [flag.key, flagValue(flag, [...new Set(texts)])];
  });
  return Object.fromEntries(values);
}

function checkSweep(action: ActionName, values: OwnOptions): void {
  const { each, threads, queue, resume, output } = values;
  const idle = (["threads", "queue", "resume"] as const).find((name) => values[name] !== undefined);
  if (each === undefined && idle) throw new InputError(`--${idle} applies only with --each TABLE`);
  if (each !== undefined && ACTION_TABLE[action].gives === "stream")
    throw new InputError(`--each applies to every action but ${action}`);
  if (threads && queue) throw new InputError("with --queue the workers do the work, so give --threads to div worker");
  if (resume && output === undefined) throw new InputError("--resume needs the --output FILE of the interrupted run");
}

/** Why an option has no effect without another, if there is such a one. A saved result may bring the other to `check`. */
export function idleOption(action: ActionName, problem: ProblemName, options: Settings): string | undefined {
  const specs = optionsOf(problem);
  const idle = Object.keys(options).find((name) => action !== "check" && servesNothing(specs[name], action, options));
  return idle && `${spell(idle)} applies to ${action} only with ${spell(specs[idle].serves?.[0] ?? "")}`;
}

/** The command's own options, the job's, and those of them that name a file. */
function partsOf(
  values: OwnOptions & Settings,
  problem: ProblemName,
  files: readonly string[],
): Omit<Command, "kind" | "action" | "problem"> {
  const isOwn = ([key]: [string, unknown]): boolean => key in OWN_OPTIONS;
  const own: OwnOptions = Object.fromEntries(Object.entries(values).filter(isOwn));
  const options: Settings = Object.fromEntries(Object.entries(values).filter((entry) => !isOwn(entry)));
  const specs = optionsOf(problem);
  const attachments = Object.entries(options).filter(
    ([name, value]) => specs[name].type === "file" && value !== specs[name].word,
  ) as [string, string][];
  const parts = { files, attachments, options, ...own };
  if (inputsOf(parts).filter((file) => file === "-").length > 1)
    throw new InputError("standard input (-) can stand for only one file");
  return parts;
}

function job([first, second, ...files]: readonly string[], uses: readonly Use[]): Command {
  if (PROBLEMS.some((name) => name === first)) {
    const action = ACTIONS.find((name) => name === second) ?? "diverse";
    throw new InputError(`the action comes first, as in div ${action} ${first} FILE`);
  }
  const action = expectWord(first, ACTIONS, "action");
  const problem = expectWord(second, PROBLEMS, "problem");
  const values = valuesOf(uses, action, problem);
  const parts = partsOf(values, problem, files);
  const { result, each, options } = parts;
  checkSweep(action, values);
  // The rows of a sweep may bring the files, the saved result, and the option that another serves.
  const isWhole = each === undefined;
  if (isWhole && files.length === 0) throw new InputError(`no file given; use - for standard input (usage: ${USAGE})`);
  checkFiles(problem, files);
  if (isWhole && ACTION_TABLE[action].options.includes("result") && result === undefined)
    throw new InputError(`${action} needs --result FILE`);
  const idle = isWhole ? idleOption(action, problem, options) : undefined;
  if (idle) throw new InputError(idle);
  return { kind: "job", action, problem, ...parts };
}

/** It takes the flags of any action, so that a command can be inspected by changing its first word. */
function inspection(words: readonly string[], uses: readonly Use[]): InspectRequest {
  const problem = PROBLEMS.find((name) => name === words[0]);
  const files = words.slice(problem ? 1 : 0);
  if (files.length === 0) throw new InputError(`no file given; use - for standard input (usage: ${INSPECT_USAGE})`);
  const hasAll = (one: ProblemName): boolean =>
    uses.every(({ name }) => FLAGS.some((flag) => flag.name === name && flag.problems.includes(one)));
  // Problems may share a flag and differ in its values, as they do for --layout.
  const possible = problem ? [problem] : PROBLEMS.filter(hasAll);
  const takesValues = (one: ProblemName): boolean =>
    uses.every(({ name, text = "" }) => {
      const { type } = flagFor(name, undefined, one);
      return typeof type === "string" || type.includes(text);
    });
  const typed = possible.find(takesValues) ?? possible[0] ?? PROBLEMS[0];
  const values = valuesOf(uses, undefined, typed);
  const idle = Object.keys(values).find((name) => name in OWN_OPTIONS && !["json", "output", "quiet"].includes(name));
  if (idle) throw new InputError(`${spell(idle)} does not apply to inspect`);
  return { kind: "inspect", problem, ...partsOf(values, typed, files) };
}

function worker(words: readonly string[], uses: readonly Use[]): WorkerRequest {
  if (words.length > 0 || uses.some(({ name }) => name !== "queue" && name !== "threads")) {
    throw new InputError("div worker takes only --queue URL and --threads N");
  }
  const { queue, threads } = valuesOf(uses, ACTIONS[0], PROBLEMS[0]);
  return { kind: "worker", queue, threads };
}

/** The paths of all the files that a command reads. */
export function inputsOf({
  files,
  result,
  each,
  attachments,
}: Pick<Command, "files" | "result" | "each" | "attachments">): string[] {
  return files.concat(
    result ?? [],
    each ?? [],
    attachments.map(([, path]) => path),
  );
}

/** What the arguments ask for. Throws an {@link InputError} for bad usage, before any file is opened. */
export function parseCommand(
  args: readonly string[],
): Command | InspectRequest | HelpRequest | WorkerRequest | AppRequest | { readonly kind: "version" } {
  const { positionals, uses } = splitWords(args);
  if (positionals[0] === "help") return helpRequest(positionals.slice(1));
  if (args.length === 0 || uses.some(({ name }) => name === "help")) return helpRequest(positionals);
  if (uses.some(({ name }) => name === "version")) return { kind: "version" };
  if (positionals[0] === "worker") return worker(positionals.slice(1), uses);
  if (positionals[0] === "inspect") return inspection(positionals.slice(1), uses);
  if (positionals[0] === "app") return { kind: "app", positionals: positionals.slice(1), uses };
  return job(positionals, uses);
}
