// Keeping an element, ruling it out and asking why not.
import { useState } from "preact/hooks";
import { elementOf, entriesIn, entryNames } from "../model/rows.js";
import type { Row } from "../model/view.js";
import type { Context, Verb } from "./context.js";
import { button, type Child, el, menu, type Part } from "./element.js";

const VERBS: Readonly<Record<Verb, [text: string, help: string]>> = {
  keep: ["Keep", "Solve again, with this in every answer"],
  "rule-out": ["Rule out", "Solve again without this"],
  "why-not": ["Why not?", "Show what it would take to have this"],
};

function pinOf({ actions: { pinned } }: Context, spellings: readonly (string | undefined)[]): Verb | undefined {
  const isAmong = (list: readonly string[] = []): boolean =>
    spellings.some((one) => one !== undefined && list.includes(one));
  return isAmong(pinned?.kept) ? "keep" : isAmong(pinned?.ruledOut) ? "rule-out" : undefined;
}

/** An edge that was steered from the map goes by its number alone. */
function spellingsOf({ view }: Context, row: Row, entry?: string): (string | undefined)[] {
  return [elementOf(row, entry), view.map?.cut === "edges" ? `#${row.place}` : undefined];
}

/** Marks a row, or its pair with an entry, if that is steered. */
export function pinMark(context: Context, row: Row, entry?: string): Part {
  const pin = context.actions.pinned && pinOf(context, spellingsOf(context, row, entry));
  return pin ? el("span.dv-pin", null, pin === "keep" ? "kept" : "ruled out") : null;
}

export function canSteer({ actions }: Context, row: Row): boolean {
  return actions.onElement !== undefined && row.element !== undefined;
}

/** The verbs for one element. There is no asking "why not" of what the first solution has. */
function verbs(context: Context, row: Row, entry: string | undefined, isHeld: boolean, label?: Child): Part {
  const element = elementOf(row, entry) as string;
  const pin = pinOf(context, spellingsOf(context, row, entry));
  const offered = (Object.keys(VERBS) as Verb[]).filter((verb) => verb !== pin && !(verb === "why-not" && isHeld));
  const buttons = offered.map((verb) =>
    button(VERBS[verb][0], () => context.actions.onElement?.(element, verb), { title: VERBS[verb][1] }),
  );
  const name = entry === undefined ? row.cells[0] : `${row.cells[0]} with ${entry}`;
  return el("div.dv-verbs", { role: "group", "aria-label": name }, label, buttons);
}

/** What can be done with a row: with its element, or with each of its pairs and any other. */
export function Steer({ context, row }: { context: Context; row: Row }): Part {
  const { view } = context;
  const [other, setOther] = useState(0);
  const first = row.pattern === undefined ? undefined : entriesIn(view, row, 0).map(({ name }) => name);
  if (view.kind === "set" || !first) return verbs(context, row, undefined, row.isHeld ?? Boolean(first?.length));
  const own = entryNames(view, row);
  const others = (view.hosts?.list ?? []).map(({ name }) => name).filter((name) => !own.includes(name));
  const chooser = menu(`Another ${view.words.entry}`, others, other, setOther);
  return el(
    "div.dv-steer",
    null,
    own.map((name) =>
      verbs(context, row, name, first.includes(name), el("strong", null, name, pinMark(context, row, name))),
    ),
    others.length > 0 && verbs(context, row, others[other], false, chooser),
  );
}
