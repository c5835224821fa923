// Saved solutions as the elements of an instance that may have changed since.
import {
  counted,
  exactSum,
  expectList,
  expectObject,
  expectPairs,
  few,
  InputError,
  type Note,
  note,
  type PairFinder,
  quote,
} from "@div/core";
import type { Turnover } from "./choice.js";
import type { ScoredElement } from "./measures/describe.js";

/** @internal An element in the user's names. */
export interface Spelled {
  /** As `require` takes it. */
  readonly label: string;
  /** Where it gives something to an agent or a chain: that one, and what it gets. */
  readonly names?: readonly [who: string, what: string];
  /** 1 by default. */
  readonly weight?: number;
}

/** @internal What a saved solution holds. */
export interface Recalled extends Partial<Turnover> {
  /** The ids of its elements, in any order. */
  readonly ids: ArrayLike<number>;
  /** Its elements that have no id now. */
  readonly lost: readonly Spelled[];
  /** Whether it has names, and the instance has none of them. */
  readonly isAlien: boolean;
}

/** @internal Translates between saved solutions and the ids of an instance's elements. */
export interface Lexicon {
  /** Throws only if the shape is wrong. `result` is what the solution was saved in. */
  recall(solution: unknown, path: string, result?: Record<string, unknown>): Recalled;
  spell(id: number): Spelled;
  /** Without this, every element weighs 1. */
  weight?(id: number): number;
}

/** @internal A {@link Recalled} whose ids rise, and whose elements come once each. */
export interface Held {
  readonly ids: Int32Array;
  readonly lost: readonly Spelled[];
}

function tidied({ ids, lost }: Recalled): Held {
  const sorted = Int32Array.from(ids).sort();
  return {
    ids: sorted.filter((id, at) => id !== sorted[at - 1]),
    lost: [...new Map(lost.map((element) => [element.label, element])).values()],
  };
}

/** @internal The elements of a solution of this instance. */
export function heldBy(lexicon: Lexicon, solution: unknown): Held {
  return tidied(lexicon.recall(solution, "solution"));
}

/** @internal The elements as the measures take them. */
export function scoredOf({ weight }: Lexicon, { ids, lost }: Held): ScoredElement[] {
  const own = Array.from(ids, (key) => ({ key, weight: weight?.(key) }));
  return [...own, ...lost.map((element) => ({ key: element.label, weight: element.weight }))];
}

/** @internal What some elements weigh together. */
export function weightOf({ weight }: Lexicon, { ids, lost }: Held): number {
  const own = weight ? Array.from(ids, (id) => weight(id)) : [ids.length];
  return exactSum([...own, ...lost.map((element) => element.weight ?? 1)]);
}

function turnoverNotes({ gone, came }: Turnover): Note[] {
  const named = (code: string, verb: string, noun: string, names: string[]): Note[] =>
    names.length === 0
      ? []
      : [note(code, `The input ${verb} ${counted(names.length, noun)}: ${few(names.map(quote), 6)}.`)];
  return [...named("names-gone", "no longer has", "saved name", gone), ...named("names-came", "has", "new name", came)];
}

/**
 * @internal The solutions of the option `like` or `unlike`, of which the first has only one.
 * @throws InputError if there are none, or they share no name with the instance.
 */
export function recallSaved(
  lexicon: Lexicon,
  given: unknown,
  path: "like" | "unlike",
): { saved: Held[]; turnover: Turnover; notes: Note[] } {
  const result = Array.isArray(given) ? { solutions: given } : expectObject(given, path);
  if (!("solutions" in result) && "notes" in result) throw new InputError("this result has no solutions", { path });
  const solutions = expectList(result.solutions ?? [result], `${path}.solutions`).slice(
    0,
    path === "like" ? 1 : undefined,
  );
  if (solutions.length === 0) throw new InputError("there are no saved solutions", { path });
  const recalled = solutions.map((solution, at) => lexicon.recall(solution, `${path}.solutions[${at}]`, result));
  const named = recalled.filter(({ ids, lost }) => ids.length + lost.length > 0);
  const all = (side: keyof Turnover): string[] => [...new Set(recalled.flatMap((one) => one[side] ?? []))];
  const turnover = { gone: all("gone"), came: all("came") };
  if (named.length > 0 && named.every(({ isAlien }) => isAlien)) {
    throw new InputError(
      `the saved solutions share no name with the instance; they have ${few(turnover.gone.map(quote))}`,
      { path },
    );
  }
  return { saved: recalled.map(tidied), turnover, notes: turnoverNotes(turnover) };
}

/**
 * @internal The lexicon of a problem whose elements are pairs.
 * @param aloneIn Gives the left agents that a saved solution lists as having no partner.
 */
export function pairLexicon(
  finder: PairFinder,
  namesOf: (id: number) => [string, string],
  aloneIn: (solution: never) => unknown,
): Lexicon {
  const spelled = (names: [string, string]): Spelled => ({ label: names.join(), names });
  return {
    spell: (id) => spelled(namesOf(id)),
    recall(solution, path): Recalled {
      const ids: number[] = [];
      const lost: Spelled[] = [];
      const gone = new Set<string>();
      const isNamed = new Uint8Array(finder.sides[0].length);
      let isAlien = true;
      for (const names of expectPairs(solution, path)) {
        const [a, b] = finder.agents(...names);
        const id = a < 0 || b < 0 ? -1 : finder.pair(a, b);
        if (id < 0) lost.push(spelled(names));
        else ids.push(id);
        if (a < 0) gone.add(names[0]);
        else isNamed[a] = 1;
        if (b < 0) gone.add(names[1]);
        if (a >= 0 || b >= 0) isAlien = false;
      }
      const alone = aloneIn(solution as never);
      if (!Array.isArray(alone)) return { ids, lost, isAlien, gone: [...gone] };
      for (const name of alone.map(String)) {
        const [a] = finder.agents(name, "");
        if (a < 0) gone.add(name);
        else isNamed[a] = 1;
      }
      return { ids, lost, isAlien, gone: [...gone], came: finder.sides[0].filter((_, a) => isNamed[a] === 0) };
    },
  };
}
