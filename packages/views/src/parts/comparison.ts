// Two solutions side by side.
import { counted, figure } from "@div/core";
import { h } from "preact";
import { useMemo } from "preact/hooks";
import { compare, gainers, type Pair } from "../model/compare.js";
import type { View } from "../model/view.js";
import type { Context } from "./context.js";
import { el, menu, type Part } from "./element.js";
import { usePaged } from "./paged.js";
import { PlanDifference } from "./plan.js";
import { Groups } from "./table.js";

const FIRST_CHAINS = 8;

/** The chains of moves that the search finds, with a line for each move. */
export function Chains({ context, chains }: { context: Context; chains: readonly (readonly string[])[] }): Part {
  const { matches, isLive } = context;
  const found = chains.filter((chain) => !matches || chain.some((clause) => matches([clause])));
  const [shown, more] = usePaged(found, FIRST_CHAINS, isLive);
  const line = (clause: string): Part => el("span", { class: matches?.([clause]) && "dv-changed" }, clause, " ");
  const items = shown.map((chain) => el("li", null, chain.map(line)));
  return found.length > 0
    ? el("div", null, el("ul.dv-chains", { "aria-label": "Chains of moves" }, items), more)
    : null;
}

function balance(view: View, pair: Pair): string {
  const { better, worse } = gainers(view, pair);
  return ` In ${view.solutions[pair[1]].name}, better off: ${figure(better)}; worse off: ${figure(worse)}.`;
}

export function Comparison({
  context,
  pair,
  setPair,
}: {
  context: Context;
  pair: Pair;
  setPair(pair: Pair): void;
}): Part {
  const { view } = context;
  const { table, differing, chains } = useMemo(() => compare(view, pair), [view, pair]);
  const names = view.solutions.map(({ name }) => name);
  const inChains = chains.length > 0 ? `, in ${counted(chains.length, "chain")} of moves` : "";
  const verdict =
    differing === 0
      ? "They are the same."
      : `They differ in ${counted(differing, view.words.row, view.words.rows)}${inChains}.`;
  return el(
    "div",
    null,
    el(
      "p.dv-controls",
      null,
      menu("Compare", names, pair[0], (first) => setPair([first, first === pair[1] ? pair[0] : pair[1]])),
      menu("with", names, pair[1], (second) => setPair([second === pair[0] ? pair[1] : pair[0], second])),
    ),
    el("p", { role: "status" }, verdict, chains.length > 0 && balance(view, pair)),
    view.plan && differing > 0 && h(PlanDifference, { view, plan: view.plan, pair }),
    h(Chains, { context, chains }),
    h(Groups, { context, table, columns: pair, key: String(pair) }),
  );
}
