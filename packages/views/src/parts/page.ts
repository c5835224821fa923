// All the views of a result, and what they share: the search, the selection and the two that are compared.
import { capitalized } from "@div/core";
import { h } from "preact";
import { useMemo, useState } from "preact/hooks";
import { CutsMap } from "../map/cuts.js";
import type { Pair } from "../model/compare.js";
import { matcherOf } from "../model/text.js";
import type { Row, View } from "../model/view.js";
import { Chains, Comparison } from "./comparison.js";
import { badge, type Context } from "./context.js";
import { type Changed, type Child, el, type Part, switcher } from "./element.js";
import { Plans } from "./plan.js";
import { Ranks } from "./ranks.js";
import { Rosters } from "./rosters.js";
import { Groups } from "./table.js";
import { TradeoffPlot } from "./tradeoff.js";

/** Where someone was looking, which outlasts a result that is solved again. */
export interface Place {
  tab?: string;
  query?: string;
}

export interface PageProps extends Pick<Context, "view" | "actions" | "isLive" | "Viewport"> {
  /** A page of its own has the first heading. */
  readonly heading: "h1" | "h2";
  readonly place?: Place;
}

const COMPARE = "Compare two";
const TRADEOFF = "Trade-off";
const MORE = "More";
/** These have nothing that a search could find. */
const PICTURE_TABS = [TRADEOFF, MORE];

function figureTable(view: View): Part {
  const { solutions, figures, words } = view;
  if (solutions.length === 0 || figures.titles.length === 0) return null;
  const titles = figures.titles.map((title) => el("th.dv-number", { scope: "col" }, title));
  const rows = solutions.map(({ figures: cells, sameAs }, at) =>
    el(
      "tr",
      { class: at === view.focus && "dv-selected" },
      el("th", { scope: "row" }, badge(view, at), sameAs && el("span.dv-muted", null, ` same as ${sameAs}`)),
      cells.map((cell) => el("td.dv-number", null, cell)),
    ),
  );
  const head = el("thead", null, el("tr", null, el("th", { scope: "col" }, capitalized(words.solution)), titles));
  return el(
    "figure",
    { id: "figures" },
    el(
      "div.dv-scroll",
      { tabIndex: 0, role: "group", "aria-label": "Figures" },
      el("table", null, head, el("tbody", null, rows)),
    ),
    figures.legend && el("p.dv-legend", null, figures.legend),
  );
}

/** A live page shows a picture as an image, in which nothing can run, wherever its view came from. */
function picture({ id, title, svg }: View["pictures"][number], isLive: boolean): Part {
  if (!isLive) return el("figure.dv-picture", { id, tabIndex: 0, dangerouslySetInnerHTML: { __html: svg } });
  return el(
    "figure.dv-picture",
    { id, tabIndex: 0 },
    el("img", { alt: title, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
  );
}

/** Whether the trade-off can stand beside the figures. A map or a chart of ranks has the first claim to that place. */
function hasRoom({ map, kind }: View): boolean {
  return !map && kind !== "allocation";
}

/** What each tab holds, by its name. */
function tabsOf(context: Context, pair: Pair, setPair: (pair: Pair) => void): Map<string, () => Child> {
  const { view, isLive } = context;
  const { solutions, table, changes, explanation, hosts, tradeoff, pictures } = view;
  const tabs = new Map<string, () => Child>();
  const further = pictures.filter(({ leads }) => !leads);
  if (changes) {
    const { chains, title } = changes;
    tabs.set(title, () => [h(Chains, { context, chains }), h(Groups, { context, table: changes.table })]);
  }
  if (solutions.length > 0) {
    const columns = [...solutions.keys()];
    tabs.set(solutions.length > 1 ? "Side by side" : "In full", () => h(Groups, { context, table, columns }));
  }
  if (solutions.length > 1 && isLive) tabs.set(COMPARE, () => h(Comparison, { context, pair, setPair }));
  if (hosts) tabs.set("Rosters", () => h(Rosters, { context }));
  if (explanation) tabs.set("Fixed and varying", () => h(Groups, { context, table: explanation }));
  if (tradeoff && !hasRoom(view)) tabs.set(TRADEOFF, () => h(TradeoffPlot, { context, tradeoff }));
  if (further.length > 0) tabs.set(MORE, () => further.map((one) => picture(one, isLive)));
  return tabs;
}

export function Page({ heading, place = {}, ...given }: PageProps): Part {
  const { view, isLive } = given;
  const { words, map, plan, tradeoff } = view;
  const [query, setQuery] = useState(place.query ?? "");
  // Changes are the answer to what was just asked, so they open first wherever one was looking.
  const [chosen, setTab] = useState(view.changes ? undefined : place.tab);
  const [selected, select] = useState<Row | undefined>(undefined);
  const [pair, setPair] = useState<Pair>([0, view.focus || 1]);
  const matches = useMemo(() => matcherOf(query), [query]);
  const context: Context = { ...given, matches, selected, select };
  const tabs = tabsOf(context, pair, setPair);
  const names = [...tabs.keys()];
  const tab = chosen !== undefined && tabs.has(chosen) ? chosen : names[0];
  Object.assign(place, { query, tab: chosen });

  const sought = view.kind === "allocation" ? `${words.rows} and ${words.entries}` : words.rows;
  const onInput = (event: Changed): void => {
    setQuery(event.currentTarget.value);
    select(undefined);
    if (PICTURE_TABS.includes(tab)) setTab(names[0]);
  };
  const search = el("input", {
    type: "search",
    "aria-label": "Search",
    placeholder: `Search ${sought}`,
    value: query,
    onInput,
  });
  const details = isLive
    ? [
        el("div.dv-toolbar", null, names.length > 1 && switcher("View", names, tab, setTab), search),
        el("section", { "aria-label": tab, key: tab }, tabs.get(tab)?.()),
      ]
    : names.map((name) => el("section", null, el("h2", null, name), tabs.get(name)?.()));
  const overview = el(
    "div.dv-overview",
    null,
    figureTable(view),
    view.kind === "allocation" && view.solutions.length > 0 && h(Ranks, { context }),
    tradeoff && hasRoom(view) && h(TradeoffPlot, { context, tradeoff }),
    plan && h(Plans, { view, plan }),
    view.pictures.filter(({ leads }) => leads).map((one) => picture(one, isLive)),
  );
  const cuts = map && h(CutsMap, { context, map, only: tab === COMPARE ? pair : undefined });
  return el(
    "div.dv",
    null,
    el(`${heading}.dv-title`, null, view.title),
    el("p.dv-summary", null, view.summary),
    view.notes.length > 0 &&
      el(
        "ul.dv-notes",
        null,
        view.notes.map((note) => el("li", null, note)),
      ),
    el("div.dv-body", { class: map && "dv-split" }, overview, cuts, el("div.dv-details", null, details)),
  );
}
