import type { ReportFormat, ReportOptions } from "@div/report";
import { jsonPieces } from "./json.js";
import type { Outcome } from "./types.js";

/** What an outcome can be written as. */
export type Format = "json" | "csv" | ReportFormat;

/** Which picture to draw, which solution to highlight in it, and the command that a report quotes. */
export type PictureChoice = Pick<ReportOptions, "picture" | "focus" | "command">;

/** An outcome as pieces of text, which are made as they are read. */
export async function write(outcome: Outcome, format: Format, choice: PictureChoice = {}): Promise<Iterable<string>> {
  if (format === "json") return jsonPieces(outcome);
  if (format === "csv") return (await import("./csv.js")).csvPieces(outcome);
  return [await (await import("./picture.js")).drawPicture(outcome, format, choice)];
}
