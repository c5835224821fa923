// The actions and their options, as data.

/** @internal What a picture can show. */
export const PICTURES = ["solutions", "distances", "curve", "tradeoff", "poset"] as const;

/** @internal An action, as the library and every front end know it. */
export interface ActionSpec {
  readonly help: string;
  /** The flags of its example in the help. */
  readonly example?: string;
  /** Which of the shared options it takes. One that no action lists applies to all. */
  readonly options: readonly string[];
  /** Its result holds `solutions`, or is a `stream` of them, or has only `facts` about them. */
  readonly gives: "solutions" | "stream" | "facts";
  /** The pictures that can be drawn of its result. */
  readonly pictures?: readonly (typeof PICTURES)[number][];
}

const SEARCH = ["effort", "timeLimit"] as const;

const TABLE = {
  diverse: {
    help: "k solutions that differ as much as possible",
    example: "-k 4",
    options: ["k", "measure", "solver", "curve", "nested", "summary", "within", "tradeoff", "unlike", ...SEARCH],
    gives: "solutions",
    pictures: PICTURES,
  },
  disjoint: {
    help: "The most solutions that have nothing in common",
    example: "--ignore-forced",
    options: ["ignoreForced", "summary"],
    gives: "solutions",
    pictures: ["solutions", "distances", "poset"],
  },
  count: { help: "The exact number of solutions", options: ["timeLimit", "within"], gives: "facts" },
  list: {
    help: "Every solution, each on a line",
    example: "--limit 10",
    options: ["limit", "within"],
    gives: "stream",
  },
  best: {
    help: "One solution: the cheapest, one at an extreme, or the closest to a saved one",
    options: ["summary", "within", "like", ...SEARCH],
    gives: "solutions",
    pictures: ["solutions", "distances", "poset"],
  },
  explain: {
    help: "What is in every solution and what varies, with the steps between them or what each element costs",
    options: ["within", ...SEARCH],
    gives: "facts",
    pictures: ["poset"],
  },
  check: {
    help: "Whether saved solutions are feasible, and how diverse",
    example: "--result saved.json",
    options: ["measure", "solver", "within", "result", ...SEARCH],
    gives: "facts",
  },
} as const satisfies Record<string, ActionSpec>;

/** The name of something that can be done with a problem. */
export type ActionName = keyof typeof TABLE;

/** @internal Every action. */
export const ACTION_TABLE: Readonly<Record<ActionName, ActionSpec>> = TABLE;

/** @internal The names of the actions. */
export const ACTIONS = Object.keys(TABLE) as readonly ActionName[];

/** @internal An option, as the library, the flags, the help and the explorer's settings all know it. */
export interface OptionSpec {
  /**
   * A list gives the words to choose from. A `switch` is off unless it is given, while a `presence` is detected unless
   * it is given. `names` is one name or several, and a `list` is typed with commas. A `tolerance` is an amount
   * or a percentage, and a `file` goes to the reader. Only a program can give `code`.
   */
  readonly type:
    | readonly string[]
    | (
        | "switch"
        | "presence"
        | "text"
        | "names"
        | "list"
        | "whole"
        | "amount"
        | "positive"
        | "tolerance"
        | "file"
        | "code"
      );
  readonly help: string;
  /** What holds when it is left out, in words. */
  readonly usual?: string;
  /** What stands for its value in the help. */
  readonly value?: string;
  /** A word that may stand in the place of a file. */
  readonly word?: string;
  /** The least that a whole number may be, which is 0 by default, and whether it may be `Infinity`. */
  readonly least?: number;
  readonly endless?: boolean;
  /** The actions that it applies to. All by default. */
  readonly actions?: readonly ActionName[];
  /** Not every method of an action follows it, and one that does not say so refuses it. A list has the values that are so. */
  readonly special?: true | readonly string[];
  /** For any action but the first, it requires one of these options. */
  readonly serves?: readonly string[];
  /** It never changes an answer, so a script may give it to any action. */
  readonly harmless?: boolean;
  /** A program may give it other values too, which are checked where it is used. */
  readonly lax?: boolean;
  /** An option that cannot be given together with it. */
  readonly excludes?: string;
  /** The reader of a file follows it too, so jobs that differ in it cannot share what was read. */
  readonly changesReading?: boolean;
  /** A saved result states it, and `check` takes it from there. */
  readonly saved?: boolean;
  /** Its name in a form. Without one it is in no form, and a `rare` one is shown on request. */
  readonly label?: string;
  readonly rare?: boolean;
}

/** @internal Options by their names in the library. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** @internal Gives each option the actions that list it. */
export function withActions(specs: OptionSpecs): OptionSpecs {
  const entries = Object.entries(specs).map(([name, spec]) => {
    const actions = ACTIONS.filter((action) => ACTION_TABLE[action].options.includes(name));
    return [name, actions.length > 0 ? { ...spec, actions } : spec];
  });
  return Object.fromEntries(entries);
}

/** @internal The options of the actions. Each problem adds its own. */
export const ACTION_OPTIONS: OptionSpecs = withActions({
  k: {
    type: "whole",
    least: 1,
    label: "Number of solutions, k",
    help: "How many solutions",
    usual: "3",
  },
  measure: {
    type: ["sum", "cov", "min", "abs", "spread"],
    special: ["min"],
    label: "Measure",
    lax: true,
    saved: true,
    help:
      "sum adds up the differences between each two solutions. cov (coverage) counts what is in at least one solution. " +
      "min is the difference of the closest two. " +
      "For prices and ranks, abs adds up the differences of the numbers, and spread their square roots",
    usual: "sum",
  },
  solver: {
    type: ["flow", "sfm"],
    harmless: true,
    help: "The method: flow is fast, and sfm (submodular minimization) is slower but takes any measure",
    usual: "flow",
  },
  curve: {
    type: "switch",
    special: true,
    label: "Plot the diversity against k",
    help: "Also give the greatest diversity for each smaller k",
  },
  nested: {
    type: "switch",
    special: true,
    help: "Give the solutions as a progression from one extreme to the other, even if some then repeat",
  },
  ignoreForced: {
    type: "switch",
    help: "Let the solutions share the elements that are in every solution",
  },
  timeLimit: {
    type: "positive",
    value: "SECONDS",
    help: "End a search after this long with the best found, or give up counting",
    usual: "60 for count",
  },
  limit: { type: "whole", endless: true, help: "Stop after N solutions" },
  summary: { type: "switch", lax: true, help: "Leave the solutions out" },
  lazy: { type: "code", help: "Build each solution only when it is read" },
  memo: { type: "code", help: "What questions about one instance keep for each other" },
  onProgress: { type: "code", help: "Called as the work goes on" },
  signal: { type: "code", help: "Cancels the work" },
  finish: { type: "code", help: "Ends a search with the best found so far" },
});

/** @internal The options that narrow the solutions down. */
export const STEERING_OPTIONS: OptionSpecs = {
  require: { type: "names", value: "E", label: "Require", rare: true, help: "Only solutions that have the element E" },
  forbid: { type: "names", value: "E", label: "Forbid", rare: true, help: "Only solutions that lack the element E" },
};

/** @internal The options of a problem whose solutions have a cost. */
export const TOLERANCE_OPTIONS: OptionSpecs = withActions({
  within: {
    type: "tolerance",
    value: "5%|250",
    label: "Tolerance",
    saved: true,
    help: "Also take the solutions that are within this share or amount of the best",
    usual: "only the best",
  },
  tradeoff: {
    type: "switch",
    special: true,
    label: "Plot what a tolerance buys",
    help: "Also show how much more the solutions can differ as their mean cost grows",
  },
  effort: {
    type: "positive",
    value: "N",
    label: "Effort",
    rare: true,
    help: "Let a search take N times its usual steps",
    usual: "1",
  },
});

/** @internal The options of a problem whose solutions can be set beside saved ones. */
export const CHOICE_OPTIONS: OptionSpecs = withActions({
  like: { type: "file", special: true, help: "The solution that changes least from the first one saved in FILE" },
  unlike: {
    type: "file",
    value: "FILE|best",
    word: "best",
    special: true,
    help: "Solutions that also differ from those saved in FILE, or from the best",
  },
});

/** @internal The options of a problem whose solutions have elements and costs. */
export const ELEMENT_OPTIONS: OptionSpecs = { ...TOLERANCE_OPTIONS, ...CHOICE_OPTIONS, ...STEERING_OPTIONS };
