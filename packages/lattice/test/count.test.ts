import { CancelledError, InputError, LimitError } from "@div/core";
import { CountLimitError, countSolutions, type Lattice } from "@div/lattice";
import { allSolutions, arbitraryLattice } from "@div/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Effort } from "../src/count/effort.js";
import { tallyIdeals } from "../src/count/tally.js";
import { skeletonOf } from "../src/model/skeleton.js";
import {
  arbitraryDag,
  band,
  box,
  closureOf,
  type Dag,
  dagLattice,
  irvingLeather,
  latticeOf,
  type Pair,
  pathLattice,
  range,
} from "./shapes.js";

const count = (lattice: Lattice): bigint => BigInt(countSolutions(lattice).count);

/** An ideal either holds the first node left, or nothing at or above it. */
function countPlainly(dag: Dag): number {
  const bits = (flags: boolean[]) => flags.reduce((sum, flag, v) => sum | (Number(flag) << v), 0);
  const above = closureOf(dag).map(bits);
  const known = new Map([[0, 1]]);
  const of = (left: number): number => {
    const first = left & -left;
    if (!known.has(left)) known.set(left, of(left ^ first) + of(left & ~above[Math.log2(first)]));
    return known.get(left) as number;
  };
  return of(bits(dag.real));
}

/** MacMahon's number of plane partitions in a box. */
function planePartitions(a: number, b: number, c: number): bigint {
  const cells = range(a).flatMap((i) => range(b).map((j) => BigInt(i + j + 1)));
  return cells.reduce((product, h) => product * (h + BigInt(c)), 1n) / cells.reduce((product, h) => product * h, 1n);
}

describe("countSolutions", () => {
  it("agrees with brute force, also when steered", () => {
    fc.assert(
      fc.property(arbitraryLattice(9), fc.nat(), (lattice, pick) => {
        const solutions = allSolutions(lattice);
        const wanted = lattice.elements.id[pick % lattice.elements.id.length];
        expect(count(lattice)).toBe(BigInt(solutions.length));
        const steered = countSolutions(lattice, { require: String(wanted) });
        expect(Number(steered.count)).toBe(solutions.filter((ids) => ids.includes(wanted)).length);
      }),
    );
  });

  it("is exact whichever connectors stay, and never bounds too high when cut short", () => {
    fc.assert(
      fc.property(arbitraryDag(30), fc.nat(3), fc.nat(300), (dag, hub, steps) => {
        const truth = BigInt(countPlainly(dag));
        const skeleton = skeletonOf(dagLattice(dag));
        expect(tallyIdeals(skeleton, new Effort({}, {}), hub)).toMatchObject({ count: truth, exact: true });
        const short = tallyIdeals(skeleton, new Effort({}, { steps }), hub);
        if (short.exact) expect(short.count).toBe(truth);
        else expect(short.count).toBeLessThanOrEqual(truth);
      }),
      { numRuns: 500 },
    );
  });

  it("gives Irving and Leather's numbers of stable matchings (OEIS A005154)", () => {
    const known = [10n, 268n, 195_472n, 104_310_534_400n];
    expect([4, 8, 16, 32].map((n) => count(irvingLeather(n)))).toEqual(known);
    expect(count(irvingLeather(64))).toBe(3n * known[3] ** 2n - 2n * known[2] ** 4n);
  });

  it("gives MacMahon's numbers for grids and boxes, and Dedekind's for a cube", () => {
    expect(count(box(120, 90))).toBe(planePartitions(120, 90, 1));
    expect(count(box(4, 5, 4))).toBe(planePartitions(4, 5, 4));
    expect(count(box(2, 2, 2, 2, 2))).toBe(7581n);
  });

  it("counts long interlocked chains", () => {
    for (const [n, most, gap] of [
      [2, 9000, 4000],
      [3, 2000, 700],
      [5, 100, 6],
    ]) {
      // By the least of the numbers.
      const [power, width] = [BigInt(n), BigInt(gap)];
      const expected = BigInt(most - gap) * ((width + 1n) ** power - width ** power) + (width + 1n) ** power;
      expect(count(band(n, most, gap))).toBe(expected);
    }
  });

  it("counts a chain of a million, many parts, a long fence and a long series", () => {
    expect(count(pathLattice(1_000_000))).toBe(1_000_000n);
    expect(count(latticeOf(50_000, []))).toBe(2n ** 50_000n);
    const fence = range(9999).map((i): Pair => (i % 2 ? [i + 1, i] : [i, i + 1]));
    const [fibonacci] = range(10_000).reduce(([a, b]) => [b, a + b], [1n, 2n]);
    expect(count(latticeOf(10_000, fence))).toBe(fibonacci);
    const series = range(8997).flatMap((i) => range(3).map((j): Pair => [i, i - (i % 3) + 3 + j]));
    expect(count(latticeOf(9000, series))).toBe(3000n * 7n + 1n);
  });

  it("counts through a connector that stands for 400 million arcs", () => {
    const n = 20_000;
    const pairs = range(2 * n).map((v): Pair => (v < n ? [v, 2 * n] : [2 * n, v]));
    expect(count(latticeOf(2 * n + 1, pairs, (v) => v < 2 * n))).toBe(2n ** BigInt(n + 1) - 1n);
  });

  it("gives up at the time limit with a true bound", () => {
    let error: unknown;
    try {
      countSolutions(box(16, 16, 16), { timeLimit: 0.01 });
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(LimitError);
    expect(error).toBeInstanceOf(CountLimitError);
    const { atLeast, message } = error as CountLimitError;
    expect(message).toMatch(/time limit of 0.01 s; there are at least \d\.\d{2}e\+\d+ solutions/);
    expect(BigInt(atLeast)).toBeGreaterThan(2n ** 192n);
    expect(BigInt(atLeast)).toBeLessThan(planePartitions(16, 16, 16));
  });

  it("can be cancelled midway", () => {
    const signal = { aborted: false };
    const onProgress = ({ done }: { done: number }) => Object.assign(signal, { aborted: done > 0 });
    expect(() => countSolutions(box(16, 16, 16), { signal, onProgress })).toThrow(CancelledError);
  });

  it("refuses bad arguments", () => {
    for (const timeLimit of [0, -1, Number.NaN, "5"]) {
      expect(() => countSolutions(box(2), { timeLimit: timeLimit as number })).toThrow(
        /timeLimit: expected a number above 0/,
      );
    }
    expect(() => countSolutions({ edges: [] } as never)).toThrow(InputError);
    expect(() => countSolutions(box(2), null as never)).toThrow(InputError);
  });
});
