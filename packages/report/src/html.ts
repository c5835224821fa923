import {
  type Compared,
  changeRows,
  closestCalls,
  type Explanation,
  elementName,
  figureLegend,
  isNearExplanation,
  moveClauses,
  type NearExplanation,
} from "@div/catalogue";
import { counted, few, figure } from "@div/core";
import { headline, keyFacts, latticeFacts, resultOf } from "./content/headline.js";
import { type Listing, listing, MOST_ROWS, solutionListing } from "./content/listing.js";
import { afterBest, type Scene, solutionName, spaced, withComparison } from "./content/scene.js";
import { frame } from "./draw/figure.js";
import { type Content, type Markup, tag } from "./draw/markup.js";
import { INK, MUTED, markText, PAPER, RULE } from "./draw/palette.js";
import { FONT } from "./draw/text.js";
import { figureOf, PICTURES } from "./figures/choose.js";
import type { Picture } from "./types.js";

/** These keep the page small enough to open at once and to pass around. */
const MOST_LISTED = 50;
const MOST_REMARKED = 200;
const LARGEST_DOWNLOAD = 50_000_000;

const HEAD: Markup = {
  markup: `
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { max-width: 75rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.5 ${FONT}; color: ${INK}; background: ${PAPER} }
h1, li, td { overflow-wrap: anywhere }
p { color: ${MUTED} }
figure { margin: 1.5rem 0; border: 1px solid ${RULE}; border-radius: 6px; overflow-x: auto; break-inside: avoid }
svg { display: block; max-width: max(100%, 45rem); height: auto }
summary { cursor: pointer; padding: 0.25rem 0 }
table { margin: 0.25rem 0 1rem 1rem; border-collapse: collapse; font-size: 0.9rem }
th, td { padding: 0.2rem 1.5rem 0.2rem 0; border-bottom: 1px solid ${RULE}; text-align: left }
</style>
`,
};

function each(name: string, texts: readonly string[]): Markup[] {
  return texts.map((text) => tag(name, {}, text));
}

function table([titles, ...rows]: readonly (readonly string[])[]): Markup {
  const header = titles.map((column) => tag("th", { scope: "col" }, column));
  const body = rows.map((row) => tag("tr", {}, each("td", row)));
  return tag("table", {}, tag("thead", {}, tag("tr", {}, header)), tag("tbody", {}, body));
}

function foldedTable(name: string, { columns, rows, total }: Listing, open: boolean, below?: Content): Markup {
  return tag(
    "details",
    { open: open ? "" : undefined },
    tag("summary", {}, name),
    total > 0 ? table([columns, ...rows]) : tag("p", {}, "None."),
    rows.length < total &&
      tag("p", {}, `The first ${rows.length} of ${figure(total)} rows. CSV and JSON hold them all.`),
    below,
  );
}

/** The sheet's second table, for the first solutions. */
function annexTable(scene: Scene): Content {
  const shown = afterBest(scene, [...scene.solutions.slice(0, MOST_LISTED).keys()]);
  const annex = shown.length > 0 && scene.sheet.annex?.(shown.map(scene.solutionAt));
  if (!annex) return undefined;
  const [titles, ...rows] = annex.rows;
  const columns = [...titles, ...shown.map(markText)];
  return [
    tag("h2", {}, annex.title),
    foldedTable("In each solution", { columns, rows, total: rows.length }, rows.length <= MOST_LISTED),
  ];
}

/** A link that holds all the solutions, unless they would make the page too large. */
function download(csv: string | undefined): Content {
  if (csv === undefined || csv.length > LARGEST_DOWNLOAD) return undefined;
  const href = `data:text/csv;charset=utf-8,${encodeURIComponent(csv.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2C", ",")}`;
  return tag("p", {}, tag("a", { href, download: "solutions.csv" }, "Download every row as CSV"));
}

function solutionTables(scene: Scene, csv?: () => string): Content {
  const { count, noun, focus, sheet, words, solutionAt } = scene;
  const chosen = spaced(count, MOST_LISTED, focus);
  return [
    count > 0 && tag("h2", {}, `The ${noun}${count === 1 ? "" : "s"} in full`),
    count > 0 && download(csv?.()),
    chosen.length < count && tag("p", {}, `${chosen.length} of the ${counted(count, noun)}, evenly spaced.`),
    count > 0 && words.legend && tag("p", {}, words.legend),
    afterBest(scene, chosen).map((index) => {
      const remarks = (sheet.remarks?.([solutionAt(index)]) ?? []).filter(([, items]) => items.length > 0);
      const below = remarks.map(([title, items]) => tag("p", {}, `${title}: ${few(items, MOST_REMARKED)}.`));
      const name = withComparison(scene, index, solutionName(scene, index));
      return foldedTable(name, solutionListing(scene, index), index === (focus ?? 0), below);
    }),
  ];
}

/** How the solution of `best` differs from the saved one, or from the best. */
function changeTable(scene: Scene): Content {
  const result = resultOf(scene, "best");
  const [titles, ...rows] = result ? changeRows(result, scene.sheet) : [];
  if (rows.length === 0) return undefined;
  const clauses = result?.reference ? moveClauses(result.moves ?? [], scene.sheet) : [];
  return [
    tag("h2", {}, `Changes from the ${result?.reference ? "best" : `saved ${scene.noun}`}`),
    clauses.length > 0 && clauses.length <= MOST_LISTED && tag("p", {}, clauses.join(" ")),
    foldedTable(
      counted(rows.length, "row"),
      listing(titles, rows, (row) => row),
      rows.length <= MOST_LISTED,
    ),
  ];
}

function explanationTables(explanation: Explanation, scene: Scene): Content {
  const { noun, sheet } = scene;
  const near = isNearExplanation(explanation) ? (explanation as NearExplanation) : undefined;
  const lists: [string, string[] | undefined][] = [
    [`In every ${noun}${near ? " within the budget" : ""}`, explanation.forced],
    ["In some but not all", explanation.varying],
    ["Undecided", near?.undecided.length ? near.undecided : undefined],
    [`In no ${noun}`, explanation.never],
    [`Also in the least ${noun}`, explanation.bottom],
    [`Also in the greatest ${noun}`, explanation.top],
  ];
  const tables = lists.map(([name, elements]) => {
    const rows = elements && listing(["Element"], elements, (one) => [elementName(sheet, one)]);
    return rows && foldedTable(`${name} (${figure(rows.total)})`, rows, false);
  });
  const { titles = [], calls = [], total = 0 } = near ? closestCalls(near, sheet, MOST_ROWS) : {};
  const costs = { ...listing(titles, calls, ({ cells }) => [...cells]), total };
  return [
    tag("h2", {}, "What is fixed and what varies"),
    tag("p", {}, latticeFacts(explanation, scene)),
    total > 0 && foldedTable(`What each change costs (${figure(total)})`, costs, false),
    tables,
  ];
}

/** One page with what a person decides by, then the solutions in full, and the theory last. It has no script and loads nothing. */
export async function htmlReport(scene: Scene, title = headline(scene), csv?: () => string): Promise<string> {
  const { notes } = scene.subject.result;
  const legend = figureLegend(scene.words, scene.sheet, scene.subject.result as Compared);
  const isNear = isNearExplanation(scene.subject.result);
  const cards: Partial<Record<Picture, Content>> = {};
  for (const picture of PICTURES) {
    const drawn = await figureOf(scene, picture);
    if (!drawn || drawn.saysNothing) continue;
    // The page's own heading already says what the first picture's would.
    const repeated = drawn.title === title &&
      (picture !== "poset" || isNear) && {
        title: picture === "poset" ? "The closest calls" : `The ${scene.noun}${scene.count === 1 ? "" : "s"}`,
        subtitle: "",
      };
    cards[picture] = tag("figure", { id: picture, tabindex: 0 }, frame({ ...drawn, ...repeated }));
  }
  const explained = scene.explanation && explanationTables(scene.explanation, scene);
  const main = tag(
    "main",
    {},
    tag("h1", {}, title),
    tag("p", {}, keyFacts(scene)),
    notes.length > 0 && tag("ul", {}, each("li", notes)),
    scene.figures.length > 0 && [table(scene.figures), legend && tag("p", {}, legend)],
    changeTable(scene),
    [cards.solutions, cards.tradeoff, annexTable(scene), solutionTables(scene, csv), cards.distances, cards.curve],
    isNear ? [cards.poset, explained] : [explained, cards.poset],
  );
  const page = tag("html", { lang: "en" }, tag("head", {}, HEAD, tag("title", {}, title)), tag("body", {}, main));
  return `<!doctype html>\n${page.markup}\n`;
}
