// How files were read, for people.
import { type FilePlan, figure, printable, quote, wordsOf } from "@div/core";
import { asFlag, describe, type Inspection } from "@div/runner";
import { type Block, columnsOf, prose, series, shortTable, sideBySide } from "./layout.js";

/** A matrix may have thousands of columns. `--json` has them all. */
const MOST_COLUMNS = 40;
/** A longer run of columns with one role shows only this many. */
const LONGEST_RUN = 6;

function fileBlock({ file, sheet, role, roles, columns }: FilePlan, width: number): Block {
  const title = printable(`${file}${sheet === undefined ? "" : `, sheet ${quote(sheet)}`}: ${role}`);
  if (columns.length === 0) return [title];
  const isInRun = (at: number): boolean =>
    at >= LONGEST_RUN &&
    columns[at].role !== "ignore" &&
    columns.slice(at - LONGEST_RUN, at).every((one) => one.role === columns[at].role);
  const shown = columns.filter((_, at) => !isInRun(at)).slice(0, MOST_COLUMNS);
  const rows = shown.map(({ position, heading, role: own, stated, examples }) => [
    String(position ?? ""),
    heading,
    stated ? `${own} (given)` : own,
    examples.join(" | "),
  ]);
  const table = shortTable(
    [["Column", "Heading", "Role", "Starts with"], ...rows],
    columns.length - shown.length,
    "--json lists them all.",
  );
  return [
    title,
    ...[...table, ...series("Roles for --role ROLE=COLUMN", roles, width - 2, roles.length)].map((line) => `  ${line}`),
  ];
}

/** The problem, each file's roles, the sizes, the first rows, the notes and the command to run. */
export function inspectionText(found: Inspection, command: string | undefined, width: number): string {
  const { problem, rivals, files, facts, rows, notes, failure } = found;
  if (problem === undefined) return "";
  const { title } = describe(problem).words;
  const others =
    rivals.length > 0 ? ` They could also be for ${rivals.join(" or ")}, as in div inspect ${rivals[0]} FILE...` : "";
  const amounts = facts.map(([name, value]) =>
    printable(`${name}: ${typeof value === "number" ? figure(value) : value}`),
  );
  const filled = columnsOf(rows.length > 0 ? rows : [[]]).filter((cells) =>
    cells.slice(1).some((cell) => cell.trim() !== ""),
  );
  const blocks: Block[] = [
    prose(`Problem: ${problem}. ${title}.${others}`, width),
    ...files.map((file) => fileBlock(file, width)),
    amounts,
    filled.length > 0 ? sideBySide(filled) : [],
    notes.flatMap(({ phrase }) => printable(`Note: ${wordsOf(phrase, asFlag)}`)),
    failure ? [] : ["To solve it:", `  ${printable(command ?? "")}`],
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
