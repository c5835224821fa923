import { ACTION_TABLE, InputError, quote } from "@div/core";
import { type Format as FileFormat, INPUTS } from "@div/runner";
import type { Command } from "./parse.js";

/** What the command can write. */
export type Format = "text" | FileFormat;
type PictureFormat = "svg" | "dot" | "html";

const EXTENSIONS = new Map<string, Format>([
  ["json", "json"],
  ["jsonl", "json"],
  ["ndjson", "json"],
  ["csv", "csv"],
  ["xlsx", "xlsx"],
  ["geojson", "geojson"],
  ["svg", "svg"],
  ["dot", "dot"],
  ["gv", "dot"],
  ["html", "html"],
  ["htm", "html"],
]);

function isPicture(format: Format): format is PictureFormat {
  return format === "svg" || format === "dot" || format === "html";
}

/** The format that `--json`, `--csv` or the name of the output asks for. */
export function namedFormat({ json, csv, output }: Command, toFile: boolean): Format {
  const asked = json ? "json" : csv ? "csv" : undefined;
  const implied = EXTENSIONS.get(/\.(\w+)$/.exec(output ?? "")?.[1].toLowerCase() ?? "");
  if (asked && implied && asked !== implied) {
    throw new InputError(
      `--${asked} conflicts with --output ${quote(output)}, which asks for ${implied.toUpperCase()}`,
    );
  }
  const format = asked ?? implied;
  if (format || !toFile) return format ?? "text";
  const reason = `cannot tell the format of ${quote(output)}; end it in .json, .csv, .xlsx, .geojson, .svg, .dot or .html`;
  throw new InputError(reason, { path: "--output" });
}

/** What to say where `--format` may have been meant for the output. */
export function formatHint({ options: { format }, json, csv, output }: Command): string | undefined {
  if ((format !== "json" && format !== "csv") || json || csv || output !== undefined) return undefined;
  return `--format is the format of the input; to print ${format.toUpperCase()}, give --${format}`;
}

/** The switches that add a table of figures to a result, each of which is also a picture. */
export const PLOTS = ["curve", "tradeoff"] as const;

function plotsIn(options: Command["options"]): (typeof PLOTS)[number][] {
  return PLOTS.filter((plot) => options[plot]);
}

/** The picture asked for or implied. Without one, the report draws the solutions. */
export function pictureOf({ picture, problem, options }: Command, format: Format): Command["picture"] {
  if (picture || (format !== "svg" && format !== "dot")) return picture;
  return plotsIn(options)[0] ?? (format === "dot" && !INPUTS[problem].dot ? "poset" : undefined);
}

function checkPicture(command: Command, format: PictureFormat): void {
  const { action, problem, options } = command;
  const picture = pictureOf(command, format);
  const kind = format.toUpperCase();
  const { pictures } = ACTION_TABLE[action];
  if (!pictures)
    throw new InputError(`${action} writes JSON or CSV, or a workbook, but not ${kind}`, { path: "--output" });
  if (options.summary) throw new InputError(`--summary cannot be used with ${kind} output, which needs the solutions`);
  if (picture && !pictures.includes(picture)) throw new InputError(`--picture ${picture} does not apply to ${action}`);
  if (format === "dot" && picture && picture !== "poset" && !(picture === "solutions" && INPUTS[problem].dot)) {
    throw new InputError(`DOT holds only cuts on their network or the poset; use .svg for the ${picture}`);
  }
  const other = picture && plotsIn(options).find((plot) => plot !== picture);
  if (other) throw new InputError(`--${other} and --picture ${picture} cannot be used together`);
}

function checkMap({ action, problem, options }: Command): void {
  const place = { path: "--output" };
  if (problem !== "cuts") throw new InputError(`GeoJSON holds only cuts; write ${problem} as .xlsx or .csv`, place);
  if (!ACTION_TABLE[action].pictures)
    throw new InputError(`${action} writes JSON or CSV, or a workbook, but not GeoJSON`, place);
  if (options.summary) throw new InputError("--summary cannot be used with GeoJSON output, which needs the solutions");
  const [plot] = plotsIn(options);
  if (plot) throw new InputError(`GeoJSON cannot hold the ${plot}: drop --${plot}`);
}

/**
 * The format that the flags ask for. Throws where it could not hold all that they ask for.
 * `toFile` is false for a terminal or a pipe, whose name needs no extension.
 */
export function chooseFormat(command: Command, toFile: boolean): Format {
  const format = namedFormat(command, toFile);
  if (command.picture && format !== "svg" && format !== "dot") {
    throw new InputError("--picture needs --output with a .svg or .dot file");
  }
  const [plot, second] = format === "csv" ? plotsIn(command.options) : [];
  if (second) throw new InputError(`a CSV file holds one table: drop --${plot} or --${second}`);
  if (plot && !command.options.summary) {
    throw new InputError(
      `a CSV file holds the solutions or the ${plot}: add --summary for the ${plot}, or drop --${plot}`,
    );
  }
  if (isPicture(format)) checkPicture(command, format);
  if (format === "geojson") checkMap(command);
  return format;
}
