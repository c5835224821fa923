import fc from "fast-check";
import { expect, test } from "vitest";
import { diversePrices } from "../src/index.js";

test("a market of offers has the answers of its matrix", () => {
  const cell = fc.option(fc.integer({ min: 0, max: 9 }), { freq: 2 });
  const markets = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }))
    .chain(([n, m]) => fc.array(fc.array(cell, { minLength: m, maxLength: m }), { minLength: n, maxLength: n }))
    .filter((rows) => rows.flat().includes(null));
  fc.assert(
    fc.property(markets, (valuations) => {
      const sides = { bidders: valuations.map((_, b) => `b${b}`), items: valuations[0].map((_, j) => `i${j}`) };
      const filled = [...valuations.flat().entries()].filter(([, value]) => value !== null);
      const offers = {
        cells: Int32Array.from(filled, ([at]) => at),
        values: Float64Array.from(filled, ([, value]) => value),
      };
      const options = { k: 3, rule: "core" };
      const sparse = diversePrices({ ...sides, offers, valuations: new Float64Array(0) }, options);
      expect(sparse).toEqual(diversePrices({ ...sides, valuations }, options));
    }),
  );
});
