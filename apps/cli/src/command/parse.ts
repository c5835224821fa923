import { ACTIONS, type ActionName, appliesTo, didYouMean, InputError, quote, servesNothing } from "@div/core";
import { checkFiles, optionsOf, type PictureChoice, PROBLEMS, type ProblemName, type Settings } from "@div/runner";
import { FLAGS, type Flag, spell } from "./flags.js";
import { flagValue } from "./values.js";
import { splitWords, type Use } from "./words.js";

/** The flags that the command acts on itself. */
interface OwnOptions extends PictureChoice {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly output?: string;
  readonly result?: string;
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

/** A request for help, as narrow as the words given. */
export interface HelpRequest {
  readonly kind: "help";
  readonly action?: ActionName;
  readonly problem?: ProblemName;
}

const USAGE = "div ACTION PROBLEM FILE... [flags]";

function expectWord<T extends string>(word: string | undefined, known: readonly T[], what: string): T {
  if (known.includes(word as T)) return word as T;
  const choices = `; the ${what}s are ${known.join(", ")}`;
  if (word === undefined) throw new InputError(`no ${what} given${choices} (usage: ${USAGE})`);
  throw new InputError(`unknown ${what} ${quote(word)}${didYouMean(word, known) || choices}`);
}

function helpRequest(words: readonly string[]): HelpRequest {
  const problem = PROBLEMS.find((name) => name === words[0]);
  if (problem) return { kind: "help", problem, action: ACTIONS.find((name) => name === words[1]) };
  return {
    kind: "help",
    action: words.length > 0 ? expectWord(words[0], ACTIONS, "action") : undefined,
    problem: words.length > 1 ? expectWord(words[1], PROBLEMS, "problem") : undefined,
  };
}

function flagFor(name: string, action: ActionName, problem: ProblemName): Flag {
  const named = FLAGS.filter((flag) => flag.name === name);
  const flag = named.find(({ problems }) => problems.includes(problem));
  if (flag && (flag.harmless || appliesTo(flag, action))) return flag;
  const elsewhere = flag?.actions ?? named.flatMap(({ problems }) => problems);
  throw new InputError(`${spell(name)} does not apply to ${flag ? action : problem}, only to ${elsewhere.join(", ")}`);
}

function valuesOf(uses: readonly Use[], action: ActionName, problem: ProblemName): OwnOptions & Settings {
  const flags = [...new Set(uses.map(({ name }) => name))].map((name) => flagFor(name, action, problem));
  const values = flags.map((flag) => {
    const rival = flags.find((other) => other !== flag && (other.key === flag.key || other.key === flag.excludes));
    if (rival) throw new InputError(`${spell(flag.name)} and ${spell(rival.name)} cannot be used together`);
    const texts = uses.filter(({ name }) => name === flag.name).map(({ text }) => text ?? "");
    return [flag.key, flagValue(flag, [...new Set(texts)])];
  });
  return Object.fromEntries(values);
}

function job([first, second, ...files]: readonly string[], uses: readonly Use[]): Command {
  if (PROBLEMS.some((name) => name === first)) {
    const action = ACTIONS.find((name) => name === second) ?? "diverse";
    throw new InputError(`the action comes first, as in div ${action} ${first} FILE`);
  }
  const action = expectWord(first, ACTIONS, "action");
  const problem = expectWord(second, PROBLEMS, "problem");
  const { json, csv, output, picture, result, ...options } = valuesOf(uses, action, problem);
  if (files.length === 0) throw new InputError(`no file given; use - for standard input (usage: ${USAGE})`);
  checkFiles(problem, files);
  if (action === "check" && result === undefined) throw new InputError("check needs --result FILE");
  const specs = optionsOf(problem);
  // A saved result may bring the option that another serves.
  const idle = Object.keys(options).find((name) => action !== "check" && servesNothing(specs[name], action, options));
  if (idle)
    throw new InputError(`${spell(idle)} applies to ${action} only with ${spell(specs[idle].serves?.[0] ?? "")}`);
  const attachments = Object.entries(options).filter(([name]) => specs[name].type === "file") as [string, string][];
  if ([...files, result, ...attachments.map(([, path]) => path)].filter((file) => file === "-").length > 1) {
    throw new InputError("standard input (-) can stand for only one file");
  }
  return { kind: "job", action, problem, files, json, csv, output, picture, result, attachments, options };
}

/** What the arguments ask for. Throws an {@link InputError} for bad usage, before any file is opened. */
export function parseCommand(args: readonly string[]): Command | HelpRequest | { readonly kind: "version" } {
  const { positionals, uses } = splitWords(args);
  if (positionals[0] === "help") return helpRequest(positionals.slice(1));
  if (args.length === 0 || uses.some(({ name }) => name === "help")) return helpRequest(positionals);
  if (uses.some(({ name }) => name === "version")) return { kind: "version" };
  return job(positionals, uses);
}
