// How two solutions of a view differ.
import { moveClauses } from "@div/catalogue";
import { entriesIn, holds, rowsOf } from "./rows.js";
import type { Entry, Row, Table, View } from "./view.js";

/** The positions of two solutions. */
export type Pair = readonly [from: number, to: number];

export interface Move {
  who: string;
  from: string[];
  to: string[];
}

function moveOf(view: View, row: Row, pair: Pair): Move {
  const [before, after] = pair.map((solution) => entriesIn(view, row, solution).map(({ name }) => name));
  const from = before.filter((name) => !after.includes(name));
  return { who: row.cells[0], from, to: after.filter((name) => !before.includes(name)) };
}

/**
 * Splits moves into chains, in which whoever takes a place is followed by someone who gives it up.
 * Where a chain comes back to a place, that circle becomes a chain of its own, which keeps each short enough to follow.
 */
export function chainsOf(moves: readonly Move[]): Move[][] {
  const leaving = new Map<string, Set<Move>>();
  const arrivals = new Map<string, number>();
  for (const move of moves) {
    for (const place of move.from) leaving.set(place, (leaving.get(place) ?? new Set()).add(move));
    for (const place of move.to) arrivals.set(place, (arrivals.get(place) ?? 0) + 1);
  }
  const waiting = new Set(moves);
  const take = (move: Move): Move => {
    waiting.delete(move);
    for (const place of move.from) leaving.get(place)?.delete(move);
    for (const place of move.to) arrivals.set(place, (arrivals.get(place) ?? 0) - 1);
    return move;
  };
  const chains: Move[][] = [];
  const follow = (start: Move): void => {
    const chain = [take(start)];
    const circleFrom = ({ to }: Move): number =>
      chain.findLastIndex(({ from }) => to.some((place) => from.includes(place)));
    while (chain.length > 0) {
      const next = chain[chain.length - 1].to.flatMap((place) => [...(leaving.get(place) ?? [])]);
      const closing = next.find((move) => circleFrom(move) >= 0);
      if (closing) chains.push([...chain.splice(circleFrom(closing)), take(closing)]);
      else if (next.length > 0) chain.push(take(next[0]));
      else chains.push(chain.splice(0));
    }
  };
  // A move that no other makes room for starts a chain. What then remains goes round in circles.
  const isFree = ({ from }: Move): boolean =>
    from.every((place) => (leaving.get(place)?.size ?? 0) > (arrivals.get(place) ?? 0));
  for (const move of moves) if (waiting.has(move) && isFree(move)) follow(move);
  for (const move of waiting) follow(move);
  return chains;
}

/** The rows of two solutions in groups by which has them, and for allocations the clauses of each chain, shortest first. */
export function compare(view: View, pair: Pair): { table: Table; differing: number; chains: string[][] } {
  const rows = rowsOf(view.table);
  const tableOf = (groups: Table["groups"]): Table => ({
    ...view.table,
    groups: groups.filter((one) => one.rows.length > 0),
  });
  if (view.kind === "set") {
    const only = ([a, b]: Pair): Row[] => rows.filter((row) => holds(view, row, a) && !holds(view, row, b));
    const groups = [pair, [pair[1], pair[0]] as const].map((order) => ({
      title: "Only in",
      holders: [order[0]],
      rows: only(order),
    }));
    const both = { title: "In both", rows: rows.filter((row) => pair.every((solution) => holds(view, row, solution))) };
    return { table: tableOf([...groups, both]), differing: groups[0].rows.length + groups[1].rows.length, chains: [] };
  }
  const moves = rows.map((row) => moveOf(view, row, pair));
  const differs = (_: unknown, at: number): boolean => moves[at].from.length + moves[at].to.length > 0;
  const groups = [
    { title: "Differ", rows: rows.filter(differs) },
    { title: "The same in both", rows: rows.filter((row, at) => !differs(row, at)) },
  ];
  const chains = view.kind === "allocation" ? chainsOf(moves.filter(differs)).sort((a, b) => a.length - b.length) : [];
  const clauses = chains.map((chain) => moveClauses(chain, { elements: "pairs" }));
  return { table: tableOf(groups), differing: groups[0].rows.length, chains: clauses };
}

/** How many rows have a better rank in the second of two allocations, and how many a worse one. Having none is the worst. */
export function gainers(view: View, pair: Pair): { better: number; worse: number } {
  const signs = rowsOf(view.table).map((row) => {
    const [before, after] = pair.map((solution) => entriesIn(view, row, solution));
    const total = (entries: readonly Entry[]): number => entries.reduce((sum, { rank = 0 }) => sum + rank, 0);
    return Math.sign(after.length - before.length || total(before) - total(after));
  });
  return { better: signs.filter((sign) => sign > 0).length, worse: signs.filter((sign) => sign < 0).length };
}
