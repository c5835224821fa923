// The columns in which a workbook shows each problem's solutions.
import { describe, knownVertices, type MarketFacts, type PackedGraph, packItems } from "@div/catalogue";
import { type Cell, capitalized, exactSum, type SolutionSheet } from "@div/core";
import { buyerIn, keptColumns } from "../kept.js";
import { cellIn, cutsVertices, type Row } from "../rows.js";
import type { Outcome } from "../types.js";

export interface Column {
  readonly title: string;
  cell(row: Row): Cell;
}

/** A problem's columns. A row whose first cell is empty stands for nothing, as that of an empty solution does. */
export interface Layout {
  /** What a row is about. These are the same in every solution. */
  readonly subject: readonly Column[];
  /** What a solution gives it. Without this, a solution only holds it or not. */
  readonly choice?: Column;
  /** What follows from the choice. */
  readonly details: readonly Column[];
  /** The kept columns of the subject, and those of a partner that it is given. */
  readonly kept: readonly Column[];
  readonly partnerKept: readonly Column[];
  /** Whether people are given places, so that there are rosters. */
  readonly isAllocation: boolean;
}

type OwnColumns = Pick<Layout, "subject" | "choice"> & Partial<Pick<Layout, "details">>;

function cutColumns(outcome: Outcome): OwnColumns {
  const graph = outcome.instance as PackedGraph;
  const { table } = describe("cuts");
  const column = (title: string, name: string): Column => ({ title, cell: cellIn(outcome, name) });
  const isLabelled = table.namesIn === undefined && table.labelling?.applies(graph as never);
  const named = (title: string, name: string): Column[] => [
    column(title, name),
    ...(isLabelled ? [column(`${title} label`, `${name}_label`)] : []),
  ];
  if (!cutsVertices(outcome)) {
    const ends = [...named("From", "source"), ...named("To", "target")];
    return { subject: [column("Edge", "index"), ...ends, column("Capacity", "capacity")] };
  }
  const find = knownVertices(graph);
  const vertexIn = cellIn(outcome, "vertex");
  const capacity = (row: Row): number => graph.vertexCapacities?.[find(String(vertexIn(row)))] ?? 1;
  return { subject: [...named("Vertex", "vertex"), { title: "Capacity", cell: capacity }] };
}

/** The right side's rank of an agent is left out everywhere, since it may be a position in a merit list. */
function pairColumns(outcome: Outcome, { titles, words }: SolutionSheet): OwnColumns {
  const column = (title: string, name: string): Column => ({ title, cell: cellIn(outcome, name) });
  const { amount = "rank" } = outcome.result as { amount?: string };
  const rank = column("Choice", outcome.problem === "matchings" ? "left_rank" : "rank");
  return {
    subject: [column(titles[0], "left")],
    choice: column(words?.cell ?? "Partner", "right"),
    details: amount === "rank" ? [rank] : [rank, column(capitalized(amount), "score")],
  };
}

function priceColumns(outcome: Outcome): OwnColumns {
  const { assignment = [], values = [] } = outcome.result as Partial<MarketFacts>;
  const worth = new Map<Cell, number>(assignment.map(([, item], at) => [item, values[at]]));
  const gain = ([item, price]: Row): Cell =>
    worth.has(item) ? exactSum([worth.get(item) as number, -Number(price)]) : undefined;
  return {
    subject: [
      { title: "Item", cell: cellIn(outcome, "item") },
      { title: "Goes to", cell: buyerIn(outcome) },
    ],
    choice: { title: "Price", cell: cellIn(outcome, "price") },
    details: [{ title: "Buyer's gain", cell: gain }],
  };
}

function itemColumns({ instance }: Outcome): OwnColumns {
  const { ids, labels, values, x, y, z } = packItems(instance as never);
  const numbers = new Map<Cell, number>(ids.map((id, item) => [id, item]));
  const lists = Object.entries({ Item: ids, Label: labels, X: x, Y: y, Z: z, Value: values });
  return {
    subject: lists.flatMap(([title, list]) =>
      list ? { title, cell: ([id]: Row) => list[numbers.get(id) ?? -1] } : [],
    ),
  };
}

/** The first two columns of a problem's CSV table, as a thing and what is chosen for it. */
function tableColumns(outcome: Outcome): OwnColumns {
  const [subject, choice] = describe(outcome.problem).table.columns.map((name) => ({
    title: capitalized(name),
    cell: cellIn(outcome, name),
  }));
  return { subject: [subject], choice };
}

function ownColumns(outcome: Outcome, sheet: SolutionSheet): OwnColumns {
  switch (outcome.problem) {
    case "cuts":
      return cutColumns(outcome);
    case "matchings":
    case "assignments":
      return pairColumns(outcome, sheet);
    case "prices":
      return priceColumns(outcome);
    case "closures":
      return itemColumns(outcome);
    default:
      return tableColumns(outcome);
  }
}

export function layoutOf(outcome: Outcome, sheet: SolutionSheet): Layout {
  const { subject, choice, details = [] } = ownColumns(outcome, sheet);
  const isAllocation = sheet.elements === "pairs";
  const titles = [...subject, ...(choice ? [choice] : []), ...details].map(({ title }) => title);
  const all = keptColumns(outcome, titles);
  const partnerKept = all.filter(({ of }) => isAllocation && of === "right");
  const kept = all.filter((column) => !partnerKept.includes(column));
  return { subject, choice, details, kept, partnerKept, isAllocation };
}
