import { seededRandom } from "@div/core";
import { bestDiversity } from "@div/testing";
import { describe, expect, test } from "vitest";
import {
  bestStableMatching,
  checkStableMatchings,
  countStableMatchings,
  diverseStableMatchings,
  listStableMatchings,
  rotationPoset,
} from "../src/index.js";

const rankIn = (list, name) => list.findIndex((entry) => [entry].flat().includes(name));
const spell = (pairs) => pairs.map(String).sort().join(" ");

/** Each side ranks against the other, with some noise, which makes many stable matchings. */
function draw(seed, model, ties) {
  const random = seededRandom(seed);
  const upTo = (most) => 1 + Math.floor(random() * most);
  const quota = seed % 3 === 0 ? 1 : 2;
  const names = (letter, count) => Array.from({ length: count }, (_, at) => letter + at);
  const [students, targets] = model === "projects" ? [names("a", 6), names("p", 5)] : [names("a", 4), names("b", 4)];
  const rights = model === "projects" ? names("b", 2 + upTo(2)) : targets;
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
  const each = (all, value) => Object.fromEntries(all.map((one) => [one, value(one)]));
  return {
    left: each(students, (a) => sorted(targets, (target) => liking[a + owner(target)])),
    right: each(rights, (b) => sorted(students, (a) => -liking[a + b])),
    capacities: each(rights, () => (model === "projects" ? upTo(2) : quota)),
    ...(model === "projects"
      ? { projects: each(targets, (p) => ({ supervisor: owner(p), capacity: upTo(2) })) }
      : { leftCapacities: each(students, () => (random() < 0.9 ? quota : 1)) }),
  };
}

/** Every matching, and whether it is stable by the definitions. */
function allMatchings({ left, right, capacities, leftCapacities, projects }) {
  const owner = (p) => projects?.[p].supervisor ?? p;
  const acceptable = Object.keys(left).flatMap((a) =>
    left[a]
      .flat()
      .filter((p) => rankIn(right[owner(p)], a) >= 0)
      .map((p) => [a, p]),
  );
  const standing = (pairs, [a, p]) => {
    const [mine, here, owned] = [([x]) => x === a, ([, q]) => q === p, ([, q]) => owner(q) === owner(p)].map((fits) =>
      pairs.filter(fits),
    );
    const free = [
      mine.length < (leftCapacities?.[a] ?? 1),
      here.length < (projects?.[p].capacity ?? Infinity),
      owned.length < capacities[owner(p)],
    ];
    return { mine, here, owned, free };
  };
  const blocks = (pairs, [a, p]) => {
    const { mine, here, owned, free } = standing(pairs, [a, p]);
    const beats = ([x]) => rankIn(right[owner(p)], a) < rankIn(right[owner(p)], x);
    const asks = free[0] || mine.some(([, q]) => rankIn(left[a], p) < rankIn(left[a], q));
    return asks && (free[1] ? free[2] || owned.some(([x]) => x === a) || owned.some(beats) : here.some(beats));
  };
  const grow = (all, pair) => [
    ...all,
    ...all.filter((pairs) => !standing(pairs, pair).free.includes(false)).map((pairs) => [...pairs, pair]),
  ];
  return acceptable
    .reduce(grow, [[]])
    .map((pairs) => ({ pairs, stable: !acceptable.some((pair) => !pairs.includes(pair) && blocks(pairs, pair)) }));
}

const casesOf = (model, ties, count) =>
  Array.from({ length: count }, (_, seed) => {
    const instance = draw(seed, model, ties);
    const all = allMatchings(instance);
    return {
      instance,
      some: all.filter(({ stable }, at) => stable || at % 97 === 0),
      stable: all.filter(({ stable }) => stable).map(({ pairs }) => pairs),
    };
  });
const scored = (matchings) => matchings.map((pairs) => pairs.map((pair) => ({ key: String(pair), weight: 1 })));

describe.each(["many-to-many", "projects"])("%s", (model) => {
  const strict = casesOf(model, false, 120);
  const tied = casesOf(model, true, 30);

  test("the lattice holds just the stable matchings", () => {
    expect(strict.filter(({ stable }) => stable.length > 2).length).toBeGreaterThan(5);
    for (const { instance, stable } of strict) {
      expect([...listStableMatchings(instance)].map(({ pairs }) => spell(pairs)).sort()).toEqual(
        stable.map(spell).sort(),
      );
      expect(countStableMatchings(instance).count).toBe(String(stable.length));
      const end = new Set(bestStableMatching(instance).solutions[0].pairs.map(String));
      for (const { agent, from, to } of rotationPoset(instance).rotations.flatMap(({ moves }) => moves)) {
        expect(end.delete(`${agent},${from}`)).toBe(true);
        end.add(`${agent},${to}`);
      }
      expect(spell([...end])).toBe(spell(bestStableMatching(instance, { by: "right" }).solutions[0].pairs));
    }
  });

  test.each(["sum", "cov"])("diverse equals brute force under %s, also within a tolerance", (measure) => {
    for (const { instance, stable } of strict) {
      expect(diverseStableMatchings(instance, { measure }).diversity).toBe(
        bestDiversity(scored(stable), 3, measure).diversity,
      );
      const owner = (p) => instance.projects?.[p].supervisor ?? p;
      const cost = (pairs) =>
        pairs.reduce((sum, [a, p]) => sum + rankIn(instance.left[a], p) + rankIn(instance.right[owner(p)], a) + 2, 0);
      const near = stable.filter((pairs) => cost(pairs) <= Math.min(...stable.map(cost)) + 1);
      const result = diverseStableMatchings(instance, { measure, within: 1 });
      expect(result).toMatchObject({ diversity: bestDiversity(scored(near), 3, measure).diversity, optimal: true });
      const { verdicts } = checkStableMatchings(
        instance,
        stable.map((pairs) => ({ pairs })),
        { within: 1 },
      );
      expect(verdicts.map(({ feasible }) => feasible)).toEqual(stable.map((pairs) => near.includes(pairs)));
    }
  });

  test("check agrees with the definition, with and without ties", () => {
    for (const { instance, some } of [...strict.slice(0, 30), ...tied]) {
      expect(checkStableMatchings(instance, some).verdicts.map(({ feasible }) => feasible)).toEqual(
        some.map(({ stable }) => stable),
      );
    }
  });

  test.each(["explore", "order", "lottery"])(
    "ties broken by %s give weakly stable matchings and a true bound",
    (ties) => {
      for (const { instance, stable } of tied) {
        const { solutions, upperBound } = diverseStableMatchings(instance, { ties, k: 2 });
        expect(stable.map(spell)).toEqual(expect.arrayContaining(solutions.map(({ pairs }) => spell(pairs))));
        expect(upperBound).toBeGreaterThanOrEqual(bestDiversity(scored(stable), 2, "sum").diversity);
      }
    },
  );

  test("under ties, size finds the largest matching and keeps to it", () => {
    for (const { instance, stable } of tied) {
      const most = Math.max(...stable.map(({ length }) => length));
      const best = bestStableMatching(instance, { by: "size" });
      expect(best).toMatchObject({ size: most, optimal: best.upperBound === most });
      expect(best.upperBound).toBeGreaterThanOrEqual(most);
      const largest = stable.filter(({ length }) => length === most).map(spell);
      const { solutions } = diverseStableMatchings(instance, { within: 0 });
      expect(largest).toEqual(
        expect.arrayContaining([...solutions, ...best.solutions].map(({ pairs }) => spell(pairs))),
      );
    }
  });
});

test("a supervisor who loses students from two projects in either order needs both losses", () => {
  const lists = (text) =>
    Object.fromEntries(text.split("; ").map((line) => [line.slice(0, 2), line.split(" ").slice(1)]));
  const instance = {
    left: lists("a0 p2 p4 p1 p5; a1 p5 p3 p0 p2 p4; a2 p2 p4 p0 p1 p3; a3 p1 p4 p0 p3 p2"),
    right: lists("l0 a1 a3 a2 a0; l1 a2 a0 a3 a1"),
    capacities: { l0: 2, l1: 2 },
    projects: Object.fromEntries([0, 1, 2, 3, 4, 5].map((p) => [`p${p}`, { supervisor: `l${p % 2}`, capacity: 1 }])),
  };
  const stable = allMatchings(instance).filter((one) => one.stable);
  expect([...listStableMatchings(instance)].map(({ pairs }) => spell(pairs)).sort()).toEqual(
    stable.map(({ pairs }) => spell(pairs)).sort(),
  );
});

test("the figures stay in a summary, and a search that leaves agents out says so", () => {
  const pairs = Array.from({ length: 6 }, (_, at) => [`a${at}`, `b${at}`, `x${at}`, `y${at}`]);
  const instance = {
    left: Object.fromEntries(
      pairs.flatMap(([a, b, x, y]) => [
        [a, [[x, y]]],
        [b, [x]],
      ]),
    ),
    right: Object.fromEntries(
      pairs.flatMap(([a, b, x, y]) => [
        [x, [[a, b]]],
        [y, [a]],
      ]),
    ),
  };
  expect(diverseStableMatchings(instance, { summary: true }).notes[0]).toMatch(/can have 12\. .*within/);
  const each = { placed: 12, unplaced: 0, firstChoices: 12, meanRankLeft: 1, worstRankRight: 1, empty: 0, unfilled: 0 };
  expect(diverseStableMatchings(instance, { k: 2, within: 0, summary: true })).toMatchObject({
    budget: 12,
    figures: [each, each],
  });
  expect(() => countStableMatchings(instance, { within: 0 })).toThrow(/only diverse and check/);
});

test("a merit list or a lottery ranks for those who rank nobody", () => {
  const instance = { left: { a: ["x", "y"], b: ["x", "y"], c: ["x", "y"] }, right: { x: [], y: ["a", "b"] } };
  const { pairs, ranks } = bestStableMatching({ ...instance, merit: ["c", "b", "a"] }).solutions[0];
  expect([spell(pairs), ranks.right]).toEqual(["a,y c,x", [1, 1]]);
  const winner = (seed) =>
    bestStableMatching(instance, { lottery: true, seed }).solutions[0].pairs.find(([, b]) => b === "x")[0];
  expect(new Set(Array.from({ length: 20 }, (_, seed) => winner(seed)))).toEqual(new Set("abc"));
  expect(winner(7)).toBe(winner(7));
});
