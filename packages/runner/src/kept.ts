// Joins the columns that the option `keep` carried to the rows of a result.
import type { MarketFacts } from "@div/catalogue";
import type { Cell, Kept } from "@div/core";
import { cellIn, cutsVertices, elementReader, type Row } from "./rows.js";
import type { Outcome } from "./types.js";

/** Something that a row names, and what goes before the headings of its columns where they need telling apart. */
interface Subject {
  readonly of: Kept["of"];
  readonly prefix: string;
  nameIn(row: Row): Cell;
}

/** A kept column. A blank cell gives nothing. */
export interface KeptColumn {
  readonly of: Kept["of"];
  readonly title: string;
  cell(row: Row): string | undefined;
}

/** A function that gives the bidder who gets the item of a row. */
export function buyerIn({ result }: Outcome): (row: Row) => Cell {
  const { assignment = [] } = result as Partial<MarketFacts>;
  const buyers = new Map<Cell, string>(assignment.map(([bidder, item]) => [item, bidder]));
  return ([item]) => buyers.get(item);
}

function subjectsOf(outcome: Outcome): Subject[] {
  const subject = (of: Kept["of"], column: string, prefix = column): Subject => ({
    of,
    prefix,
    nameIn: cellIn(outcome, column),
  });
  switch (outcome.problem) {
    case "cuts":
      if (cutsVertices(outcome)) return [subject("vertices", "vertex")];
      return [subject("edges", "index", "edge"), subject("vertices", "source"), subject("vertices", "target")];
    case "matchings":
    case "assignments":
      return [subject("left", "left"), subject("right", "right")];
    case "prices":
      return [subject("right", "item"), { of: "left", prefix: "bidder", nameIn: buyerIn(outcome) }];
    case "closures":
      return [subject("items", "item")];
    default:
      return [];
  }
}

/** Each subject of the rows with what was kept of it. */
function joined(outcome: Outcome): (Subject & Kept)[] {
  const { kept = [] } = outcome;
  return subjectsOf(outcome).flatMap((subject) =>
    kept.filter(({ of }) => of === subject.of).map((own) => ({ ...subject, ...own })),
  );
}

function cellsOf({ rows, nameIn }: Subject & Kept, row: Row): readonly string[] | undefined {
  const name = nameIn(row);
  return name === undefined ? undefined : rows.get(String(name));
}

/** The kept columns. Their titles differ from each other and from those `taken`, also in a program that ignores letter case. */
export function keptColumns(outcome: Outcome, taken: readonly string[]): KeptColumn[] {
  const all = joined(outcome).flatMap((subject) => subject.columns.map((heading, at) => ({ subject, heading, at })));
  const used = new Set(taken.map((title) => title.toLowerCase()));
  return all.map(({ subject, heading, at }) => {
    const isShared = all.filter((other) => other.heading.toLowerCase() === heading.toLowerCase()).length > 1;
    const stem = isShared || used.has(heading.toLowerCase()) ? `${subject.prefix}_${heading}` : heading;
    let title = stem;
    for (let count = 2; used.has(title.toLowerCase()); count++) title = `${stem}_${count}`;
    used.add(title.toLowerCase());
    return { of: subject.of, title, cell: (row) => cellsOf(subject, row)?.[at] || undefined };
  });
}

/** A function that gives the row of an element of an explanation: the reading of which the most names are known. */
export function elementRow(outcome: Outcome): (element: string) => Row {
  const subjects = joined(outcome);
  const readingsOf = elementReader(outcome);
  const known = (row: Row): number => subjects.filter((subject) => cellsOf(subject, row)).length;
  return (element) => readingsOf(element).toSorted((a, b) => known(b) - known(a))[0] ?? [];
}

/** The field `kept` of a JSON result: by kind, name and heading, the cells of all that some rows name. */
export function keptField(outcome: Outcome, rows: Iterable<Row>): object | undefined {
  const subjects = joined(outcome);
  const found = new Map(subjects.map(({ of }) => [of, new Map<Cell, object>()]));
  for (const row of rows) {
    for (const subject of subjects) {
      const fields = cellsOf(subject, row)?.map((cell, at) => [subject.columns[at], cell]);
      if (fields) found.get(subject.of)?.set(subject.nameIn(row), Object.fromEntries(fields));
    }
  }
  const filled = [...found].filter(([, names]) => names.size > 0);
  if (filled.length === 0) return undefined;
  return Object.fromEntries(filled.map(([of, names]) => [of, Object.fromEntries(names)]));
}
