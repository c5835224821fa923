import fc from "fast-check";
import { expect, test } from "vitest";
import { proveCheapest } from "../src/certificate.js";
import { cheapestExactly, MinCostFlow, splitFlow } from "../src/index.js";

const arc = (size) =>
  fc.record({
    tail: fc.nat(size - 1),
    step: fc.integer({ min: 1, max: size - 1 }),
    low: fc.constantFrom(0, 0, 0, 0, 0, 1),
    room: fc.nat(2),
    cost: fc.oneof(fc.integer({ min: -3, max: 3 }), fc.noBias(fc.integer({ min: -1e9, max: 1e9 }))),
  });

const arbitraryProblem = (sizes, arcs) =>
  sizes.chain((size) =>
    fc
      .tuple(fc.array(arc(size), { maxLength: arcs, size: "max" }), fc.nat(arcs), fc.nat(2000))
      .map(([drawn, count, slope]) => ({
        network: {
          size,
          tails: Int32Array.from(drawn, ({ tail }) => tail),
          heads: Int32Array.from(drawn, ({ tail, step }) => (tail + step) % size),
          low: Int32Array.from(drawn, ({ low }) => low),
          high: Int32Array.from(drawn, ({ low, room }) => low + room),
        },
        costs: {
          cost: Float64Array.from(drawn, ({ cost }) => cost),
          convex: { count: Math.min(count, drawn.length), extra: Float64Array.of(0, slope, 3 * slope) },
        },
      })),
  );

function isConserved({ size, tails, heads }, flow) {
  const excess = Array(size).fill(0);
  for (const [at, amount] of flow.entries()) {
    excess[heads[at]] += amount;
    excess[tails[at]] -= amount;
  }
  return excess.every((amount) => amount === 0);
}

function allFlows(network) {
  let flows = [[]];
  for (const [at, low] of network.low.entries()) {
    flows = flows.flatMap((flow) =>
      Array.from({ length: network.high[at] - low + 1 }, (_, more) => [...flow, low + more]),
    );
  }
  return flows.filter((flow) => isConserved(network, flow));
}

function costOf({ cost, convex }, flow) {
  const extra = (at) => (at < convex.count ? convex.extra.slice(0, flow[at]).reduce((sum, more) => sum + more, 0) : 0);
  return [...flow].reduce((sum, amount, at) => sum + amount * cost[at] + extra(at), 0);
}

/** More must leave the set than can enter it. */
function expectStarved({ tails, heads, low, high }, set) {
  const out = low.reduce((sum, amount, at) => sum + (set[tails[at]] && !set[heads[at]] ? amount : 0), 0);
  const into = high.reduce((sum, amount, at) => sum + (!set[tails[at]] && set[heads[at]] ? amount : 0), 0);
  expect(out).toBeGreaterThan(into);
}

const small = arbitraryProblem(fc.integer({ min: 2, max: 4 }), 8);

test("the flow is the cheapest of all, with or without scaling, and the certificate accepts no dearer one", () => {
  const property = fc.property(small, fc.constantFrom(0, 1e9), ({ network, costs }, change) => {
    const flows = allFlows(network);
    const solver = new MinCostFlow(network);
    expect(solver.solve(costs, change, () => {})).toBe(flows.length > 0);
    if (flows.length === 0) return expectStarved(network, solver.starved());
    const least = Math.min(...flows.map((flow) => costOf(costs, flow)));
    expect(flows).toContainEqual([...solver.flow]);
    expect(costOf(costs, solver.flow)).toBe(least);
    const prove = (flow) => () =>
      proveCheapest({ ...network, ...costs, flow: Int32Array.from(flow), potential: solver.potential });
    for (const flow of flows) {
      if (costOf(costs, flow) > least) expect(prove(flow)).toThrow();
      else expect(prove(flow)).not.toThrow();
    }
  });
  fc.assert(property, { numRuns: 1000 });
});

test("with costs of a hundred bits that nearly cancel, the exact flow is the cheapest of all", () => {
  const digits = fc.array(fc.array(fc.bigInt(-2n, 2n), { minLength: 4, maxLength: 4 }), { minLength: 8, maxLength: 8 });
  const property = fc.property(small, digits, fc.nat(), ({ network }, drawn, pick) => {
    const flows = allFlows(network);
    fc.pre(flows.length > 1);
    const cost = Array.from(network.low, (_, at) => drawn[at].reduce((sum, digit) => sum * 10n ** 10n + digit));
    const total = (flow) => cost.reduce((sum, amount, at) => sum + amount * BigInt(flow[at]), 0n);
    const found = cheapestExactly(network, cost, Int32Array.from(flows[pick % flows.length]), () => {});
    expect(flows).toContainEqual([...found]);
    expect(flows.filter((flow) => total(flow) < total(found))).toEqual([]);
  });
  fc.assert(property, { numRuns: 300 });
});

test("the certificate refuses a flow that is out of bounds or not conserved", () => {
  const cycle = {
    size: 2,
    tails: Int32Array.of(0, 1),
    heads: Int32Array.of(1, 0),
    low: Int32Array.of(1, 1),
    high: Int32Array.of(2, 2),
  };
  const prove =
    (...flow) =>
    () =>
      proveCheapest({
        ...cycle,
        cost: new Float64Array(2),
        flow: Int32Array.from(flow),
        potential: new Float64Array(2),
      });
  expect(prove(2, 2)).not.toThrow();
  for (const flow of [
    [0, 0],
    [3, 3],
    [1, 2],
  ])
    expect(prove(...flow)).toThrow();
});

test("on larger networks, a solve from other costs ends as cheaply as a fresh one", () => {
  const property = fc.property(arbitraryProblem(fc.integer({ min: 10, max: 60 }), 400), ({ network, costs }) => {
    const [fresh, used] = [new MinCostFlow(network), new MinCostFlow(network)];
    if (!fresh.solve(costs, 1e9, () => {})) return expectStarved(network, fresh.starved());
    used.solve({ cost: costs.cost.map((cost) => -cost) }, 0, () => {});
    expect(used.solve(costs, 0, () => {})).toBe(true);
    expect(costOf(costs, used.flow)).toBe(costOf(costs, fresh.flow));
  });
  fc.assert(property, { numRuns: 100 });
});

test("a sum of k flows splits into k that differ by at most 1", () => {
  const property = fc.property(small, fc.array(fc.nat(), { minLength: 1, maxLength: 7 }), ({ network }, picks) => {
    const flows = allFlows(network);
    fc.pre(flows.length > 0);
    const sumOf = (all) => network.low.map((_, at) => all.reduce((sum, flow) => sum + flow[at], 0));
    const total = sumOf(picks.map((pick) => flows[pick % flows.length]));
    const parts = [...splitFlow(network, total, picks.length)];
    expect([parts.length, sumOf(parts)]).toEqual([picks.length, total]);
    for (const part of parts) {
      expect(flows).toContainEqual([...part]);
      expect(part.every((amount, at) => Math.abs(amount - total[at] / picks.length) < 1)).toBe(true);
    }
  });
  fc.assert(property, { numRuns: 300 });
});
