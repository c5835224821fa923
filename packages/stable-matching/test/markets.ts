// Random and classic instances.
import { seededRandom } from "@div/core";
import fc from "fast-check";
import type { PreferenceList, Preferences } from "../src/index.js";

/** A source of whole numbers below a limit. */
const arbitraryRandom = fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
  const random = seededRandom(seed);
  return (below: number) => Math.floor(random() * below);
});

const named = (letter: string, count: number) => Array.from({ length: count }, (_, at) => letter + at);
const each = <T>(names: string[], value: (name: string, at: number) => T) =>
  Object.fromEntries(names.map((name, at) => [name, value(name, at)]));
const sortedBy = (names: string[], key: (name: string, at: number) => number) =>
  names
    .map((name, at) => ({ name, key: key(name, at) }))
    .sort((x, y) => x.key - y.key)
    .map(({ name }) => name);

function draw(random: (below: number) => number, most: number, ties: boolean): Preferences {
  const roughen = (list: string[]): PreferenceList => {
    const entries: string[][] = [];
    for (const name of list.filter(() => random(12) > 0)) {
      if (ties && random(5) < 2) entries.at(-1)?.push(name);
      else entries.push([name]);
      if (random(20) === 0) entries.push([list[random(list.length)]]);
    }
    return entries.map((entry) => (entry.length === 1 ? entry[0] : entry));
  };
  const [lefts, rights] = [named("a", most - random(2)), named("b", 2 + random(3))];
  const orders = Object.fromEntries(lefts.map((a) => [a, sortedBy(rights, () => random(1000))]));
  // Sides that disagree have many stable matchings.
  const opposed = (b: string) => sortedBy(lefts, (a) => random(150) - 100 * orders[a].indexOf(b));
  const capacities = Object.fromEntries(rights.map((b) => [b, random(12) === 0 ? [0, 1e9][random(2)] : 1]));
  for (let spare = lefts.length - rights.length; spare > 0; spare--) {
    const b = rights[random(rights.length)];
    if (capacities[b] < 1e9) capacities[b]++;
  }
  return {
    left: Object.fromEntries(lefts.map((a) => [a, roughen(orders[a])])),
    right: Object.fromEntries(rights.map((b) => [b, roughen(opposed(b))])),
    capacities,
  };
}

/** Small markets with capacities, gaps, one-sided entries and repeats, each with a few pairs to require or forbid. */
export function arbitraryMarket(most: number, ties: boolean) {
  return arbitraryRandom.map((random) => {
    const preferences = draw(random, most, ties);
    const [lefts, rights] = [Object.keys(preferences.left), Object.keys(preferences.right)];
    const pick = (count: number) =>
      Array.from({ length: count }, () => `${lefts[random(lefts.length)]},${rights[random(rights.length)]}`);
    return { preferences, steering: { require: pick(random(2)), forbid: pick(random(3)) } };
  });
}

/** Irving and Leather's family, for a power of two. */
export function doubling(size: number): Preferences {
  const side = (own: string, other: string, flip: number) =>
    Object.fromEntries(
      Array.from({ length: size }, (_, i) => [own + i, Array.from({ length: size }, (_, j) => other + (i ^ j ^ flip))]),
    );
  return { left: side("a", "b", 0), right: side("b", "a", size - 1) };
}

/** Each side ranks against the other, with some noise, which makes many stable matchings. */
export function opposedMarket(seed, model, ties) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const quota = seed % 3 === 0 ? 1 : 2;
  const [students, targets] = model === "projects" ? [named("a", 6), named("p", 5)] : [named("a", 4), named("b", 4)];
  const rights = model === "projects" ? named("b", 2 + upTo(2)) : targets;
  const owner = (target) => rights[targets.indexOf(target) % rights.length];
  const shift = Math.floor(random() * 4);
  const square = (a, b) => (seed % 2 === 0 ? (a % 4) ^ b : (a + b + shift) % rights.length);
  const liking = Object.fromEntries(students.flatMap((a, i) => rights.map((b, j) => [a + b, square(i, j)])));
  const sorted = (all, key) => {
    const list = all
      .filter(() => random() < 0.97)
      .map((one) => [one, key(one) + 1.3 * random()])
      .sort((x, y) => x[1] - y[1]);
    const done = [];
    for (const [one] of list) done.push(ties && done.length > 0 && random() < 0.4 ? [done.pop(), one].flat() : one);
    return done;
  };
  return {
    left: each(students, (a) => sorted(targets, (target) => liking[a + owner(target)])),
    right: each(rights, (b) => sorted(students, (a) => -liking[a + b])),
    capacities: each(rights, () => (model === "projects" ? upTo(2) : quota)),
    ...(model === "projects"
      ? { projects: each(targets, (p) => ({ supervisor: owner(p), capacity: upTo(2) })) }
      : { leftCapacities: each(students, () => (random() < 0.9 ? quota : 1)) }),
  };
}

/**
 * Strict lists of eight or nine students. Random lists seldom have several stable matchings, so these plant rotations:
 * students swap supervisors down their lists, and supervisors like best those who like them least.
 */
export const arbitrarySupervised = arbitraryRandom.map((random): Preferences => {
  const students = named("s", 8 + random(2));
  const supervisors = named("l", 3 + random(2));
  const projects = each(named("p", 6 * supervisors.length), (_, at) => ({
    supervisor: supervisors[at % supervisors.length],
    capacity: random(6) === 0 ? 2 : 1,
  }));
  const projectOf = (supervisor: number) => `p${supervisor + supervisors.length * random(6)}`;
  const seats = students.map((_, at) => at % supervisors.length);
  const lists = seats.map((seat) => [projectOf(seat)]);
  for (let swap = 0; swap < 12; swap++) {
    const one = random(students.length);
    const other = random(students.length);
    if (seats[one] === seats[other]) continue;
    [seats[one], seats[other]] = [seats[other], seats[one]];
    for (const s of [one, other]) lists[s].push(projectOf(seats[s]));
  }
  const dislike = (s: number, l: string) => {
    const wish = lists[s].findIndex((p) => projects[p].supervisor === l);
    return wish < 0 ? random(300) - 200 : random(100) - 100 * wish;
  };
  const right = each(supervisors, (l) => sortedBy(students, (_, s) => dislike(s, l)));
  // A choice that a student passes over makes one rotation wait for another.
  for (let extra = 0; extra < 8; extra++)
    lists[random(lists.length)].splice(1, 0, projectOf(random(supervisors.length)));
  return {
    left: each(students, (_, s) => [...new Set(lists[s])]),
    right,
    capacities: each(supervisors, (_, l) => seats.filter((seat) => seat === l).length),
    projects,
  };
});

/** Markets of every model, from a few ties to total indifference, with demands and a tolerance. */
export const arbitraryTied = arbitraryRandom.map((random) => {
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const model = pick(["one-to-one", "capacities", "many-to-many", "projects", "projects"]);
  const lefts = named("a", 2 + random(model === "many-to-many" ? 3 : 4));
  const targets = named("p", 2 + random(model === "projects" ? 4 : 3));
  const rights = model === "projects" ? named("b", 1 + random(3)) : targets;
  const listsOf = (owners: string[], names: string[]) => {
    const tiedInTen = pick([0, 3, 6, 10]);
    const keptInTen = pick([6, 8, 10]);
    return each(owners, () => {
      const list: string[][] = [];
      for (const name of sortedBy(names, () => random(1000)).filter(() => random(10) < keptInTen)) {
        if (list.length > 0 && random(10) < tiedInTen) list[list.length - 1].push(name);
        else list.push([name]);
      }
      return list;
    });
  };
  const capacity = () => pick([0, 1, 1, 1, 1, 1, 2, 2, 2, 3, 1e12]);
  const preferences: Preferences = {
    left: listsOf(lefts, targets),
    right: listsOf(rights, lefts),
    ...(model !== "one-to-one" && { capacities: each(rights, capacity) }),
    ...(model === "many-to-many" && { leftCapacities: each(lefts, capacity) }),
    ...(model === "projects" && {
      projects: each(targets, () => ({ supervisor: pick(rights), capacity: capacity() })),
    }),
  };
  const listed = lefts.flatMap((a) => preferences.left[a].flat().map((p) => `${a},${p}`));
  const some = (count: number) => (listed.length > 0 ? Array.from({ length: count }, () => pick(listed)) : []);
  return {
    preferences,
    steering: { require: some(pick([0, 0, 1, 1, 2])), forbid: some(pick([0, 0, 1, 3])) },
    within: pick([0, 0, 0.5, 1, 2, 1e12, "0%", "34%", "100%", "5000%"] as const),
    k: 1 + random(4),
    measure: pick(model === "many-to-many" ? (["sum", "cov"] as const) : (["sum", "cov", "abs"] as const)),
    seed: random(1000),
  };
});
