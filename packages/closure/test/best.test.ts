import fc from "fast-check";
import { expect, test } from "vitest";
import { listClosures, packItems } from "../src/index.js";

// Many zeros and few requirements give every kind of item: contested, free, forced, and hanging on a tie.
const instances = fc.array(fc.tuple(fc.constantFrom(0, 0, 1, -1, 2, -2), fc.array(fc.nat(8), { maxLength: 2 })), {
  maxLength: 9,
  size: "max",
});

test("leaving items out of the flow loses no best selection and adds none", () => {
  const property = fc.property(instances, (drawn) => {
    const items = drawn.map(([value, needs], id) => ({ id, value, requires: needs.map((n) => n % drawn.length) }));
    const closed = Array.from({ length: 2 ** items.length }, (_, set) => set)
      .filter((set) => items.every(({ id, requires }) => !((set >> id) & 1) || requires.every((n) => (set >> n) & 1)))
      .map((set) => items.filter(({ id }) => (set >> id) & 1));
    const worth = (held) => held.reduce((sum, { value }) => sum + value, 0);
    const best = Math.max(...closed.map(worth));
    const listed = listClosures({ items });
    const expected = closed.filter((held) => worth(held) === best).map((held) => held.map(({ id }) => id).join());
    expect([listed.best, ...[...listed].map((one) => one.items.join()).sort()]).toEqual([best, ...expected.sort()]);
  });
  fc.assert(property, { numRuns: 400 });
});

test("packed items may not repeat an id", () => {
  const ids = [...Array.from({ length: 500 }, (_, at) => `b${at}`), "b7"];
  const packed = { ids, values: new Float64Array(501), start: new Int32Array(502), needs: new Int32Array(0) };
  expect(() => packItems(packed)).toThrow(/ids\[500\].*"b7" is listed twice/);
});
