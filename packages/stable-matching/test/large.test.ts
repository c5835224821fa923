import { jsonText, seededRandom } from "@div/core";
import { expect, test } from "vitest";
import { diverseStableMatchings } from "../src/index.js";
import { thinned } from "../src/strict/thin.js";

/** Each node's ancestors, as the bits of a number. */
function ancestry(size, { tails, heads }) {
  const ancestors = Array(size).fill(0n);
  for (const [arc, tail] of tails.entries()) ancestors[heads[arc]] |= ancestors[tail] | (1n << BigInt(tail));
  return ancestors;
}

test.each([
  [10, 8, 0.5],
  [600, 40, 0.9],
  [1500, 2, 1],
])("thinning arcs that span up to %i nodes keeps the order", (span, degree, share) => {
  const random = seededRandom(span);
  const arcs = [];
  for (let head = 2; head < 1600; head++) {
    for (let i = Math.floor(random() * (degree + 1)); i > 0; i--) {
      arcs.push([Math.max(1, head - 1 - Math.floor(random() * span)), head]);
    }
  }
  const given = () => ({ tails: Int32Array.from(arcs, ([u]) => u), heads: Int32Array.from(arcs, ([, v]) => v) });
  const kept = thinned(given());
  expect(ancestry(1600, kept)).toEqual(ancestry(1600, given()));
  expect(kept.tails.length).toBeLessThan(share * arcs.length);
});

test("a matching that is never built has the same JSON and figures as one that is", () => {
  const left = { "\u009bnobody": [] };
  const right = { 'empty "one"': [] };
  for (let i = 0; i < 1100; i++) {
    Object.assign(left, { [`a${i}`]: [`x${i}`, `y${i}`], [`b\u202e${i}`]: [`y${i}`, `x${i}`] });
    Object.assign(right, { [`x${i}`]: [`b\u202e${i}`, `a${i}`], [`y${i}`]: [`a${i}`, `b\u202e${i}`] });
  }
  const market = { left, right, capacities: { x0: 3, y1: 0 }, leftCapacities: { a0: 2 } };
  const built = diverseStableMatchings(market, { k: 3 });
  const { solutions, figures } = diverseStableMatchings(market, { k: 3, lazy: true });
  expect([0, 1, 2].map((at) => [...solutions.shortcuts.json(at)].join(""))).toEqual(built.solutions.map(jsonText));
  expect([...figures]).toEqual(built.figures);
  expect(built.figures[0]).toMatchObject({ placed: 2199, unplaced: 2, empty: 2, unfilled: 2 });
});
