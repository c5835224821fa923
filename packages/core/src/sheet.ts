import type { Kept } from "./plan.js";
import type { Words } from "./words.js";

/** @internal What a row of a sheet stands for: an edge, a left agent, an item or a chain. */
export type Key = string | number;

/** @internal A pair as its left agent sees it. How the other side ranks the agent is no part of it. */
export interface Partner {
  readonly agent: string;
  readonly name: string;
  /** The agent's rank of it, from 1. */
  readonly rank: number;
  readonly score?: number;
}

/** @internal One instance's solutions for people: a table with a row for each key and a column for each solution. */
export interface SolutionSheet<S = unknown> {
  /** A solution in full, such as "minimum vertex cut". */
  readonly noun: string;
  /** The words that the instance gives in place of those of its problem. */
  readonly words?: Partial<Words>;
  /** What follows the noun in a title, such as " from a to b". */
  readonly where?: string;
  /** The main facts of the instance, each with its name. */
  readonly facts: readonly (readonly [name: string, value: string])[];
  /** What the elements of solutions are, in the plural. */
  readonly elements: string;
  /** The titles of the columns that describe a row, and their cells. */
  readonly titles: readonly string[];
  describe(key: Key): string[];
  /** Calls `visit` with each cell of a solution's column. Throws if the solution does not fit the instance. */
  cells(solution: S, visit: (key: Key, cell: string) => void): void;
  /** What a row counts for in distances, which the last of the titles names. 1 by default. */
  weight?(key: Key): number;
  /** A cell in a picture: its text, a detail beside it and a shade from 0 upwards. */
  grade?(solution: S, key: Key): { text: string; detail: string; shade: number };
  /** A row that is the same in every solution, as an item of a list. */
  shared(key: Key, cell: string): string;
  /** A whole solution as a list of short entries. */
  entries(solution: S): string[];
  /** A second table, titles first. It has a column for each of these solutions, or with none, the ranges of them all. */
  annex?(solutions: readonly S[]): { title: string; rows: string[][] } | undefined;
  /** Lists of what the table does not show about these solutions. */
  remarks?(solutions: readonly S[]): [title: string, items: string[]][];
  /** What stands between the two names of an element in a picture. Absent where an element has one name. */
  readonly joint?: string;
  /** The labels of the names in an element, as `require` spells it, where they say more than the names. */
  labels?(element: string): string[] | undefined;
  /** Where each row is an element: how `require` spells it, and the row of a spelling in a result. */
  element?(key: Key): string;
  keyOf?(element: string): Key | undefined;
  /** The number in a row's last cell, which adds up over rows. */
  amount?(key: Key): number;
  /** Where solutions are allocations: the pairs of one, and its left agents with no partner. */
  partners?(solution: S): Partner[];
  alone?(solution: S): readonly string[];
  /** The names under which kept columns of some kind describe a row. Nothing if that kind does not describe rows. */
  keptAs?(of: Kept["of"]): ((key: Key) => string[]) | undefined;
}

/** @internal The kept columns that describe a sheet's rows. The two ends of an edge share a cell. */
export function keptColumns(
  { keptAs }: SolutionSheet,
  kept: readonly Kept[] = [],
): { titles: string[]; cells(key: Key): string[] } {
  const tables = kept.flatMap((table) => {
    const namesOf = keptAs?.(table.of);
    return namesOf ? [{ ...table, namesOf }] : [];
  });
  return {
    titles: tables.flatMap(({ columns }) => columns),
    cells: (key) =>
      tables.flatMap(({ columns, rows, namesOf }) => {
        const found = namesOf(key).map((name) => rows.get(name));
        return columns.map((_, at) => [...new Set(found.flatMap((row) => row?.[at] || []))].join(" – "));
      }),
  };
}

/**
 * @internal
 * @deprecated Use {@link SolutionSheet}. Nothing sets or reads these further members.
 */
export interface Sheet<S = unknown> extends SolutionSheet<S> {
  readonly distance?: string;
  readonly weighs?: string;
  readonly absent?: string;
  readonly valueTitle?: string;
  readonly legend?: string;
  readonly shading?: string;
  readonly scope?: string;
  readonly severalLattices?: boolean;
  readonly absentIsWorst?: boolean;
  readonly row?: readonly [one: string, many: string];
  ranges?(): string[][];
}
