// Who a row of choices is about: a name in one column or several, and people who have more than one row.
import { counted, option, type Phrase, quote, say } from "@div/core";
import { hintFor, type Plan } from "../plan/plan.js";
import { addNote } from "../source.js";
import type { ColumnChoice } from "../table/form.js";
import { filterRows, type Table, tableError } from "../table/table.js";
import { isMailHeading } from "../table/vocabulary.js";
import type { IsKnown } from "./list-header.js";
import { spacingKey } from "./names.js";
import type { PreferenceReadOptions } from "./types.js";

const GIVEN_NAME = /^(?:your)?(?:first|given|fore|vor)name$|^(?:pr[ée]nom|voornaam|nombre|nome)$/;
const FAMILY_NAME =
  /^(?:your)?(?:last|family|sur|nach|familien)name$|^(?:nom|achternaam|apellidos?|cognome|sobrenome)$/;

type Row = readonly string[];

/** Whether a column is headed as a given or a family name. */
export function isNamePart({ keys }: Plan, column: number): boolean {
  return GIVEN_NAME.test(keys[column]) || FAMILY_NAME.test(keys[column]);
}

/** The ways to write a name that has several columns: as they come, or with the last one first. */
function spellingsOf(columns: readonly number[]): ((row: Row) => string)[] {
  const joined = (row: Row, some: readonly number[]): string =>
    some
      .map((column) => row[column])
      .filter(Boolean)
      .join(" ");
  return [
    (row) => joined(row, columns),
    (row) => `${joined(row, columns.slice(-1))}, ${joined(row, columns.slice(0, -1))}`,
  ];
}

/** Proposes the columns of given and family names together, unless the other side writes names in neither way. */
export function proposeFullName(plan: Plan, { isKnown, isAlone }: Pick<ColumnChoice, "isKnown" | "isAlone">): void {
  const columns = [GIVEN_NAME, FAMILY_NAME].flatMap(
    (pattern) => plan.free.find((at) => pattern.test(plan.keys[at])) ?? [],
  );
  if (columns.length < 2 || plan.of("name").length > 0) return;
  const body = plan.table.rows.slice(1);
  if (!isAlone && !spellingsOf(columns).some((spell) => body.some((row) => isKnown(spell(row))))) return;
  plan.propose("name", columns);
  addNote(plan.table, "names-joined", `joined ${plan.names(columns, " and ")} into one name`);
}

/** The table with each whole name in one column, spelled as the other side does, and that column. */
export function withOneName(plan: Plan, isKnown: IsKnown): [Table, name: number] {
  const { table } = plan;
  const columns = plan.of("name");
  const [name] = columns;
  if (columns.length === 1) return [table, name];
  const spellings = spellingsOf(columns);
  const body = table.rows.slice(1);
  const spell = spellings.find((one) => body.some((row) => isKnown(one(row)))) ?? spellings[0];
  const rows = table.rows.map((row, at) =>
    table.positions.map((_, column) => {
      if (column !== name || row.length === 0) return row[column] ?? "";
      return at === 0 ? "name" : spell(row);
    }),
  );
  return [{ ...table, rows }, name];
}

/**
 * The table with one row for each person. Rows are one person's if their names differ only in spacing, and may be if they differ in
 * letter case or share an e-mail address. `repeats` says which row counts.
 * @param whole The table before any of its columns were dropped, which has the addresses.
 */
export function withoutRepeats(table: Table, name: number, whole: Table, { repeats }: PreferenceReadOptions): Table {
  const mail = whole.rows[0].findIndex(isMailHeading);
  const addresses = new Map(mail < 0 ? [] : whole.rows.map((row, at) => [whole.lines[at], row[mail]?.toLowerCase()]));
  const addressIn = (row: number): string | undefined => addresses.get(table.lines[row])?.match(/.+@.+/)?.[0];
  const isStated = repeats === "first" || repeats === "last";
  const rows = [...table.rows.keys()].slice(1).filter((row) => table.rows[row][name]);
  const seen = new Map<string, number>();
  const dropped = new Set<number>();
  let doubt: string | undefined;
  for (const row of repeats === "last" ? rows.toReversed() : rows) {
    const person = table.rows[row][name];
    const address = addressIn(row);
    const spaced = spacingKey(person);
    const keys = [`spaced ${spaced}`, `cased ${spaced.toLowerCase()}`, ...(address ? [`address ${address}`] : [])];
    const other = keys.map((key) => seen.get(key)).find((found) => found !== undefined);
    for (const key of keys) if (!seen.has(key)) seen.set(key, other ?? row);
    if (other === undefined) continue;
    const isNamesake = seen.get(keys[0]) === other && spacingKey(table.rows[other][name]) === spaced;
    const isSomeoneElse = address !== undefined && (addressIn(other) ?? address) !== address;
    if (isNamesake && (isSomeoneElse || !isStated)) {
      const advice = isSomeoneElse
        ? say`their addresses differ, so if they are two people, give ${hintFor(whole, "name", mail)}; otherwise keep one of them`
        : repeatAdvice(table);
      throw tableError(
        table,
        say`${quote(person)} has a list already, on line ${table.lines[other]}; ${advice}`,
        row,
        name,
      );
    }
    if (isSomeoneElse) continue;
    if (isStated) dropped.add(row);
    doubt ??= `${quote(person)} on line ${table.lines[row]} may be ${quote(table.rows[other][name])} on line ${table.lines[other]}`;
  }
  if (isStated && dropped.size > 0) {
    const lines = [...dropped].map((row) => table.lines[row]).sort((a, b) => a - b);
    const said = `took each person's ${repeats} answer, and skipped ${counted(lines.length, "row")}, from line ${lines[0]}`;
    addNote(table, "rows-repeated", said);
  } else if (doubt) {
    const advice = say`if one person answered twice, ${option("repeats", "last")} takes the later answer`;
    addNote(table, "answered-twice", say`${doubt}, but they were taken as two; ${advice}`);
  }
  return filterRows(table, (_, row) => !dropped.has(row));
}

/** What to do about a second row for one person. Two columns may be a row for each choice. */
function repeatAdvice({ positions }: Table): Phrase {
  const later = say`${option("repeats", "last")} takes the later answer, and ${option("repeats", "first")} the earlier`;
  if (positions.length > 2) return later;
  return say`if each row is one choice, give ${option("repeats", "list")} for best first, or ${option("repeats", "tie")} for no order; ${later}`;
}
