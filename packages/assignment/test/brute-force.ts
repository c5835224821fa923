// Small instances, and all their assignments from the definition.
import { arbitrarySigned } from "@div/testing";
import fc from "fast-check";

const some = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const limits = fc.record({ capacity: fc.constantFrom(1, 1, 2, 2, 3, 0), minimum: fc.constantFrom(0, 0, 0, 1, 2) });
const entry = fc.record({ choice: fc.nat(3), tied: fc.boolean(), score: arbitrarySigned });
const agent = fc.record({
  list: fc.uniqueArray(entry, { maxLength: 3, selector: ({ choice }) => choice, size: "max" }),
  capacity: fc.constantFrom(1, 1, 1, 1, 2, 0),
});

function listOf(entries) {
  const list = [];
  for (const { choice, tied } of entries) {
    if (tied && list.length > 0) list.at(-1).push(`p${choice}`);
    else list.push([`p${choice}`]);
  }
  return list.map((tie) => (tie.length > 1 ? tie : tie[0]));
}

const byName = (prefix, list, of) => Object.fromEntries(list.map((one, at) => [prefix + at, of(one, at)]));
const least = ({ capacity, minimum }) => Math.min(capacity, minimum);

/** Choices with every kind of limit, and the options that change what is allowed. */
export const arbitraryCase = fc
  .record({
    agents: fc.array(agent, { maxLength: 6, size: "max" }),
    places: fc.array(limits, { minLength: 4, maxLength: 4 }),
    supervisors: some(fc.array(limits, { minLength: 2, maxLength: 2 })),
    amount: fc.constantFrom("rank", "rank", "score", "cost"),
    worst: fc.constantFrom(undefined, undefined, undefined, 1, 2),
    seed: fc.nat(99),
  })
  .map(({ agents, places, supervisors, amount, worst, seed }) => {
    const scoresOf = ({ list }) => Object.fromEntries(list.map(({ choice, score }) => [`p${choice}`, score]));
    const limited = supervisors ?? places;
    const prefix = supervisors ? "s" : "p";
    const project = (one, at) => ({ supervisor: at < 3 ? `s${at % 2}` : undefined, ...one, minimum: least(one) });
    const choices = {
      ...(amount === "rank"
        ? { left: byName("a", agents, ({ list }) => listOf(list)) }
        : { scores: byName("a", agents, scoresOf) }),
      leftCapacities: byName("a", agents, ({ capacity }) => capacity),
      capacities: byName(prefix, limited, ({ capacity }) => capacity + (supervisors ? 1 : 0)),
      minimums: byName(prefix, limited, least),
      ...(supervisors && { projects: byName("p", places, project) }),
    };
    return { choices, options: { worst, seed, costs: amount === "cost" } };
  });

/** Each allowed pair with its rank and its cost. */
function pairsOf({ left, scores }, { costs, worst = Infinity }) {
  const ranked = Object.entries(left ?? {}).flatMap(([a, list]) =>
    list.flatMap((tie, at) => [tie].flat().map((b) => ({ a, b, rank: at + 1, cost: at + 1 }))),
  );
  const scored = Object.entries(scores ?? {}).flatMap(([a, row]) => {
    const own = Object.entries(row).map(([b, score]) => ({ a, b, cost: costs ? score : 0 - score }));
    return own.map((pair) => ({
      ...pair,
      rank: 1 + new Set(own.map(({ cost }) => cost).filter((cost) => cost < pair.cost)).size,
    }));
  });
  return [...ranked, ...scored]
    .filter(({ rank }) => rank <= worst)
    .map((pair) => ({ ...pair, key: `${pair.a},${pair.b}` }));
}

/** Every set of pairs that keeps to the limits, whatever its size. */
export function allFeasible(choices, options) {
  const { projects, capacities = {}, minimums = {}, leftCapacities = {} } = choices;
  const bounds = [
    ...Object.entries(leftCapacities).map(([name, most]) => ({ has: ({ a }) => a === name, fewest: 0, most })),
    ...Object.entries(projects ?? {}).map(([name, one]) => ({
      has: ({ b }) => b === name,
      fewest: one.minimum,
      most: one.capacity,
    })),
    ...Object.entries(capacities).map(([name, most]) => ({
      has: ({ b }) => (projects ? projects[b].supervisor : b) === name,
      fewest: minimums[name] ?? 0,
      most,
    })),
  ];
  let sets = [[]];
  for (const pair of pairsOf(choices, options)) {
    const fits = (set) => bounds.every(({ has, most }) => !has(pair) || set.filter(has).length < most);
    sets = [...sets, ...sets.filter(fits).map((set) => [...set, pair])];
  }
  const isEnough = (load, fewest) => load >= fewest || (load === 0 && options.mayClose);
  return sets
    .filter((set) => bounds.every(({ has, fewest }) => isEnough(set.filter(has).length, fewest)))
    .map((items) => ({ items, cost: items.reduce((sum, { cost }) => sum + cost, 0) }));
}

/** Those for which `of` is least. */
export function leastBy(all, of) {
  const best = Math.min(...all.map(of));
  return all.filter((one) => of(one) === best);
}

export const allLargest = (choices, options) => leastBy(allFeasible(choices, options), ({ items }) => -items.length);

export function allOptimal(choices, options) {
  const largest = allLargest(choices, options);
  const count =
    (rank) =>
    ({ items }) =>
      items.filter((pair) => pair.rank === rank).length;
  if (options.by === "greedy")
    return [1, 2, 3].reduce((all, rank) => leastBy(all, (one) => -count(rank)(one)), largest);
  if (options.by === "generous") return [3, 2, 1].reduce((all, rank) => leastBy(all, count(rank)), largest);
  return leastBy(largest, ({ cost }) => cost);
}

export const spelled = ({ items, pairs }) => (pairs?.map(String) ?? items.map(({ key }) => key)).toSorted().join(" ");
export const signOf = (choices, options) => (choices.scores && !options.costs ? -1 : 1);
