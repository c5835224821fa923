import { InputError, option, say } from "@div/core";
import { unusedNote } from "../account.js";
import type { Tables } from "../preferences/kinds.js";
import { holdsOnlyLimits } from "../preferences/one-sided.js";
import { extraSheets, listedSheets } from "../preferences/sheets.js";
import { addNote } from "../source.js";
import { peek } from "../table/header.js";
import { chooseSheet, holdsData, sheetNames, used } from "../table/read.js";
import type { Table } from "../table/table.js";
import { isChoiceHeading, isLimitHeading, isMaximumHeading } from "../table/vocabulary.js";
import { isPairHeader } from "./rows.js";

function isCalledPlaces({ sheet = "" }: Table): boolean {
  return isMaximumHeading(sheet) || /capacit|limits/i.test(sheet);
}

function hasLimits(table: Table): boolean {
  const [header] = peek(table).rows;
  return header.some(isLimitHeading) && !header.some(isChoiceHeading);
}

/** The tables of a workbook that comes alone: as `--sheet` lists them, or by their names, headings and order. */
export function sheetsByRole(sheets: readonly Table[], file: string, wanted?: string | number): [Table, Tables] {
  const listed = listedSheets(wanted, sheets).map((name) => chooseSheet(sheets, file, name));
  if (listed.length > 2) throw new InputError(say`${option("sheet")} takes CHOICES[,PLACES]`, { file });
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const free = filled.filter((table) => holdsData(table) && !listed.some(({ sheet }) => sheet === table.sheet));
  if (listed.length === 0 && free.length < 2) return [chooseSheet(sheets, file), {}];
  const { projects, leftCapacities } = extraSheets(
    free.filter((table) => !isPairHeader(peek(table).rows[0])),
    true,
  );
  const rest = free.filter((table) => table !== projects && table !== leftCapacities);
  const found =
    rest.find(isCalledPlaces) ?? rest.findLast(hasLimits) ?? rest.slice(1).find((table) => holdsOnlyLimits(table));
  const others = rest.filter((table) => table !== found);
  const choices =
    listed[0] ??
    others.find(({ sheet = "" }) => /^left$|choice|preference|response/i.test(sheet)) ??
    others[0] ??
    found;
  if (choices === undefined)
    throw new InputError(say`found no sheet of choices; pick it with ${option("sheet")}`, { file });
  const places = listed.length > 0 || choices === found ? listed[1] : found;
  const roles = Object.entries({ choices, places, projects, "left capacities": leftCapacities });
  const read = roles.flatMap(([role, table]) => (table ? `${sheetNames([table])} as ${role}` : []));
  const unused = filled.flatMap(({ sheet = "" }) => (roles.some(([, table]) => table?.sheet === sheet) ? [] : sheet));
  if (listed.length < read.length) {
    const said = say`read the sheets ${read.join(", ")}; ${option("sheet")} CHOICES[,PLACES] picks others`;
    addNote({ file, notes: choices.notes }, "sheet-guessed", said);
  }
  if (listed.length === 0 && unused.length > 0) choices.notes.push(unusedNote(file, "sheet", unused));
  return [
    used(choices),
    {
      places: places && used(places),
      projects: projects && used(projects),
      leftCapacities: leftCapacities && used(leftCapacities),
    },
  ];
}
