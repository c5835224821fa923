// Who is in each project.
import { capitalized, figure } from "@div/core";
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { entriesIn, rowsOf } from "../model/rows.js";
import type { Entry, Host, Row, View } from "../model/view.js";
import type { Context } from "./context.js";
import { button, el, menu, type Part } from "./element.js";
import { usePaged } from "./paged.js";
import { rankClass } from "./ranks.js";
import { canSteer, pinMark, Steer } from "./steer.js";

const FIRST_ROSTERS = 60;
const FIRST_MEMBERS = 50;

export interface Roster extends Host {
  readonly members: { row: Row; entry?: Entry }[];
}

/** Each host's members by name, after those who have no host. */
export function rostersOf(view: View, solution: number): Roster[] {
  const rosters = new Map(view.hosts?.list.map((host): [string, Roster] => [host.name, { ...host, members: [] }]));
  const alone: Roster = { name: capitalized(view.words.absent), cells: [], members: [] };
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const row of rowsOf(view.table).sort((a, b) => compare(a.cells[0], b.cells[0]))) {
    const entries = entriesIn(view, row, solution);
    for (const entry of entries) rosters.get(entry.name)?.members.push({ row, entry });
    if (entries.length === 0) alone.members.push({ row });
  }
  return [...(alone.members.length > 0 ? [alone] : []), ...rosters.values()];
}

function Card({ context, roster }: { context: Context; roster: Roster }): Part {
  const { view, matches, selected, select, isLive } = context;
  const { name, places, cells, members } = roster;
  const isFound = ({ row }: Roster["members"][number]): boolean => matches?.(row.cells) ?? false;
  const [shown, more] = usePaged(
    members.toSorted((a, b) => Number(isFound(b)) - Number(isFound(a))),
    FIRST_MEMBERS,
    isLive,
  );
  const items = shown.map((member) => {
    const { row, entry } = member;
    const isOpen = row === selected;
    const toggle = (): void => select(isOpen ? undefined : row);
    return el(
      "li",
      { class: isFound(member) && "dv-changed" },
      canSteer(context, row)
        ? button(row.cells[0], toggle, { class: "dv-link", "aria-expanded": isOpen })
        : row.cells[0],
      entry?.rank !== undefined && [" ", el("span.dv-rank", { class: rankClass(view, entry.rank) }, entry.detail)],
      entry && pinMark(context, row, entry.name),
      row.cells.length > 1 && el("span.dv-muted", null, ` ${row.cells.slice(1).filter(Boolean).join(", ")}`),
      isOpen && canSteer(context, row) && h(Steer, { context, row }),
    );
  });
  const filled = places === undefined ? figure(members.length) : `${figure(members.length)} of ${places} places`;
  return el(
    "section.dv-roster",
    { "aria-label": name },
    el("h3", null, name, " ", el("span.dv-muted", null, filled)),
    cells.map((cell, at) => cell && el("p.dv-legend", null, `${view.hosts?.titles[at]}: ${cell}`)),
    items.length > 0 ? el("ul", null, items) : el("p.dv-legend", null, "Nobody."),
    more,
  );
}

export function Rosters({ context }: { context: Context }): Part {
  const { view, matches, isLive } = context;
  const [solution, setSolution] = useState(view.focus ?? 0);
  const all = useMemo(() => rostersOf(view, solution), [view, solution]);
  const found = all.filter(
    ({ name, cells, members }) =>
      !matches || matches([name, ...cells]) || members.some(({ row }) => matches(row.cells)),
  );
  const [shown, more] = usePaged(found, FIRST_ROSTERS, isLive);
  const names = view.solutions.map(({ name }) => name);
  return el(
    "div",
    null,
    names.length > 1 &&
      el("p", null, isLive ? menu("Rosters of", names, solution, setSolution) : `${names[solution]}:`),
    found.length === 0 && el("p.dv-status", { role: "status" }, "Nothing here matches the search."),
    el(
      "div.dv-rosters",
      null,
      shown.map((roster) => h(Card, { context, roster })),
    ),
    more,
  );
}
