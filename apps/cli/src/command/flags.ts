import {
  ACTION_OPTIONS,
  ACTION_TABLE,
  ACTIONS,
  type OptionSpec,
  type OptionSpecs,
  PICTURES,
  STEERING_OPTIONS,
  withActions,
} from "@div/core";
import { flagName, INPUTS, optionsOf, PROBLEMS, type ProblemName } from "@div/runner";

/** An option as it is typed, with the problems that have it. */
export interface Flag extends OptionSpec {
  /** The option's name in the library. */
  readonly key: string;
  /** Without its dashes. */
  readonly name: string;
  readonly problems: ProblemName[];
  /** Its title in the help. */
  readonly group: string;
}

/** The options of a sweep, of which `div worker` takes `queue` and `threads`. */
const SWEEP_OPTIONS: OptionSpecs = {
  each: {
    type: "text",
    value: "TABLE",
    help: "Run once for each row. The headings are flags without their dashes, or file",
  },
  threads: { type: "whole", least: 1, help: "The threads for --each or div worker", usual: "one for each core" },
  queue: {
    type: "text",
    value: "URL",
    help: "Hand the rows to each div worker on this Redis",
    usual: "DIV_QUEUE, if it is set",
  },
  resume: { type: "switch", help: "Keep the rows that an interrupted run with --output finished" },
};

/** The options that the command acts on itself. */
export const OWN_OPTIONS: OptionSpecs = withActions({
  ...SWEEP_OPTIONS,
  result: { type: "text", value: "FILE", help: "The saved solutions, as JSON, JSON lines or CSV" },
  json: { type: "switch", excludes: "csv", help: "Print JSON" },
  csv: { type: "switch", help: "Print CSV" },
  output: {
    type: "text",
    value: "FILE",
    help: "Write a .json, .csv, .xlsx, .geojson, .svg, .dot or .html file, whole or not at all",
  },
  quiet: { type: "switch", help: "Print no summary after writing a file" },
  picture: {
    type: PICTURES,
    actions: ACTIONS.filter((action) => ACTION_TABLE[action].pictures),
    help: "What an SVG or DOT file shows",
  },
  help: { type: "switch", help: "Show help" },
  version: { type: "switch", help: "Show the version" },
});

export const SHORT_NAMES: Readonly<Record<string, string>> = { k: "k", output: "o", help: "h", version: "V" };

/** The types of flags whose values are numbers. */
export const NUMERIC_TYPES: readonly string[] = ["whole", "amount", "positive", "tolerance"];

/** The titles in the help, in order. */
export const GROUPS = ["action", "steering", ...PROBLEMS, "input", "sweep", "general"];

function groupOf(key: string, { actions }: OptionSpec, problem: ProblemName): string {
  if (actions || key in ACTION_OPTIONS) return "action";
  if (key in STEERING_OPTIONS) return "steering";
  if (key in SWEEP_OPTIONS) return "sweep";
  return key in OWN_OPTIONS ? "general" : key in INPUTS[problem].options ? "input" : problem;
}

function allFlags(): Flag[] {
  const flags = new Map<OptionSpec, Flag>();
  for (const problem of PROBLEMS) {
    for (const [key, spec] of Object.entries({ ...optionsOf(problem), ...OWN_OPTIONS })) {
      const flag = flags.get(spec) ?? {
        ...spec,
        key,
        name: flagName(key),
        problems: [],
        group: groupOf(key, spec, problem),
      };
      flag.problems.push(problem);
      flags.set(spec, flag);
    }
  }
  const denial = (flag: Flag): Flag[] => (flag.type === "presence" ? [{ ...flag, name: `no-${flag.name}` }] : []);
  return [...flags.values()].flatMap((flag) => [flag, ...denial(flag)]);
}

/** Every flag. A name comes twice only for different problems. */
export const FLAGS: readonly Flag[] = allFlags();

/** What stands for a flag's value in the help, or nothing if it takes none. */
export function placeholderOf({ type, value }: OptionSpec): string | undefined {
  if (typeof type !== "string") return type.join("|");
  if (type === "switch" || type === "presence") return undefined;
  return value ?? (type === "whole" ? "N" : type === "list" ? "A,B,C" : type === "file" ? "FILE" : "NAME");
}
