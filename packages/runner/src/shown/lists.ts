// Lists and limits, as matchings and assignments both have them.
import type { PackedSide } from "@div/catalogue";
import { capitalized, nounOf } from "@div/core";
import { firstOf } from "./json.js";

type Lists = Omit<PackedSide, "names">;

/** An agent's list, in which a tie is a nested list. An entry that was left out is an empty tie, which keeps the later ranks. */
export function listOf(
  { start, choices, tied }: Lists,
  agent: number,
  others: readonly string[],
): (string | string[])[] {
  const ties: string[][] = [];
  for (let entry = start[agent]; entry < start[agent + 1]; entry++) {
    if (!tied?.[entry]) ties.push([]);
    if (choices[entry] >= 0) ties[ties.length - 1].push(others[choices[entry]]);
  }
  return ties.map((tie) => (tie.length === 1 ? tie[0] : tie));
}

/** The start of a list for people: `a > b = c`. */
export function listText(list: readonly (string | string[])[]): string {
  return firstOf(
    list.map((entry) => (typeof entry === "string" ? entry : firstOf(entry, " = ") || "(skipped)")),
    " > ",
  );
}

/** The figures that are given, by name, or nothing if there are none. */
export function amountsOf(names: readonly string[], figures?: Float64Array): Map<string, number> | undefined {
  const given = names.flatMap((name, at): [string, number][] =>
    Number(figures?.[at]) >= 0 ? [[name, Number(figures?.[at])]] : [],
  );
  return given.length > 0 ? new Map(given) : undefined;
}

/** A fact that has the sum of the figures that are given, if there are any. */
export function total(name: string, figures?: Float64Array): [string, number][] {
  const given = figures?.filter((figure) => figure >= 0) ?? new Float64Array(0);
  return given.length > 0 ? [[name, given.reduce((sum, figure) => sum + figure)]] : [];
}

/** A fact that counts one side, in the tables' own word for it. */
export function counting(word: string | undefined, side: string, names: readonly string[]): [string, number] {
  return [word ? capitalized(nounOf(word).many) : `On the ${side}`, names.length];
}
