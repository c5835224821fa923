import type { OptionSpecs } from "./options.js";

export { ACTIONS, type ActionName } from "./action-names.js";

/** @internal The options of the actions. Each problem adds its own. */
export const ACTION_OPTIONS: OptionSpecs = {
  k: {
    type: "whole",
    least: 1,
    actions: ["diverse"],
    label: "Number of solutions, k",
    help: "How many solutions",
    usual: "3",
  },
  measure: {
    type: ["sum", "cov", "abs", "spread"],
    actions: ["diverse", "check"],
    label: "Measure",
    lax: true,
    saved: true,
    help:
      "sum adds up the differences between each two solutions. cov (coverage) counts what is in at least one solution. " +
      "For prices and ranks, abs adds up the differences of the numbers, and spread their square roots",
    usual: "sum",
  },
  solver: {
    type: ["flow", "sfm"],
    actions: ["diverse", "check"],
    harmless: true,
    help: "The method: flow is fast, and sfm (submodular minimization) is slower but takes any measure",
    usual: "flow",
  },
  curve: {
    type: "switch",
    actions: ["diverse"],
    label: "Plot the diversity against k",
    help: "Also give the greatest diversity for each smaller k",
  },
  nested: {
    type: "switch",
    actions: ["diverse"],
    help: "Give the solutions as a progression from one extreme to the other, even if some then repeat",
  },
  ignoreForced: {
    type: "switch",
    actions: ["disjoint"],
    help: "Let the solutions share the elements that are in every solution",
  },
  timeLimit: { type: "positive", value: "SECONDS", actions: ["count"], help: "Give up after this long", usual: "60" },
  limit: { type: "whole", endless: true, actions: ["list"], help: "Stop after N solutions" },
  summary: { type: "switch", lax: true, actions: ["diverse", "disjoint", "best"], help: "Leave the solutions out" },
  lazy: { type: "code", help: "Build each solution only when it is read" },
  memo: { type: "code", help: "What questions about one instance keep for each other" },
  onProgress: { type: "code", help: "Called as the work goes on" },
  signal: { type: "code", help: "Cancels the work" },
};

/** @internal The options that narrow the solutions down. */
export const STEERING_OPTIONS: OptionSpecs = {
  require: { type: "names", value: "E", label: "Require", rare: true, help: "Only solutions that have the element E" },
  forbid: { type: "names", value: "E", label: "Forbid", rare: true, help: "Only solutions that lack the element E" },
};

/** @internal The options of a problem whose solutions have a cost. */
export const TOLERANCE_OPTIONS: OptionSpecs = {
  within: {
    type: "tolerance",
    value: "5%|250",
    actions: ["diverse", "list", "count", "check"],
    label: "Tolerance",
    saved: true,
    help: "Also take the solutions that are within this share or amount of the best",
    usual: "only the best",
  },
  tradeoff: {
    type: "switch",
    actions: ["diverse"],
    label: "Plot what a tolerance buys",
    help: "Also show how much more the solutions can differ as their mean cost grows",
  },
};
