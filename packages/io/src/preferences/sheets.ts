import { InputError, option, say } from "@div/core";
import { unusedNote } from "../account.js";
import { addNote } from "../source.js";
import { headerKey } from "../table/header.js";
import { chooseSheet, holdsData, sheetNames, used } from "../table/read.js";
import type { Table } from "../table/table.js";
import { isCapacityHeading } from "../table/vocabulary.js";
import { supervisorColumn, type Tables } from "./kinds.js";
import { TO_ASSIGNMENTS } from "./one-sided.js";

/** The sheets that `--sheet` lists with commas between them. A sheet's own name may hold a comma. */
export function listedSheets(sheet: string | number | undefined, sheets: readonly Table[]): string[] {
  if (sheet === undefined) return [];
  return sheets.some((table) => table.sheet === sheet) ? [String(sheet)] : String(sheet).split(",");
}

/** The sheets that hold projects, a merit list or the left side's capacities. Projects name supervisors that another sheet lists. */
export function extraSheets(sheets: readonly Table[], isOneSided: boolean): Tables {
  const named = (pattern: RegExp): Table | undefined => sheets.find(({ sheet = "" }) => pattern.test(headerKey(sheet)));
  const merit = named(/^merit/);
  const holdsProjects = (table: Table): boolean => {
    const column = supervisorColumn(table);
    const supervisor = table.rows.at(-1)?.[column];
    const isListed = sheets.some((other) => other !== table && other.rows.some((row) => row[0] === supervisor));
    return column >= 0 && (isListed || isOneSided || merit !== undefined);
  };
  return { projects: sheets.find(holdsProjects), merit, leftCapacities: named(/^leftcapacit/) };
}

/** The left table, the right table and any capacities of one workbook: as listed, or by name, or else in order. */
export function sheetsByRole(
  sheets: readonly Table[],
  file: string,
  listed: readonly string[],
  least: number,
): Table[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const wide = filled.filter(holdsData);
  const role = ({ sheet = "" }: Table): number => {
    if (isCapacityHeading(sheet) || /capacit/i.test(sheet)) return 3;
    return headerKey(sheet) === "left" ? 0 : headerKey(sheet) === "right" ? 2 : 1;
  };
  const chosen =
    listed.length > 0
      ? listed.map((name) => chooseSheet(sheets, file, name))
      : (wide.length >= least ? wide : filled).toSorted((a, b) => role(a) - role(b)).map(used);
  if (chosen.length < least || chosen.length > 3) {
    const reason = `expected sheets for the left side, the right side and any capacities; the workbook has ${sheetNames(filled) || "no cells"}`;
    const pointer = chosen.length === 1 ? `; ${TO_ASSIGNMENTS}` : "";
    throw new InputError(say`${reason}; give more files, or ${option("sheet")} LEFT,RIGHT[,CAPACITIES]${pointer}`, {
      file,
    });
  }
  const left = filled.filter(({ sheet }) => !chosen.some((one) => one.sheet === sheet)).map(({ sheet = "" }) => sheet);
  if (listed.length === 0 && left.length > 0) chosen[0].notes.push(unusedNote(file, "sheet", left));
  if (listed.length === 0) {
    const roles = ["left", "left and right", "left, right and capacities"][chosen.length - 1];
    const said = say`read the sheets ${sheetNames(chosen)} as ${roles}; ${option("sheet")} gives another order`;
    addNote({ file, notes: chosen[0].notes }, "sheet-guessed", said);
  }
  return chosen;
}
