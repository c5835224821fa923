import { InputError, option, say } from "@div/core";
import { noteOn } from "../source.js";
import { headerKey } from "../table/header.js";
import { chooseSheet, holdsData, sheetNames } from "../table/read.js";
import type { Table } from "../table/table.js";
import { isCapacityHeading } from "../table/vocabulary.js";

/** The sheets that `--sheet` lists with commas between them. A sheet's own name may hold a comma. */
export function listedSheets(sheet: string | number | undefined, sheets: readonly Table[]): string[] {
  if (sheet === undefined) return [];
  return sheets.some((table) => table.sheet === sheet) ? [String(sheet)] : String(sheet).split(",");
}

/** The left table, the right table and any capacities of one workbook: as listed, or by name, or else in order. */
export function sheetsByRole(sheets: readonly Table[], file: string, listed: readonly string[]): Table[] {
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  const wide = filled.filter(holdsData);
  const role = ({ sheet = "" }: Table): number => {
    if (isCapacityHeading(sheet) || /capacit/i.test(sheet)) return 3;
    return headerKey(sheet) === "left" ? 0 : headerKey(sheet) === "right" ? 2 : 1;
  };
  const chosen =
    listed.length > 0
      ? listed.map((name) => chooseSheet(sheets, file, name))
      : (wide.length > 1 ? wide : filled).toSorted((a, b) => role(a) - role(b));
  if (chosen.length !== 2 && chosen.length !== 3) {
    const reason = `expected sheets for the left side, the right side and any capacities; the workbook has ${sheetNames(filled) || "no cells"}`;
    throw new InputError(say`${reason}; give more files, or ${option("sheet")} LEFT,RIGHT[,CAPACITIES]`, { file });
  }
  if (listed.length === 0) {
    const roles = chosen.length === 2 ? "left and right" : "left, right and capacities";
    chosen[0].notes.push(
      noteOn(
        file,
        "sheet-guessed",
        say`read the sheets ${sheetNames(chosen)} as ${roles}; ${option("sheet")} gives another order`,
      ),
    );
  }
  return chosen;
}
