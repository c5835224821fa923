import { InputError, LimitError } from "@div/core";
import { disjointLevels, disjointSolutions } from "@div/disjoint";
import { createLattice, type Lattice, orderArcs, solutionOf } from "@div/lattice";
import { allSolutions, arbitraryLattice, mostDisjoint } from "@div/testing";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

/** A path of `length` elements beside `forced` elements that lead straight from the bottom to the top. */
function path(length: number, forced = 0): Lattice<number[]> {
  const id = new Int32Array(length + forced).map((_, e) => e);
  const [enter, leave] = [id.map((e) => (e < length ? e : 0)), id.map((e) => Math.min(e + 1, length))];
  return createLattice({
    size: length + 2,
    top: length,
    bottom: 0,
    arcs: { tails: Int32Array.of(), heads: Int32Array.of() },
    elements: { enter, leave, id, places: 0, weight: new Float64Array(id.length).fill(1) },
    naming: { find: Number, label: String, solution: (ids) => Array.from(ids) },
  });
}

describe("disjointSolutions", () => {
  it("finds as many as brute force, with or without the forced elements", () => {
    fc.assert(
      fc.property(arbitraryLattice(7), fc.boolean(), (lattice, ignoreForced) => {
        const all = allSolutions(lattice);
        const forced = all[0].filter((e) => all.every((ids) => ids.includes(e)));
        const strip = (ids: number[]) => ids.filter((e) => !(ignoreForced && forced.includes(e)));
        const result = disjointSolutions(lattice, { ignoreForced });
        const most = mostDisjoint(all.map(strip));
        expect([result.size, result.solutions.length, result.forced]).toEqual([most, most, forced.length]);
        expect(all).toEqual(expect.arrayContaining(result.solutions));
        const used = result.solutions.flatMap(strip);
        expect(new Set(used).size).toBe(used.length);
      }),
      { numRuns: 600 },
    );
  });

  it("gives the million solutions of a long path", () => {
    const { size, solutions } = disjointSolutions(path(1_000_000));
    expect([size, solutions.length]).toEqual([1_000_000, 1_000_000]);
    expect(solutions.every((ids, a) => ids.length === 1 && ids[0] === a)).toBe(true);
  });

  it("says when forced elements stand in the way, and when there is no choice", () => {
    expect(disjointSolutions(path(3, 2)).notes).toEqual([expect.stringMatching(/^2 elements .* `ignoreForced: true`/)]);
    expect(disjointSolutions(path(1), { ignoreForced: true }).notes).toEqual(["There is only one solution."]);
    expect(disjointSolutions({ ...path(3), notes: ["A note."] }).notes).toEqual(["A note."]);
  });

  it("gives the empty solution once", () => {
    const none = new Int32Array(0);
    const elements = { id: none, enter: none, leave: none, weight: new Float64Array(0), places: 0 };
    expect(disjointSolutions({ ...path(1), elements }).solutions).toEqual([[]]);
  });

  it("steers", () => {
    expect(disjointSolutions(path(3), { forbid: "1" }).solutions).toEqual([[0], [2]]);
  });

  it("limits the output unless it is left out", () => {
    const lattice = path(5000, 5000);
    expect(() => disjointSolutions(lattice, { ignoreForced: true })).toThrow(LimitError);
    const summary = disjointSolutions(lattice, { ignoreForced: true, summary: true });
    expect(summary).toEqual({ size: 5000, forced: 5000, notes: [expect.stringContaining("apart from them")] });
  });

  it("refuses bad arguments", () => {
    expect(() => disjointSolutions({ edges: [] } as never)).toThrow(InputError);
    expect(() => disjointSolutions(path(2), { ignoreForced: "no" as never })).toThrow(/ignoreForced/);
  });
});

describe("disjointLevels", () => {
  it("gives the first solutions as nested ideals", () => {
    fc.assert(
      fc.property(arbitraryLattice(7), fc.integer({ min: 1, max: 4 }), (lattice, limit) => {
        const { count, levels } = disjointLevels(lattice, { limit });
        const { tails, heads } = orderArcs(lattice);
        expect([levels[0], levels.at(-1), Math.max(...levels)]).toEqual([0, count, count]);
        expect(tails.every((tail, a) => levels[tail] <= levels[heads[a]])).toBe(true);
        const ideals = Array.from({ length: count }, (_, a) => Uint8Array.from(levels, (level) => Number(level <= a)));
        expect(ideals.map((ideal) => solutionOf(lattice, ideal))).toEqual(
          disjointSolutions(lattice).solutions.slice(0, limit),
        );
      }),
    );
  });
});
