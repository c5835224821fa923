import { DivError } from "@div/core";
import { describe, expect, test } from "vitest";
import { expectProved, proveCut, provedCutBound, proveLevels } from "../src/certificate.js";

const OUT_OF_RANGE = "an arc carries what it cannot";
const NOT_CONSERVED = "the flow is not conserved";
const DIFFERENT = "the flow and the cut differ in value";

/** Each arc is [tail, head, flow, …]. */
const flows = (size, arcs, supplies) => ({
  size,
  tails: arcs.map(([tail]) => tail),
  heads: arcs.map(([, head]) => head),
  flow: (arc) => arcs[arc][2],
  supply: supplies && ((node) => supplies[node]),
});

/** Each arc is [tail, head, flow, capacity, capacity backwards]. */
const cutProof = (sides, arcs, supplies?) => ({
  ...flows(sides.length, arcs, supplies),
  capacity: (arc, backwards) => arcs[arc][backwards ? 4 : 3] ?? 0,
  side: (node) => sides[node],
});

/** Each arc is [tail, head, flow, slope], where the slope is a function of the rise. */
const levelProof = (levels, top, arcs, supplies?) => ({
  ...flows(levels.length, arcs, supplies),
  levels: Int32Array.from(levels),
  top,
  slope: (arc, rise) => arcs[arc][3](rise),
});

test("a failed proof is not blamed on the user", () => {
  expect(() => expectProved(true, "a fault")).not.toThrow();
  expect(() => expectProved(false, "a fault")).toThrow("the check of a proof failed: a fault");
  expect(() => expectProved(false, "a fault")).not.toThrow(DivError);
});

/** The path 0 → 1 → 2 with capacities 5 and 3, and these flows. */
const path = (first, second) =>
  cutProof(
    [1, 0, -1],
    [
      [0, 1, first, 5],
      [1, 2, second, 3],
    ],
  );

describe("provedCutBound", () => {
  test.each([
    ["a maximum flow", 3, 3, 3],
    ["a smaller flow", 2, 2, 2],
    ["no flow", 0, 0, 0],
    ["a preflow, whose excess counts for nothing", 5, 3, 3],
    ["flow from nowhere, which is taken off", 1, 3, 1],
  ])("bounds by %s", (_, first, second, bound) => {
    expect(provedCutBound(path(first, second))).toBe(bound);
  });

  test.each([
    ["above the capacity", 4, 4],
    ["against a directed arc", -1, 0],
    ["that is a fraction", 0.5, 0.5],
    ["that is no number", Number.NaN, 0],
  ])("refuses a flow %s", (_, first, second) => {
    expect(() => provedCutBound(path(first, second))).toThrow(OUT_OF_RANGE);
  });

  test("holds a negative flow to the capacity backwards", () => {
    const reversed = (flow) => cutProof([1, -1], [[1, 0, flow, 9, 2]]);
    expect(provedCutBound(reversed(-2))).toBe(2);
    expect(provedCutBound(reversed(4))).toBe(-4);
    expect(() => provedCutBound(reversed(-3))).toThrow(OUT_OF_RANGE);
  });

  test("refuses an infinite flow on an unbreakable arc", () => {
    expect(() => provedCutBound(cutProof([1, -1], [[0, 1, Infinity, Infinity]]))).toThrow(OUT_OF_RANGE);
  });

  test("counts the supply of a node that must be outside, and a free node's demand", () => {
    expect(provedCutBound(cutProof([1, 1, 0, 0, -1, -1], [], [1, -2, 4, -8, 16, -32]))).toBe(-8 + 16 - 32);
  });
});

describe("proveCut", () => {
  test("gives the cost of a minimum cut", () => {
    expect(proveCut(path(3, 3), Uint8Array.of(1, 1, 0))).toBe(3);
  });

  test.each([
    ["without the source", [0, 0, 0]],
    ["with the sink", [1, 1, 1]],
  ])("refuses a side %s, though its cost equals the flow", (_, inside) => {
    expect(() => proveCut(path(0, 0), Uint8Array.from(inside))).toThrow("the cut does not separate the terminals");
  });

  test("refuses a dearer cut, a smaller flow, and a flow that leaks or overflows to match the cut", () => {
    expect(() => proveCut(path(3, 3), Uint8Array.of(1, 0, 0))).toThrow(DIFFERENT);
    expect(() => proveCut(path(2, 2), Uint8Array.of(1, 1, 0))).toThrow(DIFFERENT);
    expect(() => proveCut(path(5, 3), Uint8Array.of(1, 0, 0))).toThrow(DIFFERENT);
    expect(() => proveCut(path(5, 5), Uint8Array.of(1, 0, 0))).toThrow(OUT_OF_RANGE);
  });

  test("charges an arc that enters the side its capacity backwards", () => {
    expect(proveCut(cutProof([1, -1], [[1, 0, -2, 9, 2]]), Uint8Array.of(1, 0))).toBe(2);
  });

  test("charges the supply of the nodes outside", () => {
    const proof = cutProof([0, 0], [[0, 1, 2, 2]], [5, -3]);
    expect(proveCut(proof, Uint8Array.of(1, 0))).toBe(-1);
    expect(() => proveCut(proof, Uint8Array.of(0, 0))).toThrow(DIFFERENT);
  });
});

describe("proveLevels", () => {
  // Each arc costs its rise squared, so the middle node belongs halfway, and a rise of 2 allows flows from 3 to 5.
  const square = (rise) => 2 * rise + 1;
  const chain = (levels, first, second, supplies?) =>
    levelProof(
      levels,
      4,
      [
        [0, 1, first, square],
        [1, 2, second, square],
      ],
      supplies,
    );

  test.each([3, 4, 5])("accepts the best levels with a flow of %i", (flow) => {
    expect(() => proveLevels(chain([0, 2, 4], flow, flow))).not.toThrow();
  });

  test.each([2, 6, 3.5])("refuses a conserved flow of %d", (flow) => {
    expect(() => proveLevels(chain([0, 2, 4], flow, flow))).toThrow(OUT_OF_RANGE);
  });

  test("refuses worse levels, whose flows are in range but not conserved", () => {
    expect(() => proveLevels(chain([0, 1, 4], 3, 5))).toThrow(NOT_CONSERVED);
    expect(() => proveLevels(chain([0, 3, 4], 5, 3))).toThrow(NOT_CONSERVED);
  });

  test.each([[[2, 3, 4]], [[0, 1, 2]]])("refuses the ends of %j", (levels) => {
    expect(() => proveLevels(chain(levels, 3, 3))).toThrow("the ends are at the wrong levels");
  });

  test("a node must send its supply", () => {
    expect(() => proveLevels(chain([0, 1, 4], 3, 5, [0, 2, 0]))).not.toThrow();
    expect(() => proveLevels(chain([0, 2, 4], 4, 4, [0, 2, 0]))).toThrow(NOT_CONSERVED);
  });

  test.each([1, 2, 3])("finds a leak at inner node %i alone", (node) => {
    expect(() => proveLevels(levelProof([0, 0, 0, 0, 0], 0, [[0, node, 1, square]]))).toThrow(NOT_CONSERVED);
  });
});

describe.each([1, -1])("sums past 2^52, with the sign %i", (sign) => {
  const HUGE = 2 ** 52;
  /** Node 1 takes in and then sends on these amounts. In plain doubles, 3 × 2^52 + 1 loses its 1. */
  const through = (taken, sent) => {
    const arc = (tail, head) => (amount) => [tail, head, sign * amount, () => sign * amount];
    return levelProof([0, 0, 0], 0, [...taken.map(arc(0, 1)), ...sent.map(arc(1, 2))]);
  };

  test("a conserved flow passes", () => {
    expect(() => proveLevels(through([HUGE, HUGE, HUGE, 1], [HUGE, HUGE, HUGE, 1]))).not.toThrow();
  });

  test("a leak of one unit is found", () => {
    expect(() => proveLevels(through([HUGE, HUGE, HUGE, 1], [HUGE, HUGE, HUGE]))).toThrow(NOT_CONSERVED);
  });

  test("a leak of just what was carried is found", () => {
    expect(() => proveLevels(through([HUGE, 1], [1]))).toThrow(NOT_CONSERVED);
  });

  test("a bound includes what was carried", () => {
    const arcs = [HUGE, 1].map((amount) => [0, 1, sign * amount, HUGE, HUGE]);
    expect(provedCutBound(cutProof([1, -1], arcs))).toBe(sign * (HUGE + 1));
  });
});
