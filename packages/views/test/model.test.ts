import fc from "fast-check";
import { expect, test } from "vitest";
import { distanceTo, framing, isInside, onScreen } from "../src/map/plane.js";
import { chainsOf } from "../src/model/compare.js";
import { matcherOf, ordinal } from "../src/model/text.js";

const place = fc.constantFrom([], ["A"], ["B"], ["C"], ["D"], ["E"]);
const moves = fc
  .array(fc.tuple(place, place), { maxLength: 30, size: "max" })
  .map((pairs) =>
    pairs.filter(([from, to]) => from[0] !== to[0]).map(([from, to], at) => ({ who: `p${at}`, from, to })),
  );

test("chains hold each move once, link up, and leave no place twice", () => {
  fc.assert(
    fc.property(moves, (given) => {
      const chains = chainsOf(given);
      expect(
        chains
          .flat()
          .map(({ who }) => who)
          .sort(),
      ).toEqual(given.map(({ who }) => who).sort());
      for (const chain of chains) {
        for (let at = 1; at < chain.length; at++) expect(chain[at].from).toEqual([chain[at - 1].to[0]]);
        expect(new Set(chain.map(({ from }) => from[0])).size).toBe(chain.length);
      }
    }),
  );
});

test("a chain starts with the move that nobody makes room for", () => {
  const bo = { who: "Bo", from: ["Maps"], to: ["Drones"] };
  const ann = { who: "Ann", from: [], to: ["Maps"] };
  expect(chainsOf([bo, ann])).toEqual([[ann, bo]]);
});

test("a search needs every word, whatever its case and accents", () => {
  expect(matcherOf("  ")).toBeUndefined();
  expect(matcherOf("ZOE maps")(["Zoë", "Maps"])).toBe(true);
  expect(matcherOf("zoe drones")(["Zoë", "Maps"])).toBe(false);
  expect(matcherOf(".*")(["Zoë"])).toBe(false);
});

test("ordinals", () => {
  expect([1, 2, 3, 4, 11, 12, 21, 113].map(ordinal).join()).toBe("1st,2nd,3rd,4th,11th,12th,21st,113th");
});

test("a frame is centred, and fills most of the tighter side", () => {
  const sight = framing(
    [
      [40_000, 10_000],
      [50_000, 15_000],
    ],
    500,
    400,
  );
  expect(onScreen(sight, [45_000, 12_500])).toEqual([250, 200]);
  expect(onScreen(sight, [50_000, 12_500])[0]).toBeGreaterThan(450);
  expect(onScreen(sight, [50_000, 12_500])[0]).toBeLessThan(500);
});

test("a lasso leaves out its notch, and a line ends where it ends", () => {
  const notched = [
    [0, 0],
    [10, 0],
    [10, 10],
    [5, 2],
    [0, 10],
  ] as const;
  expect([isInside([5, 1], notched), isInside([5, 6], notched), isInside([1, 6], notched)]).toEqual([
    true,
    false,
    true,
  ]);
  expect([distanceTo([5, -3], notched.slice(0, 2)), distanceTo([13, -4], notched.slice(0, 2))]).toEqual([3, 5]);
});
