import { expectChoice, InputError } from "@div/core";
import { looksLikeJson } from "../json/parse.js";
import { extensionOf, type Source } from "../source.js";
import { utf8Text } from "../text/decode.js";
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
]);

const HEAD_BYTES = 1 << 16;
const SIGNS: readonly [GraphFormat, RegExp][] = [
  ["tntp", /^(?:~[^\n]*\n\s*)*<(?:number of (?:zones|nodes|links)|first thru node)>/i],
  ["graphml", /^<(?:\?xml|!--|!doctype|html|gexf|(?:\w+:)?graphml)/i],
  ["dot", /^(?:strict\s+)?(?:di)?graph(?:\s*"[^"]*"|\s+[^\s{"]+)?\s*(?:(?:\/\/[^\n]*\n|\/\*[^*]*\*\/)\s*)*\{(?!')/i],
  ["gml", /^(?:\w+[ \t]+(?:"[^"]*"|[\d.]+)\s+){0,20}graph\s*\[/i],
  ["dimacs", /^(?:[ \t]*(?:c[^\n]*)?\n)*[ \t]*p[ \t]+(?:max|min|sp|edge|col|asn|cnf)[ \t]+\d+[ \t]+\d/i],
];
// Formats that would otherwise pass for edge lists.
const FOREIGN: readonly [name: string, RegExp][] = [
  ["Matrix Market", /^%%?MatrixMarket/i],
  ["Pajek", /^\*(?:vertices|network)\s/im],
  ["UCINET DL", /^dl[\s,]+n\s*=/i],
  ["Gephi GDF", /^nodedef>/i],
  ["LEMON", /^@nodes\s*$/m],
];

/** The format that `--format` names. */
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

/** The format that the start of the text shows, else the one that the extension names, else an edge list. */
export function detectFormat(source: Source, utf8: Uint8Array): GraphFormat {
  const head = utf8Text(utf8.subarray(0, HEAD_BYTES));
  const start = withoutLeadingComments(head);
  if (looksLikeJson(start)) return "json";
  const shown = SIGNS.find(([, sign]) => sign.test(start));
  if (shown) return shown[0];
  const foreign = FOREIGN.find(([, sign]) => sign.test(head));
  if (foreign) {
    const reason = `this is a ${foreign[0]} file, which is not read; save it as GraphML, GML or an edge list`;
    throw new InputError(reason, { file: source.name });
  }
  const extension = extensionOf(source);
  return ALIASES.get(extension) ?? GRAPH_FORMATS.find((format) => format === extension) ?? "edgelist";
}
