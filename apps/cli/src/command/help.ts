import { ACTION_TABLE, ACTIONS, type ActionName, appliesTo, capitalized } from "@div/core";
import { describe, INPUTS, PROBLEMS, type ProblemName, spell } from "@div/runner";
import { wrap } from "../text/layout.js";
import { FLAGS, type Flag, GROUPS, placeholderOf, SHORT_NAMES } from "./flags.js";
import { type HelpRequest, INSPECT_USAGE } from "./parse.js";

const EXITS =
  "Exit codes: 0 done, 1 check found an infeasible solution, 2 bad usage or input, 3 no solution exists, " +
  "4 a limit was passed, 70 a fault in div.";
const WORKER_USAGE = "div worker --queue URL [--threads N]";
const APP_USAGE = "div app --output FILE.html";
const APP = "Writes the explorer: one page that works offline, and leads from dropped files to a decision.";
const FLAG_COLUMN = 26;

function entry(term: string, text: string, column: number, width: number): string[] {
  const indent = " ".repeat(column);
  const lines = wrap(text.split(" "), width - column).map((line) => indent + line);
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

function flagSections(request: HelpRequest, width: number): string[][] {
  const { action, problem } = request;
  const shown = FLAGS.filter(
    (flag) => appliesTo(flag, action) && (!problem || flag.problems.includes(problem)) && !flag.name.startsWith("no-"),
  );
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
    line("diverse", "cuts"),
    "  div list cuts examples/pipeline.csv --source reservoir --sink town",
    line("diverse", "matchings", "--output report.html"),
    line("best", "prices", "--by high --json"),
    line("explain", "solutions"),
  ];
}

/** The help page, with only the flags and examples that apply to the action and problem asked about. */
export function helpText(request: HelpRequest, width: number): string {
  const { action, problem } = request;
  const prose = (text: string): string[] => wrap(text.split(" "), width);
  if (request.app) return `${[`Usage: ${APP_USAGE}`, "", ...prose(APP)].join("\n")}\n`;
  if (request.worker) {
    const flags = FLAGS.filter(({ name }) => name === "queue" || name === "threads");
    const about = "Answers the rows of sweeps that are started with --each TABLE --queue URL, until it is interrupted.";
    const lines = [
      `Usage: ${WORKER_USAGE}`,
      "",
      ...prose(about),
      "",
      ...flags.flatMap((flag) => flagEntry(flag, request, width)),
    ];
    return `${lines.join("\n")}\n`;
  }
  if (request.inspect) {
    const about =
      "Says what the files look like, the role of each file and column, their sizes and first rows, and the command that solves " +
      "them. --json gives that as data, and --output FILE.json writes the instance in div's own JSON.";
    const flags = FLAGS.filter(
      ({ group, problems, name }) =>
        group === "input" && (!problem || problems.includes(problem)) && !name.startsWith("no-"),
    );
    const lines = [
      `Usage: ${INSPECT_USAGE}`,
      "",
      ...prose(about),
      "",
      ...flags.flatMap((flag) => flagEntry(flag, request, width)),
    ];
    return `${lines.join("\n")}\n`;
  }
  const menu = <T extends string>(title: string, names: readonly T[], about: (name: T) => string): string[] => [
    title,
    ...names.flatMap((name) => entry(name, about(name), 13, width)),
  ];
  const inputs = (problem ? [problem] : PROBLEMS).flatMap((name) => {
    const { element } = describe(name).words;
    const steering = element ? entry("", `--require and --forbid take ${element}.`, 13, width) : [];
    return [...entry(name, INPUTS[name].files, 13, width), ...steering];
  });
  const sections = [
    [
      `Usage: div ${action ?? "ACTION"} ${problem ?? "PROBLEM"} FILE... [flags]`,
      ...(action || problem ? [] : [INSPECT_USAGE, APP_USAGE, WORKER_USAGE].map((usage) => `       ${usage}`)),
    ],
    prose(action ? `${ACTION_TABLE[action].help}.` : "Finds several really different optimal answers."),
    action ? [] : menu("Actions:", ACTIONS, (name) => ACTION_TABLE[name].help),
    problem ? [] : menu("Problems:", PROBLEMS, (name) => describe(name).words.title),
    ["Examples:", ...examples(request)],
    ["Input (a FILE of - is standard input):", ...inputs],
    ...flagSections(request, width),
    prose(EXITS),
    action && problem ? [] : ["For only the flags that apply: div ACTION PROBLEM --help"],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n`] : [])).join("\n");
}
