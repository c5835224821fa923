// Rows in groups that fold.
import { counted, exactSum, figure, rough } from "@div/core";
import { Fragment, h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { entriesIn, holds, isFound } from "../model/rows.js";
import type { Group, Row, Table } from "../model/view.js";
import { badge, type Context, colourOf } from "./context.js";
import { button, type Child, el, type Part } from "./element.js";
import { MOST_STILL, usePaged } from "./paged.js";
import { rankClass } from "./ranks.js";
import { canSteer, pinMark, Steer } from "./steer.js";

/** The rows that a long group shows at first. */
const FIRST_ROWS = 20;
/** A table with no more rows than this has all its groups open. */
const FEW_ROWS = 50;
/** The cells that a table may have in a page without scripts, which keeps that page to a few megabytes. */
const STILL_CELLS = 40_000;
const NUMBER = /^(at least )?-?[\d,]+(\.\d+)?$/;

interface TableProps {
  readonly context: Context;
  readonly table: Table;
  /** The positions of the solutions that get a column. */
  readonly columns?: readonly number[];
}

function solutionCell(context: Context, row: Row, solution: number, first: number): Part {
  const { view } = context;
  if (view.kind === "set") {
    const isHeld = holds(view, row, solution);
    const mark = {
      class: isHeld ? colourOf(view, solution) : "dv-absent",
      role: "img",
      "aria-label": isHeld ? "yes" : "no",
    };
    return el("td.dv-centred", null, el("span.dv-held", mark, isHeld ? "●" : "·"));
  }
  const entries = entriesIn(view, row, solution).map(({ name, rank, detail }) =>
    el(
      "span.dv-entry",
      null,
      name,
      rank !== undefined && [" ", el("span.dv-rank", { class: rankClass(view, rank) }, detail)],
      pinMark(context, row, name),
    ),
  );
  const pattern = view.patterns[row.pattern as number];
  const isChanged = String(pattern[solution]) !== String(pattern[first]);
  return el(
    "td",
    { class: isChanged && "dv-changed" },
    entries.length > 0 ? entries : el("em", null, view.words.absent),
  );
}

/** A group needs a column for each solution only if its title does not already say what they would. */
function columnsFor({ view }: Context, { rows }: Group, columns: readonly number[]): readonly number[] {
  const patterns = [...new Set(rows.flatMap(({ pattern }) => pattern ?? []))].map((at) =>
    columns.map((solution) => String(view.patterns[at][solution])),
  );
  const isLevel = patterns.every((cells) => new Set(cells).size <= 1);
  if (view.kind !== "set") return isLevel ? columns.slice(0, 1) : columns;
  return isLevel ? [] : columns;
}

function Rows({ context, table, group, columns }: Required<TableProps> & { group: Group }): Part {
  const { view, isLive, selected, select } = context;
  const share = Math.floor(STILL_CELLS / table.groups.length / (table.titles.length + columns.length));
  const [rows, more] = usePaged(group.rows, FIRST_ROWS, isLive, Math.max(FIRST_ROWS, Math.min(MOST_STILL, share)));
  const aligned = table.titles.map(
    (_, at) => at > 0 && rows.some(({ cells }) => NUMBER.test(cells[at])) && "dv-number",
  );
  const heading = (solution: number): Part =>
    columns.length === 1
      ? el("th.dv-titled", { scope: "col" }, view.words.entry)
      : el("th", { scope: "col", class: view.kind === "set" && "dv-centred" }, badge(view, solution));
  const body = rows.map((row) => {
    const isOpen = row === selected;
    const isSteered = canSteer(context, row);
    const opens = isLive && (isSteered || (view.map !== undefined && row.place !== undefined));
    const toggle = (): void => select(isOpen ? undefined : row);
    const name = opens
      ? button(row.cells[0], toggle, { class: "dv-link", "aria-expanded": isOpen, onClick: undefined })
      : row.cells[0];
    const isElement = view.kind === "set" || row.pattern === undefined;
    return h(
      Fragment,
      null,
      el(
        "tr",
        { class: isOpen ? "dv-selected" : opens && "dv-opens", onClick: opens ? toggle : undefined },
        el("th", { scope: "row" }, name, isElement && pinMark(context, row)),
        row.cells.slice(1).map((cell, at) => el("td", { class: aligned[at + 1] }, cell)),
        columns.map((solution) => solutionCell(context, row, solution, columns[0])),
      ),
      isOpen &&
        isSteered &&
        el(
          "tr.dv-selected",
          null,
          el("td", { colSpan: row.cells.length + columns.length }, h(Steer, { context, row, key: row.cells[0] })),
        ),
    );
  });
  const titles = table.titles.map((title, at) => el("th", { scope: "col", class: aligned[at] }, title));
  const grid = el(
    "table",
    null,
    el("thead", null, el("tr", null, titles, columns.map(heading))),
    el("tbody", null, body),
  );
  return el("div", null, el("div.dv-scroll", { tabIndex: 0, role: "group", "aria-label": group.title }, grid), more);
}

/** A group's size, and its total unless it mixes rows of different solutions. */
function sizeOf({ view }: Context, { rows }: Group, isMixed: boolean): string {
  const { row, rows: many, amount } = view.words;
  const isOwn = view.kind === "set" || rows[0].pattern !== undefined;
  const size = isOwn ? counted(rows.length, row, many) : figure(rows.length);
  const amounts = rows.flatMap((one) => one.amount ?? []);
  return amount && !isMixed && amounts.length === rows.length
    ? `${size}, ${amount.toLowerCase()} ${rough(exactSum(amounts))}`
    : size;
}

function Folded(props: TableProps & { group: Group; startsOpen: boolean }): Part {
  const { context, group, startsOpen, columns: all = [] } = props;
  const columns = useMemo(() => (group.holders ? [] : columnsFor(context, group, all)), [group, String(all)]);
  const [isOpen, setOpen] = useState(startsOpen);
  const size = useMemo(
    () => sizeOf(context, group, columns.length > 0 || props.table === context.view.explanation),
    [group],
  );
  const holders = group.holders?.map((solution): Child => [" ", badge(context.view, solution)]);
  return el(
    "details.dv-group",
    { open: isOpen, onToggle: (event: { currentTarget: { open: boolean } }) => setOpen(event.currentTarget.open) },
    el("summary", null, el("strong", null, group.title), holders, " ", el("span.dv-muted", null, size)),
    (isOpen || !context.isLive) && h(Rows, { ...props, columns }),
  );
}

/** A table as far as the search finds it. */
export function Groups(props: TableProps): Part {
  const { context, table } = props;
  const { view, matches } = context;
  const groups = useMemo(() => {
    if (!matches) return table.groups;
    const found = table.groups.map((group) => ({
      ...group,
      rows: group.rows.filter((row) => isFound(view, row, matches)),
    }));
    return found.filter(({ rows }) => rows.length > 0);
  }, [table, matches]);
  const total = groups.reduce((sum, { rows }) => sum + rows.length, 0);
  // A long list of groups is itself the overview, and an open one would push it off the screen.
  const startsOpen = (at: number): boolean =>
    total <= FEW_ROWS || (at === 0 && (groups.length <= 3 || view.kind !== "set" || matches !== undefined));
  const status = matches && (total > 0 ? `${figure(total)} found.` : "Nothing here matches the search.");
  return el(
    "div",
    null,
    context.isLive && el("p.dv-status", { role: "status" }, status),
    groups.map((group, at) =>
      h(Folded, {
        ...props,
        group,
        startsOpen: startsOpen(at),
        key: `${group.title} ${group.holders} ${startsOpen(at)}`,
      }),
    ),
    !matches &&
      total === 0 &&
      view.solutions.length > 0 &&
      table === view.table &&
      el("p", null, `The ${view.words.solution} is empty.`),
    table.legend && el("p.dv-legend", null, table.legend),
  );
}
