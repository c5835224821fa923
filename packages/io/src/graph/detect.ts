import { expectChoice } from "@div/core";
import { looksLikeJson } from "../json/parse.js";
import { extensionOf, type Source } from "../source.js";
import { utf8Text } from "../text/decode.js";
import { refuseForeign } from "../text/foreign.js";
import { lineEnd } from "../text/lines.js";

/** The names that the `format` option of `readGraph` takes. */
export const GRAPH_FORMATS = Object.freeze([
  "json",
  "node-link",
  "graphology",
  "dimacs",
  "edgelist",
  "csv",
  "tsv",
  "xlsx",
  "graphml",
  "gml",
  "dot",
  "tntp",
  "gexf",
  "metis",
  "matrix-market",
  "pajek",
  "cytoscape",
  "geojson",
  "sumo",
] as const);

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

const ALIASES = new Map<string, GraphFormat>([
  ["nodelink", "node-link"],
  ["networkx", "node-link"],
  ["d3", "node-link"],
  ["max", "dimacs"],
  ["edges", "edgelist"],
  ["edge-list", "edgelist"],
  ["snap", "edgelist"],
  ["xml", "graphml"],
  ["gv", "dot"],
  ["mtx", "matrix-market"],
  ["paj", "pajek"],
  ["cyjs", "cytoscape"],
]);

/** The start of a file, by which its format is judged. It leaves room for long opening comments. */
export const HEAD_BYTES = 1 << 16;
const SIGNS: readonly [GraphFormat, RegExp][] = [
  ["tntp", /^(?:~[^\n]*\n\s*)*<(?:number of (?:zones|nodes|links)|first thru node)>/i],
  ["matrix-market", /^%+MatrixMarket/i],
  ["pajek", /^(?:%[^\n]*\n\s*)*\*(?:vertices|network|partition|vector|permutation|cluster|hierarchy)\s/i],
  ["gexf", /^(?:<[?!][^>]*>\s*)*<(?:\w+:)?gexf/],
  ["sumo", /^(?:<\?[^>]*>\s*|<!--(?:[^-]|-(?!->))*-->\s*)*<(?:net|edges)[\s>]/],
  ["graphml", /^<(?:\?xml|!--|!doctype|html|(?:\w+:)?graphml)/i],
  ["dot", /^(?:strict\s+)?(?:di)?graph(?:\s*"[^"]*"|\s+[^\s{"]+)?\s*(?:(?:\/\/[^\n]*\n|\/\*[^*]*\*\/)\s*)*\{(?!')/i],
  ["gml", /^(?:\w+[ \t]+(?:"[^"]*"|[\d.]+)\s+){0,20}graph\s*\[/i],
  ["dimacs", /^(?:[ \t]*(?:c[^\n]*)?\n)*[ \t]*p[ \t]+(?:max|min|sp|edge|col|asn|cnf)[ \t]+\d+[ \t]+\d/i],
];

export function namedFormat(name: string): GraphFormat {
  const lower = name.toLowerCase();
  return ALIASES.get(lower) ?? expectChoice(lower, GRAPH_FORMATS, "format");
}

function withoutLeadingComments(text: string): string {
  for (let at = 0; at < text.length; ) {
    if (/\s/.test(text[at])) at++;
    else if (text[at] === "#" || text.startsWith("//", at)) at = lineEnd(text, at);
    else if (text.startsWith("/*", at) && text.includes("*/", at + 2)) at = text.indexOf("*/", at + 2) + 2;
    else return text.slice(at);
  }
  return "";
}

/** METIS has no mark of its own. It shows in the name of the file, or in a short one's lines being as its first one says. */
function looksLikeMetis(head: string, extension: string, isWhole: boolean): boolean {
  const [first = "", ...lines] = head
    .trim()
    .split("\n")
    .filter((line) => !line.startsWith("%"));
  const [, n, m, fmt = "", weights = "1"] =
    /^\s*(\d+)[ \t]+(\d+)(?:[ \t]+([01]{1,3})(?:[ \t]+(\d+))?)?\s*$/.exec(first) ?? [];
  const [hasSize, hasWeights, isWeighted] = Array.from(fmt.padStart(3, "0"), Number);
  const numbers = lines.map((line): string[] => line.match(/\S+/g) ?? []);
  const lists = numbers.map((line) =>
    line.slice(hasSize + hasWeights * Number(weights)).filter((_, at) => at % (1 + isWeighted) === 0),
  );
  if (n === undefined || (isWhole && lists.length > Number(n))) return false;
  if (extension === "graph") return true;
  const isMutual = lists.every((list, at) =>
    list.every((other) => Number(other) !== at + 1 && lists[Number(other) - 1]?.includes(String(at + 1))),
  );
  return isWhole && isMutual && lists.flat().length === 2 * Number(m) && lists.some((list) => list.length !== 2);
}

/** The format that the start of the text shows, else the one that the extension names, else an edge list. */
export function detectFormat(source: Source, utf8: Uint8Array): GraphFormat {
  const head = utf8Text(utf8.subarray(0, HEAD_BYTES));
  const start = withoutLeadingComments(head);
  if (looksLikeJson(start)) return "json";
  refuseForeign(head, source.name);
  const shown = SIGNS.find(([, sign]) => sign.test(start));
  if (shown) return shown[0];
  const extension = extensionOf(source);
  if (looksLikeMetis(head, extension, utf8.length <= HEAD_BYTES)) return "metis";
  return ALIASES.get(extension) ?? GRAPH_FORMATS.find((format) => format === extension) ?? "edgelist";
}
