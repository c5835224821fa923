import type { Note } from "@div/core";
import type { ReportFormat, ReportOptions } from "@div/report";
import { jsonPieces } from "./json.js";
import type { Outcome } from "./types.js";

/** What an outcome can be written as. `geojson` is for cuts with positions. */
export type Format = TextFormat | "xlsx";
export type TextFormat = "json" | "csv" | "geojson" | ReportFormat;

/** A part of a file. Only a workbook has bytes. */
export type Piece = string | Uint8Array<ArrayBuffer>;

/** Which picture to draw, which solution to highlight in it, and the command that a report quotes. */
export type PictureChoice = Pick<ReportOptions, "picture" | "focus" | "command">;

/**
 * An outcome as the pieces of a file, which are made as they are read.
 * @throws InputError if the format cannot show this outcome; LimitError if it cannot hold so much.
 */
export function write(outcome: Outcome, format: TextFormat, choice?: PictureChoice): Promise<Iterable<string>>;
export function write(outcome: Outcome, format: Format, choice?: PictureChoice): Promise<Iterable<Piece>>;
export async function write(outcome: Outcome, format: Format, choice: PictureChoice = {}): Promise<Iterable<Piece>> {
  if (format === "json") return jsonPieces(outcome);
  if (format === "csv") return (await import("./csv.js")).csvPieces(outcome);
  if (format === "geojson") return (await import("./geojson.js")).geojsonPieces(outcome);
  if (format === "xlsx") return [await (await import("./workbook/index.js")).workbookBytes(outcome)];
  return [await (await import("./picture.js")).drawPicture(outcome, format, choice)];
}

/** What people should know about the file that {@link write} makes, beside the notes of the outcome. */
export async function notesOnWriting(outcome: Outcome, format: Format): Promise<Note[]> {
  return format === "geojson" ? (await import("./geojson.js")).positionNotes(outcome) : [];
}
