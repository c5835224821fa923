import fc from "fast-check";

const INNER = ["a", "b", "c", "d"];
const names = fc.constantFrom("s", "t", "s2", "t2", ...INNER, ...INNER);
const capacities = fc.constantFrom(1, 1, 1, 1, 1, 2, 2, 3, 0, "inf");

/** Small graphs made of a few source-sink routes, so that cuts tie, and some stray edges. */
export const instances = fc
  .record({
    routes: fc.array(fc.tuple(fc.shuffledSubarray(INNER, { minLength: 1, maxLength: 3 }), fc.constantFrom(1, 1, 2)), {
      maxLength: 2,
    }),
    strays: fc.array(fc.record({ source: names, target: names, capacity: capacities }), { maxLength: 3 }),
    nodeCapacities: fc.array(capacities, { minLength: 6, maxLength: 6 }),
    directed: fc.boolean(),
    vertex: fc.boolean(),
    several: fc.boolean(),
    weigh: fc.constantFrom("capacity", "count"),
  })
  .map(({ routes, strays, nodeCapacities, directed, vertex, several, weigh }) => {
    const along = routes.flatMap(([stops, capacity]) =>
      ["s", ...stops].map((source, i) => ({ source, target: stops[i] ?? "t", capacity })),
    );
    const nodes = [...INNER, "s2", "t2", "s", "t"].map((id, i) => ({ id, capacity: nodeCapacities[i] ?? 1 }));
    const [source, sink] = several
      ? [
          ["s", "s2"],
          ["t", "t2"],
        ]
      : [["s"], ["t"]];
    return { graph: { directed, source, sink, nodes, edges: [...along, ...strays] }, options: { vertex, weigh } };
  });

export const keysOf = (cut) => cut.vertices ?? cut.edges.map(({ index }) => `#${index}`);

/** Every minimum cut and every minimal one, found by trying every set of edges or vertices. */
export function allMinCuts({ directed, source, sink, nodes, edges }, { vertex, weigh }) {
  const candidates = (vertex ? nodes : edges)
    .map((item, i) => ({
      key: item.id ?? `#${i}`,
      capacity: item.capacity,
      weight: weigh === "count" ? 1 : item.capacity,
    }))
    .filter(({ key, capacity }) => capacity !== 0 && capacity !== "inf" && ![...source, ...sink].includes(key));
  const dead = nodes.filter(({ id, capacity }) => vertex && capacity === 0 && ![...source, ...sink].includes(id));
  const separates = (cut) => {
    const gone = new Set([...cut.map(({ key }) => key), ...dead.map(({ id }) => id)]);
    const seen = new Set(source);
    for (const u of seen) {
      for (const [i, edge] of edges.entries()) {
        if (edge.capacity === 0 || gone.has(`#${i}`) || gone.has(edge.source) || gone.has(edge.target)) continue;
        if (edge.source === u) seen.add(edge.target);
        if (edge.target === u && !directed) seen.add(edge.source);
      }
    }
    return !sink.some((id) => seen.has(id));
  };
  const subsets = Array.from({ length: 2 ** candidates.length }, (_, bits) =>
    candidates.filter((_, i) => (bits >> i) & 1),
  );
  const total = (cut) => cut.reduce((sum, { capacity }) => sum + capacity, 0);
  const cuts = subsets.filter(separates);
  const value = Math.min(...cuts.map(total));
  const minimal = cuts.filter((cut) => cut.every((one) => !separates(cut.filter((other) => other !== one))));
  return { value, subsets, minimal, cuts: cuts.filter((cut) => total(cut) === value) };
}
