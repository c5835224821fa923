import fc from "fast-check";
import { expect, test } from "vitest";
import { LocalFlow, LocalProver } from "../src/index.js";

const arcsOf = (size, list, closed) => ({
  size,
  tails: Int32Array.from(list, (arc) => arc[0]),
  heads: Int32Array.from(list, (arc) => arc[1]),
  capacity: Float64Array.from(list, (arc) => arc[2]),
  twoWay: Uint8Array.from(list, (arc) => arc[3] ?? 0),
  closed: closed && Uint8Array.from(closed),
});

const SIZE = 7;

/** The least cost of a side, with the nodes that are in every such side, and those that are in none. */
function bruteForce(list, closed, source, sink) {
  const isOpen = (v) => !closed[v] || v === source || v === sink;
  const costOf = (side) =>
    list.reduce((sum, [tail, head, capacity, twoWay]) => {
      const crossing = ((side >> tail) & 1) - ((side >> head) & 1);
      return isOpen(tail) && isOpen(head) && (crossing > 0 || (crossing < 0 && twoWay)) ? sum + capacity : sum;
    }, 0);
  const sides = [...Array(1 << SIZE).keys()].filter((side) => (side >> source) & 1 && !((side >> sink) & 1));
  const value = Math.min(...sides.map(costOf));
  const least = sides.filter((side) => costOf(side) === value);
  const nodes = [...Array(SIZE).keys()];
  const always = (bit) => nodes.filter((v) => least.every((side) => ((side >> v) & 1) === bit));
  return { value, source: always(1), sink: always(0) };
}

test("finds the smallest side at either end, for one pair after another", () => {
  const node = fc.nat(SIZE - 1);
  const flag = fc.constantFrom(0, 0, 0, 1);
  const arc = fc.tuple(node, node, fc.constantFrom(0, 1, 1, 2, 3, 5, 40, Infinity), flag);
  const pairs = fc.array(fc.uniqueArray(node, { minLength: 2, maxLength: 2 }), { minLength: 4, maxLength: 4 });
  const check = (list, closed, asked) => {
    const arcs = arcsOf(SIZE, list, closed);
    const flow = new LocalFlow(arcs);
    const prover = new LocalProver(arcs);
    for (const [source, sink] of asked) {
      const truth = bruteForce(list, closed, source, sink);
      const terminals = { source: [source], sink: [sink] };
      // A flow that is given up must leave no trace.
      flow.solve(terminals, 8);
      for (const end of [undefined, "source", "sink"]) {
        const answer = flow.solve(terminals, Infinity, end);
        expect(answer ? prover.prove(terminals, answer).value : Infinity).toBe(truth.value);
        if (answer) expect([...answer.side.sort()]).toEqual(truth[end ?? answer.end]);
      }
    }
  };
  const closed = fc.array(flag, { minLength: SIZE, maxLength: SIZE });
  fc.assert(fc.property(fc.array(arc, { maxLength: 25, size: "max" }), closed, pairs, check), { numRuns: 200 });
});

test("a path across a grid takes far fewer steps than the grid has arcs", () => {
  const side = 100;
  const list = [...Array(side * side).keys()].flatMap((v) => [
    ...(v % side > 0 ? [[v - 1, v, 1, 1]] : []),
    ...(v >= side ? [[v - side, v, 1, 1]] : []),
  ]);
  const flow = new LocalFlow(arcsOf(side * side, list));
  const terminals = { source: [1010], sink: [8585] };
  expect(flow.solve(terminals, list.length / 2).side).toHaveLength(1);
  expect(flow.solve(terminals, 100)).toBeUndefined();
});

// 0 → 1 → 3 and 0 → 2 → 3 carry 2 and 1. Node 4 is closed.
const DIAMOND = [
  [0, 1, 2],
  [1, 3, 5],
  [0, 2, 4],
  [2, 3, 1],
  [0, 4, 9],
  [4, 3, 9],
];
const transfers = (text) => {
  const [from, to, amount] = [0, 1, 2].map((at) => text.split(" ").map((entry) => Number(entry.split(",")[at])));
  return { from, to, amount };
};
const GOOD = "0,1,2 0,2,1 1,3,2 2,3,1";

test.each([
  ["0,1,3 1,3,3", [0, 2], "carries what it cannot"],
  ["0,1,2 0,1,1 1,3,3", [0, 2], "carries what it cannot"],
  ["0,1,2 1,3,3 0,1,1", [0, 2], "out of order"],
  ["0,3,3", [0, 2], "carries what it cannot"],
  ["0,4,3 4,3,3", [0, 2], "carries what it cannot"],
  ["1,0,1", [0, 2], "carries what it cannot"],
  ["0,1,0.5 1,3,0.5", [0, 2], "carries what it cannot"],
  ["3,0,-3", [0, 2], "carries what it cannot"],
  ["0,1,2 1,3,3", [0, 2], "not conserved"],
  ["0,1,2 1,3,2", [0, 2], "differ in value"],
  [GOOD, [0], "differ in value"],
  [GOOD, [2], "does not separate"],
  [GOOD, [0, 2, 3], "does not separate"],
  [GOOD, [0, 2, 2], "a node twice"],
])("the flow %s with the side %j is no proof", (flow, side, fault) => {
  const prover = new LocalProver(arcsOf(5, DIAMOND, [0, 0, 0, 0, 1]));
  const prove = (text, nodes) =>
    prover.prove({ source: [0], sink: [3] }, { flow: transfers(text), end: "source", side: Int32Array.from(nodes) });
  expect(() => prove(flow, side)).toThrow(fault);
  expect(prove(GOOD, [0, 2])).toEqual({ value: 3, arcs: Int32Array.of(0, 3) });
});
