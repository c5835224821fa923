import type { PackedMarket } from "@div/market";
import type { PackedPreferences, PackedSide } from "@div/stable-matching";
import { strToU8, zipSync } from "fflate";
import {
  type MarketReadOptions,
  type PreferenceReadOptions,
  readMarket,
  readPreferences,
  type Source,
} from "../src/index.js";

export function file(content: string | Uint8Array, name = "in.csv"): Source {
  return { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
}

function spell({ names, start, choices, tied }: PackedSide, others: PackedSide): string[] {
  return names.map((name, agent) => {
    let line = `${name}:`;
    for (let at = start[agent]; at < start[agent + 1]; at++)
      line += (tied?.[at] ? "=" : " ") + (others.names[choices[at]] ?? "?");
    return line;
  });
}

/** Preferences on one line: `a: x y=z; b: x | x: a b | 2`, with the seats last. */
export function show({ leftSide, rightSide, seats }: PackedPreferences): string {
  const sides = [spell(leftSide, rightSide), spell(rightSide, leftSide)].map((side) => side.join("; "));
  return [...sides, ...(seats ? [seats.join()] : [])].join(" | ");
}

export async function preferences(contents: (string | Uint8Array)[], options?: PreferenceReadOptions) {
  const names = ["left.csv", "right.csv", "seats.csv"];
  const sources = contents.map((content, at) => file(content, contents.length > 1 ? names[at] : "in"));
  const { instance, notes, format } = await readPreferences(sources, options);
  return { text: show(instance), notes: notes.join("\n"), format };
}

export async function market(content: string | Uint8Array, options?: MarketReadOptions) {
  const { instance, notes } = await readMarket(file(content), options);
  const { valuations, ...rest } = instance as PackedMarket;
  return { market: { ...rest, valuations: [...valuations] }, notes: notes.join("\n") };
}

/** The `sheetData` of rows of cells. */
export function sheet(rows: (string | number | null)[][]): string {
  const cell = (value: string | number | null, address: string) => {
    if (value === null) return "";
    return typeof value === "number"
      ? `<c r="${address}"><v>${value}</v></c>`
      : `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const cells = (row: (typeof rows)[0], r: number) =>
    row.map((value, c) => cell(value, String.fromCharCode(65 + c) + r));
  return rows.map((row, r) => `<row r="${r + 1}">${cells(row, r + 1).join("")}</row>`).join("");
}

/** A workbook from each sheet's name and `sheetData`, or all its parts. A sheet called Hidden is hidden. */
export function workbook(
  sheets: Record<string, string>,
  level: 0 | 6 = 6,
  more: Record<string, string> = {},
): Uint8Array {
  const names = Object.keys(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = names.map(
    (name, at) =>
      `<sheet name="${name}" sheetId="${at + 1}" ${name === "Hidden" ? 'state="hidden" ' : ""}r:id="rId${at}"/>`,
  );
  const links = names.map(
    (_, at) => `<Relationship Id="rId${at}" Type="${type}/worksheet" Target="worksheets/sheet${at}.xml"/>`,
  );
  const parts = [
    ["xl/workbook.xml", `<workbook xmlns:r="${type}"><sheets>${listed.join("")}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links.join("")}</Relationships>`],
    ...names.map((name, at) => [
      `xl/worksheets/sheet${at}.xml`,
      sheets[name].includes("<sheetData>")
        ? `<worksheet>${sheets[name]}</worksheet>`
        : `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
    ]),
    ...Object.entries(more),
  ];
  return zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xml)])), { level, mtime: "2020-01-01" });
}
