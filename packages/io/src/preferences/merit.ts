// One ranking of the left side, from a table of its own or from a column beside the choices.
import { quote, say } from "@div/core";
import { keepColumns, Plan } from "../plan/plan.js";
import { addNote, type TableOptions } from "../source.js";
import { withoutTitles } from "../table/header.js";
import { looksNumeric, numberReader } from "../table/numbers.js";
import { bodyOf, placeOf, type Table, tableError, withEmptyHeader } from "../table/table.js";
import { isMailHeading, isMeritRankHeading, isMeritScoreHeading, isNameHeading } from "../table/vocabulary.js";
import { MERIT_ROLES } from "./kinds.js";
import type { IsKnown } from "./list-header.js";
import { proposeFullName, withOneName } from "./people.js";
import type { Agent } from "./types.js";

/** Whether a heading says which way its numbers rank people. */
function isMeritHeading(heading: string): boolean {
  return isMeritRankHeading(heading) || isMeritScoreHeading(heading);
}

/** Whether a column has such a heading over numbers. `Rank 2` heads a choice. */
export function isMeritColumn(table: Table, column: number): boolean {
  const heading = table.rows[0][column] ?? "";
  return isMeritHeading(heading) && !/\d|\]$/.test(heading) && bodyOf(table, column).every(looksNumeric);
}

/** Whether numbers are positions, with 1, 2, 2, 4 or 1, 2, 2, 3 for a tie. */
function arePositions(numbers: readonly number[]): boolean {
  const sorted = numbers.toSorted((a, b) => a - b);
  return sorted.every((number, at) => number === at + 1 || [0, 1].includes(number - sorted[at - 1]));
}

/** Whether low numbers are good. Positions under an unknown heading could run either way, so they are refused. */
function isLowGood(plan: Plan, column: number, numbers: readonly number[]): boolean {
  const heading = plan.header[column];
  if (plan.one("merit") !== column) return plan.one("merit-rank") === column;
  if (isMeritRankHeading(heading)) return true;
  // Numbers before the names are positions, unless a heading calls them something else.
  if (column < plan.of("name")[0] && /^(?:n[or]?|id|)$/.test(plan.keys[column])) return true;
  const asRanks = say`${plan.hint("merit-rank", column)} if 1 is best`;
  const isHeaded = isMeritScoreHeading(heading);
  if (!isHeaded && numbers.length > 1 && arePositions(numbers)) {
    const advice = say`give ${asRanks}, or ${plan.hint("merit-score", column)} if high is good`;
    throw plan.refusal(say`${plan.names([column])} could hold ranks or scores; ${advice}`, column);
  }
  addNote(
    plan.table,
    isHeaded ? "layout-guessed" : "merit-guessed",
    say`took ${plan.names([column])} as scores, where high is good; give ${asRanks}`,
  );
  return false;
}

/** The column of merit that a plan has, or −1. */
export function meritColumn(plan: Plan): number {
  const [column = -1, second] = MERIT_ROLES.flatMap((role) => plan.of(role));
  if (second !== undefined) throw plan.refusal("only one column can hold the merit", second);
  return column;
}

/** The ranking in a table with the columns of a plan. Equal numbers tie, and without numbers the rows are in order. */
export function meritIn(plan: Plan, table: Table, name: number, options: TableOptions): Agent {
  const column = meritColumn(plan);
  const read = column < 0 ? (row: number): number => row : numberReader(table, [column], 1, options);
  const firsts = new Map<string, { row: number; key: number }>();
  for (let row = 1; row < table.rows.length; row++) {
    const person = table.rows[row][name];
    const key = read(row, column);
    const first = firsts.get(person);
    if (!person) throw tableError(table, "a name is missing", row, name);
    if (Number.isNaN(key)) throw tableError(table, `the merit of ${quote(person)} is missing`, row, column);
    if (first && first.key !== key)
      throw tableError(table, `${quote(person)} has another merit on line ${table.lines[first.row]}`, row);
    if (!first) firsts.set(person, { row, key });
  }
  const rows = [...firsts.values()];
  const keys = rows.map(({ key }) => key);
  const sign = column < 0 || isLowGood(plan, column, keys) ? 1 : -1;
  rows.sort((a, b) => sign * (a.key - b.key));
  return {
    name: "merit",
    choices: rows.map(({ row }) => table.rows[row][name]),
    tied: rows.map(({ key }, at) => key === rows[at - 1]?.key),
    place: (at = 0) => placeOf(table, rows[at].row),
  };
}

function hasHeader({ rows: [first], positions, stated }: Table): boolean {
  if (stated?.isHeaded) return true;
  return positions.length > 1 ? !first.some(looksNumeric) : isNameHeading(first[0]) || /merit/i.test(first[0]);
}

/** A merit list: a name a line, best first, or names with a score or a rank. `isKnown` says who is on the left side. */
export function readMerit(whole: Table, isKnown: IsKnown, options: TableOptions): Agent {
  const titled = withoutTitles(whole);
  const plan = new Plan(hasHeader(titled) ? titled : withEmptyHeader(titled));
  if (plan.table.rows.length === 1) throw plan.refusal("found a header and no names");
  proposeFullName(plan, { isKnown });
  const open = (): number[] => plan.free.filter((column) => !isMeritHeading(plan.header[column]));
  const weight = (column: number): number => {
    const isHeaded = isNameHeading(plan.header[column]) || isMailHeading(plan.header[column]);
    const isKnownWord = plan.cells(column).some(isKnown) && (isHeaded || !plan.isNumeric(column));
    return 4 * Number(isKnownWord) + 2 * Number(!plan.isNumeric(column)) + Number(isHeaded);
  };
  if (plan.of("name").length === 0)
    plan.propose(
      "name",
      open()
        .toSorted((a, b) => weight(b) - weight(a))
        .slice(0, 1),
    );
  if (plan.of("name").length === 0) throw plan.refusal(say`expected a column of names; give ${plan.hint("name")}`);
  if (meritColumn(plan) < 0) {
    const free = plan.free.filter((column) => !plan.isAside(column) || isMeritHeading(plan.header[column]));
    const headed = free.filter((column) => isMeritHeading(plan.header[column]));
    const numeric = free.filter((column) => plan.isNumeric(column) && !isNameHeading(plan.header[column]));
    const likely = [headed, numeric, free].find((columns) => columns.length > 0) ?? [];
    if (likely.length > 1)
      throw plan.refusal(
        say`cannot tell which of ${plan.names(likely)} holds the merit; give ${plan.hints("merit", likely)}`,
      );
    if (likely.length === 1 && plan.cells(likely[0]).length > 0 && !plan.cells(likely[0]).some(looksNumeric)) {
      const advice = say`if the rows are in order, best first, give ${plan.hint("ignore", likely[0])}`;
      throw plan.refusal(say`expected ranks or scores under ${plan.names(likely)}; ${advice}`, likely[0]);
    }
    plan.propose("merit", likely);
  }
  plan.noteUnused();
  const [table, name] = withOneName(plan, isKnown);
  keepColumns(table, 1, [["left", (row) => row[name]]]);
  return meritIn(plan, table, name, options);
}
