import { ACTION_TABLE, ACTIONS, type ActionName, appliesTo, capitalized } from "@div/core";
import { describe, INPUTS, PROBLEMS, type ProblemName, spell } from "@div/runner";
import { prose } from "../text/layout.js";
import { FLAGS, type Flag, GROUPS, placeholderOf, SHORT_NAMES } from "./flags.js";
import { type HelpRequest, INSPECT_USAGE, USAGE } from "./parse.js";

const EXITS =
  "Exit codes: 0 done, 1 check found an infeasible solution, 2 bad usage or input, 3 no solution exists, " +
  "4 a limit was passed, 70 a fault in div.";
const WORKER_USAGE = "div worker --queue URL [--threads N]";
const APP_USAGE = "div app --output FILE.html";
const APP = "Writes the explorer: one page that works offline, and leads from dropped files to a decision.";
const WORKER = "Answers the rows of sweeps that are started with --each TABLE --queue URL, until it is interrupted.";
const INSPECT =
  "Says what the files look like, the role of each file and column, their sizes and first rows, and the command that solves " +
  "them. --json gives that as data, and --output FILE.json writes the instance in div's own JSON.";
const ABOUT = "Finds several really different optimal answers. To learn what your files are, start with inspect.";
const MORE = "For the input and the flags: div ACTION PROBLEM --help";
const FLAG_COLUMN = 26;
const MENU_COLUMN = 15;
/** A flag that starts with `no-` shares the entry of its opposite. */
const WORDED = FLAGS.filter(({ name }) => !name.startsWith("no-"));

function entry(term: string, text: string, column: number, width: number): string[] {
  const indent = " ".repeat(column);
  const lines = prose(text, width - column).map((line) => indent + line);
  const head = `  ${term}`;
  return head.length + 2 > column ? [head, ...lines] : [head + lines[0].slice(head.length), ...lines.slice(1)];
}

function flagEntry(flag: Flag, { action, problem }: HelpRequest, width: number): string[] {
  const { name, key, type, help, usual, actions = [], problems } = flag;
  const short = name.length > 1 && SHORT_NAMES[name];
  const names = FLAGS.filter((other) => other.key === key).map((other) => spell(other.name));
  const term = [short && `-${short},`, [...new Set(names)].join(", "), placeholderOf(flag)].filter(Boolean).join(" ");
  const varies = FLAGS.filter((other) => other.name === name).length > 1;
  const scope = [...(action ? [] : actions), ...(varies && !problem ? problems : [])];
  const text = `${help}${type === "names" ? "; repeatable" : ""}${usual ? ` (default: ${usual})` : ""}`;
  return entry(term, scope.length > 0 ? `${text} [${scope.join(", ")}]` : text, FLAG_COLUMN, width);
}

/** The flags that apply, by group. With no problem named, these are the flags that all problems share. */
function flagSections(request: HelpRequest, width: number): string[][] {
  const { action, problem } = request;
  const serves = ({ problems }: Flag): boolean => (problem ? [problem] : PROBLEMS).every((on) => problems.includes(on));
  const shown = WORDED.filter((flag) => appliesTo(flag, action) && serves(flag));
  return GROUPS.map((title) => {
    const entries = shown.filter(({ group }) => group === title).flatMap((flag) => flagEntry(flag, request, width));
    return entries.length > 0 ? [`${capitalized(title)} flags:`, ...entries] : [];
  });
}

function examples({ action, problem }: HelpRequest): string[] {
  const line = (act: ActionName, on: ProblemName, flags = ACTION_TABLE[act].example): string =>
    `  div ${act} ${on} examples/${INPUTS[on].example} ${flags ?? ""}`.trimEnd();
  if (action) return (problem ? [problem] : PROBLEMS).map((on) => line(action, on));
  if (problem) return ACTIONS.map((act) => line(act, problem));
  return [
    "  div inspect examples/choices.csv examples/places.csv",
    line("diverse", "cuts"),
    line("diverse", "matchings", "--output report.html"),
    line("best", "prices", "--by high --json"),
  ];
}

function menu<T extends string>(
  title: string,
  names: readonly T[],
  about: (name: T) => string,
  width: number,
): string[] {
  return [title, ...names.flatMap((name) => entry(name, about(name), MENU_COLUMN, width))];
}

function problemMenu(width: number): string[] {
  return menu("Problems:", PROBLEMS, (name) => describe(name).words.title, width);
}

function actionMenu(width: number): string[] {
  return menu("Actions:", ACTIONS, (name) => ACTION_TABLE[name].help, width);
}

function inputSection(problem: ProblemName, width: number): string[] {
  const { element } = describe(problem).words;
  return [
    "Input (a FILE of - is standard input):",
    ...entry(problem, INPUTS[problem].files, MENU_COLUMN, width),
    ...(element ? entry("", `--require and --forbid take ${element}.`, MENU_COLUMN, width) : []),
  ];
}

/** What div does, on one screen and with no flags. */
function overview(request: HelpRequest, width: number): string[][] {
  return [
    [`Usage: ${USAGE}`, ...[INSPECT_USAGE, APP_USAGE, WORKER_USAGE].map((usage) => `       ${usage}`)],
    prose(ABOUT, width),
    actionMenu(width),
    problemMenu(width),
    ["Examples:", ...examples(request)],
    prose(EXITS, width),
    [MORE, "For the version: div --version"],
  ];
}

function jobPage(request: HelpRequest, width: number): string[][] {
  const { action, problem } = request;
  return [
    [`Usage: div ${action ?? "ACTION"} ${problem ?? "PROBLEM"} FILE... [flags]`],
    action ? prose(`${ACTION_TABLE[action].help}.`, width) : actionMenu(width),
    problem ? inputSection(problem, width) : problemMenu(width),
    ["Examples:", ...examples(request)],
    ...flagSections(request, width),
    action && problem ? [] : [MORE],
  ];
}

function sectionsOf(request: HelpRequest, width: number): string[][] {
  const { action, problem } = request;
  const page = (usage: string, about: string, isShown: (flag: Flag) => boolean): string[][] => [
    [`Usage: ${usage}`],
    prose(about, width),
    WORDED.filter(isShown).flatMap((flag) => flagEntry(flag, request, width)),
  ];
  const isRead = ({ group, problems }: Flag): boolean => group === "input" && (!problem || problems.includes(problem));
  if (request.app) return page(APP_USAGE, APP, () => false);
  if (request.worker) return page(WORKER_USAGE, WORKER, ({ name }) => name === "queue" || name === "threads");
  if (request.inspect) return page(INSPECT_USAGE, INSPECT, isRead);
  return action || problem ? jobPage(request, width) : overview(request, width);
}

/** The help page, with only the flags and examples that apply to the action and problem asked about. */
export function helpText(request: HelpRequest, width: number): string {
  const sections = sectionsOf(request, width).filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join("\n")}\n`).join("\n");
}
