import { seededRandom } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createNetwork, cutSide, maximizeFlow } from "../src/index.js";
import { RepeatedFlow } from "../src/max-flow.js";
import { SearchTrees } from "../src/search-trees.js";

/** Up to 60 nodes with excess or deficit anywhere, and loops, parallel, two-way and endless arcs. */
function randomNetwork(seed, acyclic) {
  const random = seededRandom(seed);
  const below = (n) => Math.floor(random() * n);
  const size = 2 + below(59);
  const arcs = Array.from({ length: below(5 * size) }, () => [below(size), below(size)]);
  if (acyclic) for (const arc of arcs) arc.sort((a, b) => ((a * 7) % 61) - ((b * 7) % 61));
  const network = createNetwork(size, ...[0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end])));
  const most = [2, 10, 1e12][below(3)];
  for (const s of network.slot.filter((slot) => slot >= 0)) {
    network.residual[s] = below(20) === 0 ? Infinity : below(most);
    if (!acyclic && below(3) === 0) network.residual[network.mate[s]] = below(most);
  }
  network.excess.set(network.excess.map(() => (below(3) === 0 ? below(4 * most) - 2 * most : 0)));
  return network;
}

/** The certificate: the change is a flow within the capacities, and no room is left between excess and deficit. */
function expectMaximum(before, after) {
  const { size, start, head, mate, residual, excess } = after;
  const slotsOf = (v) => Array.from({ length: start[v + 1] - start[v] }, (_, i) => start[v] + i);
  const sent = (s) =>
    residual[s] < Infinity ? before.residual[s] - residual[s] : residual[mate[s]] - before.residual[mate[s]];
  expect(residual.every((room, s) => room >= 0 && sent(s) + sent(mate[s]) === 0)).toBe(true);
  expect(excess.every((left, v) => slotsOf(v).reduce((sum, s) => sum + sent(s), left) === before.excess[v])).toBe(true);
  const reached = new Set([...Array(size).keys()].filter((v) => excess[v] > 0));
  for (const v of reached) for (const s of slotsOf(v)) if (residual[s] > 0) reached.add(head[s]);
  expect([...reached].some((v) => excess[v] < 0)).toBe(false);
  return Uint8Array.from(excess, (_, v) => (reached.has(v) ? 1 : 0));
}

test.each([
  ["pseudoflow", (network) => maximizeFlow(network) ?? cutSide(network, "source")],
  ["search trees", (network) => new SearchTrees(network).run(Infinity)],
  [
    "a restart after search trees gave up",
    (network) => new SearchTrees(network).run(20) ?? new RepeatedFlow(network).maximize(() => {}),
  ],
])("%s ends with a certificate and the source's side", (_, solve) => {
  fc.assert(
    fc.property(fc.nat(), fc.boolean(), (seed, acyclic) => {
      const network = randomNetwork(seed, acyclic);
      const before = structuredClone(network);
      const side = solve(network);
      expect(side).toEqual(expectMaximum(before, network));
    }),
    { numRuns: 600 },
  );
});
