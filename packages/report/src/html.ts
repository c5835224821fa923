import { SCRIPTS } from "@div/views/scripts";
import { legible, PAGE_STYLES, stillMarkup, styles, type View } from "@div/views/still";
import type { Scene } from "./content/scene.js";
import { type Content, type Markup, tag } from "./draw/markup.js";
import type { ReportOptions } from "./types.js";
import { sceneView } from "./view/view.js";

/** This keeps the page small enough to open at once and to pass around. */
const LARGEST_DOWNLOAD = 50_000_000;

/** A link that holds all the solutions, unless they would make the page too large. */
function download(csv: string | undefined): Content {
  if (csv === undefined || csv.length > LARGEST_DOWNLOAD) return undefined;
  const href = `data:text/csv;charset=utf-8,${encodeURIComponent(csv.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2C", ",")}`;
  return tag("p", {}, tag("a", { href, download: "solutions.csv" }, "Download every row as CSV"));
}

/** JSON in which no text can end its element or open a comment. */
function embedded(view: View): Markup {
  return {
    markup: legible(JSON.stringify(view)).replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`),
  };
}

/** One page with the views of a result. They can be read as they stand, and its one script makes them respond. */
export async function htmlReport(scene: Scene, options: ReportOptions): Promise<string> {
  const { command, csv, title, files, kept } = options;
  const view = await sceneView(scene, { title, files, kept });
  const script = view.map ? SCRIPTS.mapped : SCRIPTS.plain;
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src '${script.hash}'; base-uri 'none'; form-action 'none'`;
  const head = `
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<style>${PAGE_STYLES}${styles}</style>
`;
  const footer = tag(
    "footer",
    {},
    scene.count > 0 && download(csv?.()),
    view.files.length > 0 && tag("p", {}, `Read from ${view.files.join(", ")}.`),
    command && tag("p", {}, "Made by ", tag("code", {}, command)),
  );
  const body = [
    tag("main", {}, { markup: stillMarkup(view) }),
    footer,
    tag("script", { type: "application/json", id: "view" }, embedded(view)),
    tag("script", {}, { markup: script.text }),
  ];
  const page = tag(
    "html",
    { lang: "en" },
    tag("head", {}, { markup: head }, tag("title", {}, view.title)),
    tag("body", {}, body),
  );
  return `<!doctype html>\n${page.markup}\n`;
}
