// The options as the explorer names them. The table of options supplies whatever is not said better here.
import { capitalized, type OptionSpecs, type Speller } from "@div/core";
import type { ProblemName } from "@div/runner";
import { columnRoleWords } from "./problems.js";

const LABELS: Readonly<Record<string, string>> = {
  k: "How many alternatives",
  within: "How much worse than the best",
  tradeoff: "Plot the trade-off",
  measure: "Different means",
  vertex: "Cut at junctions, not links",
  source: "From (sources)",
  sink: "To (sinks)",
  require: "Keep",
  forbid: "Rule out",
  keep: "Show in results",
  like: "Your decision",
  unlike: "More, different ones",
};

const CHOICES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  by: {
    total: "The best total",
    greedy: "The most first choices",
    generous: "The fewest poor choices",
    egalitarian: "The sum of all ranks",
    size: "The number placed",
    left: "Best for the applicants",
    right: "Best for the other side",
  },
  measure: {
    sum: "Far apart on average",
    cov: "Covering the most",
    min: "No two alike",
    abs: "Numbers far apart",
    spread: "Numbers evenly spread",
  },
  layout: {
    lists: "A row of choices for each",
    columns: "A column of choices for each",
    ranks: "A grid of ranks",
    scores: "A grid of scores",
  },
  repeats: {
    first: "The first counts",
    last: "The last counts",
    list: "Each is the next choice",
    tie: "Each is an equal choice",
  },
  ties: { explore: "Try many ways", order: "In the order listed", lottery: "By lottery" },
};

export function labelOf(name: string, specs: OptionSpecs, problem?: ProblemName): string {
  if (name === "by" && problem === "assignments") return "Best means";
  return LABELS[name] ?? specs[name]?.label ?? capitalized(name.replace(/[A-Z]/g, (big) => ` ${big.toLowerCase()}`));
}

export function hasOwnChoices(name: string): boolean {
  return name in CHOICES;
}

export function choiceWords(name: string, value: string | boolean): string {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return CHOICES[name]?.[value] ?? value;
}

/** Spells an option in a message as the control that sets it. */
export function asField(problem: ProblemName | undefined, specs: OptionSpecs): Speller {
  return ({ option, value }) => {
    const [, role, target] = (option === "role" && /^(.*?)=(.*)$/s.exec(String(value))) || [];
    if (option === "role" && (!role || role === "ROLE")) return "a menu under “Files”";
    if (role) return `${target === "COLUMN" ? "a column" : `“${target}”`} as “${columnRoleWords(role)}”`;
    if (option === "within" && value !== undefined) return `allowing ${value} worse`;
    if (typeof value === "string" && CHOICES[option]?.[value]) return `“${CHOICES[option][value]}”`;
    const isBare = value === undefined || (value === true && specs[option]?.type === "switch");
    return `“${labelOf(option, specs, problem)}${isBare ? "" : `: ${choiceWords(option, value)}`}”`;
  };
}
