import { DivError, InputError, type Note, printable, quote } from "@div/core";
import type { Source } from "../source.js";
import { walkXml, type XmlElement } from "../text/xml.js";
import { formatCode } from "./cell-formats.js";
import type { Table } from "./table.js";
import { unpackParts } from "./unzip.js";
import { isOn, readWorksheet, runText, type Shared } from "./worksheet.js";

/** Calls `visit` with each element of a part as it closes. A part that is absent has none. */
function eachElement(xml: Uint8Array | undefined, file: string, visit: (element: XmlElement) => void): void {
  if (xml) walkXml(xml, file, { open: () => {}, close: visit });
}

function stringsOf(xml: Uint8Array | undefined, file: string): string[] {
  const strings = [""];
  eachElement(xml, file, (element) => {
    strings[strings.length - 1] += runText(element);
    if (element.name === "si") strings.push("");
  });
  return strings.slice(0, -1);
}

function codesOf(xml: Uint8Array | undefined, file: string): string[] {
  const custom = new Map<number, string>();
  const ids: number[] = [];
  eachElement(xml, file, ({ name, attributes, parent }) => {
    if (name === "numFmt" && parent?.name === "numFmts")
      custom.set(Number(attributes.numFmtId), attributes.formatCode ?? "");
    if (name === "xf" && parent?.name === "cellXfs") ids.push(Number(attributes.numFmtId));
  });
  return ids.map((id) => formatCode(id, custom));
}

function readSheets(source: Source, notes: Note[]): Table[] {
  const parts = unpackParts(source);
  const book = source.name;
  if (!parts.has("xl/workbook.xml")) {
    throw new InputError("this zip archive is not an .xlsx workbook; unpack it, or save it as .xlsx or CSV", {
      file: book,
    });
  }
  // A part is found by the id of its relationship, or by the last word of that one's type.
  const related = new Map<string | undefined, Uint8Array | undefined>();
  eachElement(parts.get("xl/_rels/workbook.xml.rels"), book, ({ attributes: { Id, Type = "", Target = "" } }) => {
    const part = parts.get(Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
    related.set(Id, part).set(Type.slice(Type.lastIndexOf("/")), part);
  });
  const listed: XmlElement["attributes"][] = [];
  let from1904 = false;
  eachElement(parts.get("xl/workbook.xml"), book, ({ name, attributes }) => {
    if (name === "sheet") listed.push(attributes);
    from1904 ||= name === "workbookPr" && isOn(attributes.date1904);
  });
  const shared: Shared = {
    strings: stringsOf(related.get("/sharedStrings") ?? parts.get("xl/sharedStrings.xml"), book),
    codes: codesOf(related.get("/styles") ?? parts.get("xl/styles.xml"), book),
    from1904,
  };
  const seen = new Set<Uint8Array>();
  return listed.map(({ name: sheet = "", state = "visible", ...rest }) => {
    const file = listed.length > 1 ? `${book}, sheet ${quote(sheet)}` : book;
    const xml = related.get(Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1] ?? "");
    if (!xml || seen.has(xml)) throw new InputError("the workbook is damaged: a sheet is missing", { file });
    seen.add(xml);
    return { ...readWorksheet(xml, shared, file), sheet, hidden: state !== "visible", notes };
  });
}

/** Every sheet of an xlsx workbook (ECMA-376), empty ones included. */
export function readWorkbook(source: Source, notes: Note[]): Table[] {
  try {
    return readSheets(source, notes);
  } catch (error) {
    if (error instanceof DivError) throw error;
    const cause = printable(String(error instanceof Error ? error.message : error).slice(0, 120));
    throw new InputError(`the workbook is damaged: ${cause}`, { file: source.name });
  }
}
