import { rough, rounding } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const read = (text: string) => Number(text.replaceAll(",", ""));
const amount = fc.double({ min: -1e12, max: 1e12, noNaN: true });

test.each([
  [645673086.5457312, "645,673,087"],
  [29807.497258, "29,807.5"],
  [1234567.89, "1,234,567.89"],
  [1 / 3, "0.333333"],
  [-0.000012345678, "-0.0000123457"],
  [Infinity, "Infinity"],
])("%d reads %s", (value, text) => {
  expect(rough(value)).toBe(text);
});

test("amounts that differ never read alike", () => {
  expect(rough(645673086.5457312, [645673086.6])).toBe("645,673,086.5");
  fc.assert(
    fc.property(amount, fc.integer({ min: -9, max: 2 }), (value, power) => {
      const other = value + 10 ** power;
      fc.pre(other !== value && Math.abs(value) > 1e-20);
      expect(Math.sign(read(rough(other, [value])) - read(rough(value, [other])))).toBe(1);
      const places = rounding([value, other]);
      expect(value.toFixed(places)).not.toBe(other.toFixed(places));
    }),
    { numRuns: 2000 },
  );
});

test("a bound stays true", () => {
  fc.assert(
    fc.property(amount, (value) => {
      expect(read(rough(value, [], "lower"))).toBeLessThanOrEqual(value);
      expect(read(rough(value, [], "upper"))).toBeGreaterThanOrEqual(value);
    }),
    { numRuns: 500 },
  );
});
