// Compares `like`, `unlike`, `min`, regrets and the best within a tolerance with a list of all the solutions.
import { InfeasibleError } from "@div/core";
import fc from "fast-check";
import { expect } from "vitest";
import type { Item } from "./brute-force.js";
import { families, lossOf, type Priced } from "./families.js";
import {
  arbitraryQuestion,
  type Diverse,
  isWithin,
  MOST_FAMILIES,
  type Question,
  type Subject,
  spell,
  steered,
} from "./tolerance.js";

/** A question with saved solutions. Each is picked by number, and may lose an element or gain one that the instance lacks. */
export interface Choice extends Question {
  readonly hasTolerance: boolean;
  readonly isMin: boolean;
  /** With one, the search has too few steps to list the solutions, so that its bounds are put to the test. */
  readonly effort?: number;
  readonly saved: readonly { readonly pick: number; readonly change: "none" | "loses" | "gains" }[];
}

export const arbitraryChoice: fc.Arbitrary<Choice> = fc
  .tuple(
    arbitraryQuestion,
    fc.record({
      hasTolerance: fc.constantFrom(true, true, false),
      effort: fc.constantFrom(undefined, undefined, 1e-5, 1e-4),
      isMin: fc.constantFrom(false, false, true),
      saved: fc.array(fc.record({ pick: fc.nat(999), change: fc.constantFrom("none", "none", "loses", "gains") }), {
        minLength: 1,
        maxLength: 3,
      }),
    }),
  )
  .map(([question, more]) => ({ ...question, ...more }));

interface Chosen<S> {
  readonly solutions: S[];
  readonly reference: S & { value: number };
  readonly optimal: boolean;
  readonly lowerBound: number;
  readonly removed: string[];
  readonly added: string[];
}

interface Row {
  readonly element: string;
  readonly with: number | null;
  readonly without: number | null;
  readonly bound?: true;
}

/** A subject with the further functions under test. */
export interface Chooser<S extends object> extends Subject<S> {
  /** Whether all solutions are allowed without a tolerance, and not only the cheapest. */
  readonly isFree?: boolean;
  /** An element that the instance lacks. Without one, saved solutions are left whole. */
  readonly stranger?: Item;
  save(keys: string[]): object;
  /** The key of an element as results spell it, where that differs. */
  keyOf?(label: string): string;
  best(options: object): Chosen<S>;
  explain(options: object): { forced: string[]; varying: string[]; regrets: Row[] };
}

const keysIn = ({ items }: Priced): string[] => items.map(({ key }) => String(key));
const distance = (a: Priced, b: Priced): number => 0 - lossOf([a, b], "diversity", "sum");

function savedOf(subject: Chooser<object>, { saved }: Choice): Priced[] {
  const { all, stranger } = subject;
  return saved.map(({ pick, change }) => {
    const { items } = all[pick % all.length];
    if (!stranger || change === "none" || items.length === 0) return { items, cost: 0 };
    return { items: change === "loses" ? items.slice(1) : [...items, stranger], cost: 0 };
  });
}

/** The solutions of a result among those of brute force. */
function among<S extends object>(subject: Chooser<S>, all: readonly Priced[], solutions: readonly S[]): Priced[] {
  const found = solutions.map((solution) => all.find((one) => spell(keysIn(one)) === spell(subject.keysOf(solution))));
  expect(found).not.toContain(undefined);
  return found as Priced[];
}

/** The bound holds, and a result is called optimal just when it meets it. With the usual effort it does. */
function expectBound(found: number, bound: number, least: number, optimal: boolean, { effort }: Choice): void {
  expect(bound).toBeLessThanOrEqual(least);
  expect(optimal).toBe(found === bound);
  if (effort === undefined) expect(optimal).toBe(true);
}

function expectChanges<S extends object>(subject: Chooser<S>, result: Chosen<S>, before: Priced, after: Priced): void {
  const only = (a: Priced, b: Priced): string[] => keysIn(a).filter((key) => !keysIn(b).includes(key));
  const keys = (labels: string[]): string => spell(labels.map((label) => subject.keyOf?.(label) ?? label));
  expect([keys(result.removed), keys(result.added)]).toEqual([spell(only(before, after)), spell(only(after, before))]);
  expect(result).toMatchObject({ changes: distance(before, after) });
}

function expectDiverse<S extends object>(
  subject: Chooser<S>,
  near: Priced[],
  saved: Priced[],
  choice: Choice,
  options: object,
): void {
  const { k, isMin, hasTolerance } = choice;
  if (near.length ** k > MOST_FAMILIES) return;
  const goal = hasTolerance ? subject.goal : "diversity";
  const scoreOf = (family: Priced[], name: typeof goal): number => {
    const all = [...saved, ...family];
    const losses = all.flatMap((a, at) => all.slice(0, at).map((b) => lossOf([a, b], name, "sum")));
    return isMin && losses.length > 0 ? Math.max(...losses) : lossOf(all, name, isMin ? "sum" : choice.measure);
  };
  const unlike = saved.length > 0 ? saved.map((one) => subject.save(keysIn(one))) : undefined;
  const result: Diverse<S> & Partial<Chosen<S>> = subject.diverse({
    ...options,
    k,
    unlike,
    measure: isMin ? "min" : choice.measure,
  });
  const family = among(subject, near, result.solutions);
  const least = Math.min(...families(near, k).map((one) => scoreOf(one, goal)));
  const found = scoreOf(family, goal);
  expectBound(found, result.lowerBound ?? 0 - (result.upperBound ?? result.diversity), least, result.optimal, choice);
  expect(result).toMatchObject({
    diversity: 0 - scoreOf(family, "diversity"),
    ...(goal === "overlap" && { overlap: found }),
  });
  if (!hasTolerance) return;
  const [best] = among(subject, subject.all, [result.reference as S]);
  expect(best.cost).toBe(Math.min(...subject.all.map(({ cost }) => cost)));
  expect(result).toMatchObject({
    fromBest: family.map((one) => ({ givesUp: one.cost - best.cost, changes: distance(best, one) })),
  });
}

function expectRegrets<S extends object>(
  subject: Chooser<S>,
  near: Priced[],
  least: number,
  options: { effort?: number },
): void {
  const { effort } = options;
  const regretOf = (some: Priced[]): number | null =>
    some.length > 0 ? Math.min(...some.map(({ cost }) => cost)) - least : null;
  const rows = [...new Set(near.flatMap(keysIn))].map((element) => ({
    element,
    with: regretOf(near.filter((one) => keysIn(one).includes(element))),
    without: regretOf(near.filter((one) => !keysIn(one).includes(element))),
  }));
  const keyOf = (label: string): string => subject.keyOf?.(label) ?? label;
  const { forced, varying, regrets } = subject.explain(options);
  const exact = regrets.filter(({ bound }) => !bound).map((row) => ({ ...row, element: keyOf(row.element) }));
  const bounded = new Map(regrets.filter(({ bound }) => bound).map((row) => [keyOf(row.element), row]));
  expect(new Set(exact)).toEqual(new Set(rows.filter(({ element }) => !bounded.has(element))));
  for (const row of rows) {
    for (const side of ["with", "without"] as const)
      expect(bounded.get(row.element)?.[side] ?? 0).toBeLessThanOrEqual(row[side] ?? Infinity);
  }
  if (effort !== undefined && bounded.size > 0) return;
  const those = (isForced: boolean): string =>
    spell(rows.flatMap((row) => ((row.without === null) === isForced ? row.element : [])));
  expect(bounded.size).toBe(0);
  expect([spell(forced.map(keyOf)), spell(varying.map(keyOf))]).toEqual([those(true), those(false)]);
}

/** Throws unless every way of choosing gives the optimum and proves it, or refuses where no solution is allowed. */
export function expectChoices<S extends object>(subject: Chooser<S>, choice: Choice): void {
  const { all, isFree } = subject;
  const { hasTolerance } = choice;
  if (all.length === 0) return;
  const least = Math.min(...all.map(({ cost }) => cost));
  const { steering, allowed } = steered(all, choice);
  const within = hasTolerance ? choice.within : undefined;
  const near = allowed.filter(({ cost }) => (isFree && !hasTolerance) || isWithin(cost, least, within ?? 0));
  const options = { ...steering, within, effort: choice.effort };
  const saved = savedOf(subject, choice);
  const like = { ...options, like: subject.save(keysIn(saved[0])) };
  if (near.length === 0) return void expect(() => subject.best(like)).toThrow(InfeasibleError);

  const repaired = subject.best(like);
  const [closest] = among(subject, near, repaired.solutions);
  const fewest = Math.min(...near.map((one) => distance(saved[0], one)));
  expectBound(distance(saved[0], closest), repaired.lowerBound, fewest, repaired.optimal, choice);
  expectChanges(subject, repaired, saved[0], closest);
  expectDiverse(subject, near, saved, choice, options);
  expectDiverse(subject, near, [], { ...choice, isMin: true }, options);
  if (!hasTolerance) return;

  expectRegrets(subject, near, least, options);
  const result = subject.best(options);
  const [cheapest] = among(subject, near, result.solutions);
  const [best] = among(subject, all, [result.reference]);
  const tied = near.filter(({ cost }) => cost <= cheapest.cost);
  expect([best.cost, ...tied.map(({ cost }) => cost)]).toEqual([least, ...tied.map(() => cheapest.cost)]);
  expect(distance(best, cheapest)).toBe(Math.min(...tied.map((one) => distance(best, one))));
  expect(result).toMatchObject({ givesUp: cheapest.cost - least, optimal: true });
  expectChanges(subject, result, best, cheapest);
}
