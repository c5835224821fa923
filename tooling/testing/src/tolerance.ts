// Compares every action under a tolerance with a list of all the solutions, for any problem with costs.
import { InfeasibleError } from "@div/core";
import fc from "fast-check";
import { expect } from "vitest";
import { families, lossOf, lowerHull, type Priced } from "./families.js";

/** Whole amounts that tie often, and that differ by up to 10^12. */
export const arbitraryAmount: fc.Arbitrary<number> = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 3 }) },
  { weight: 1, arbitrary: fc.constantFrom(20, 100, 1e6, 1e12) },
  { weight: 1, arbitrary: fc.nat(12).chain((digits) => fc.noBias(fc.integer({ min: 1, max: 10 ** digits }))) },
);

/** The same with either sign. */
export const arbitrarySigned: fc.Arbitrary<number> = fc
  .tuple(arbitraryAmount, fc.boolean())
  .map(([amount, isNegative]) => (isNegative ? 0 - amount : amount));

/** What is asked of an instance. `require` and `forbid` pick elements by number. */
export interface Question {
  readonly within: number | string;
  readonly k: number;
  readonly measure: "sum" | "cov";
  readonly require: readonly number[];
  readonly forbid: readonly number[];
}

const picks = fc.oneof({ weight: 2, arbitrary: fc.constant([]) }, fc.array(fc.nat(99), { maxLength: 3 }));

/** Tolerances run from zero to far above all the costs. */
export const arbitraryQuestion: fc.Arbitrary<Question> = fc.record({
  within: fc.oneof(
    arbitraryAmount,
    fc.constantFrom(5, 20, 150, 1e9, 1e15, 1e30),
    fc.constantFrom("0%", "1%", "50%", "200%", "1000000%"),
  ),
  k: fc.integer({ min: 1, max: 4 }),
  measure: fc.constantFrom("sum", "cov"),
  require: picks,
  forbid: picks,
});

export interface Diverse<S> {
  readonly solutions: S[];
  readonly optimal: boolean;
  readonly diversity: number;
  readonly upperBound?: number;
  readonly overlap?: number;
  readonly lowerBound?: number;
  readonly tradeoff?: readonly { meanCost: number; overlap?: number; diversity?: number }[];
}

/** An instance, with all its solutions by brute force and the functions under test. */
export interface Subject<S extends { value?: number }> {
  readonly all: readonly Priced[];
  /** −1 where a solution's value is its negated cost. */
  readonly sign: 1 | -1;
  readonly goal: "overlap" | "diversity";
  /** The elements of a solution, as `require` spells them. */
  keysOf(solution: S): string[];
  list(options: object): Iterable<S>;
  count(options: object): { count: string };
  diverse(options: object): Diverse<S>;
}

/** The most families that are tried one by one. */
export const MOST_FAMILIES = 3000;

export function spell(keys: readonly (string | number)[]): string {
  return keys.toSorted().join(" ");
}

export function isWithin(cost: number, least: number, within: number | string): boolean {
  if (typeof within === "number") return cost - least <= within;
  return 100n * BigInt(cost - least) <= BigInt(Number.parseInt(within, 10)) * BigInt(Math.abs(least));
}

export function steered(all: readonly Priced[], question: Question): { steering: object; allowed: Priced[] } {
  const keys = [...new Set(all.flatMap(({ items }) => items.map(({ key }) => String(key))))];
  const named = (numbers: readonly number[]): string[] => numbers.flatMap((at) => keys[at % keys.length] ?? []);
  const steering = { require: named(question.require), forbid: named(question.forbid) };
  const allowed = all.filter(({ items }) => {
    const holds = (key: string): boolean => items.some((item) => item.key === key);
    return steering.require.every(holds) && !steering.forbid.some(holds);
  });
  return { steering, allowed };
}

function expectDiverse<S extends object>(
  subject: Subject<S>,
  near: Priced[],
  question: Question,
  options: object,
): void {
  const { k, measure } = question;
  const result = subject.diverse({ ...options, k, measure });
  const byKeys = new Map(near.map((one) => [spell(one.items.map(({ key }) => key)), one]));
  const family = result.solutions.map((solution) => byKeys.get(spell(subject.keysOf(solution))) as Priced);
  expect(family).not.toContain(undefined);
  const isOverlap = subject.goal === "overlap";
  const loss = lossOf(family, subject.goal, measure);
  const bound = isOverlap ? result.lowerBound : 0 - Number(result.upperBound);
  expect(isOverlap ? result.overlap : 0 - result.diversity).toBe(loss);
  expect(result.optimal).toBe(bound === loss);
  expect(bound).toBeLessThanOrEqual(loss);
  if (near.length ** k > MOST_FAMILIES) return;
  const least = Math.min(...families(near, k).map((one) => lossOf(one, subject.goal, measure)));
  expect([loss, bound]).toEqual([least, least]);
}

/** Throws unless `list`, `count` and `diverse` see just the solutions within the tolerance, or all refuse if there are none. */
export function expectWithin<S extends { value?: number }>(subject: Subject<S>, question: Question): void {
  const { within } = question;
  const least = Math.min(...subject.all.map(({ cost }) => cost));
  const { steering, allowed } = steered(subject.all, question);
  const near = allowed.filter(({ cost }) => isWithin(cost, least, within)).sort((a, b) => a.cost - b.cost);
  const options = { ...steering, within };
  if (near.length === 0) {
    for (const action of [subject.list, subject.count, subject.diverse]) {
      expect(() => action(options)).toThrow(InfeasibleError);
    }
    return;
  }
  const listed = [...subject.list(options)];
  expect(listed.map(({ value }) => value)).toEqual(near.map(({ cost }) => subject.sign * cost + 0));
  const expected = near.map(({ items }) => spell(items.map(({ key }) => key)));
  expect(listed.map((solution) => spell(subject.keysOf(solution))).sort()).toEqual(expected.sort());
  expect(subject.count(options).count).toBe(String(near.length));
  expectDiverse(subject, near, question, options);
}

/** Throws unless the trade-off is the hull of all the families, where those are few. */
export function expectTradeoff<S extends object>(subject: Subject<S>, { k, measure }: Question): void {
  if (subject.all.length ** k > MOST_FAMILIES) return;
  const points = families(subject.all, k).map((family) => ({
    cost: family.reduce((sum, { cost }) => sum + cost, 0),
    loss: lossOf(family, subject.goal, measure),
  }));
  const rows = lowerHull(points).map(({ cost, loss }) => ({
    meanCost: (subject.sign * cost) / k + 0,
    [subject.goal]: Math.abs(loss),
  }));
  expect(subject.diverse({ k, measure, tradeoff: true }).tradeoff).toEqual(rows);
}
