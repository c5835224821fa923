import { DivError } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readMarket } from "../src/index.js";
import { scanMatrix } from "../src/market/fast.js";
import { scanPreferences } from "../src/preferences/fast.js";
import { preferencesFromJson } from "../src/preferences/json.js";
import { packPreferences } from "../src/preferences/pack.js";
import { readText } from "../src/text/decode.js";
import { damaged } from "./damage.js";
import { file } from "./support.js";

const names = fc.uniqueArray(fc.constantFrom("a", "b", "7", "10", "007", "Zoë", "a b", "", "__proto__"), {
  minLength: 1,
});

function side(own: string[], others: string[]) {
  const name = fc
    .tuple(fc.constantFrom(...others), fc.boolean())
    .map(([text, bare]) => (bare && /^[1-9]/.test(text) ? Number(text) : text));
  const list = fc.array(fc.oneof(name, name, fc.array(name, { minLength: 1, maxLength: 3 })), { maxLength: 4 });
  return fc
    .tuple(...own.map((key) => list.map((entries) => `"${key}":${JSON.stringify(entries)}`)))
    .map((lists) => `{${lists}}`);
}

const preferenceFiles = fc
  .tuple(names, names)
  .chain(([left, right]) => fc.tuple(side(left, right), side(right, left), fc.subarray(right)))
  .chain(([left, right, seated]) => {
    const fields = [
      `"left":${left}`,
      `"right":${right}`,
      `"capacities":{${seated.map((name, at) => `"${name}":${at}`)}}`,
    ];
    return fc.shuffledSubarray(fields.slice(0, seated.length > 0 ? 3 : 2), { minLength: seated.length > 0 ? 3 : 2 });
  })
  .chain((fields) => fc.constantFrom(",", " ,\r\n\t").map((comma) => `{${fields}}`.replaceAll(",", comma)));

function generalPreferences(bytes: Uint8Array) {
  return packPreferences(preferencesFromJson(readText(file(bytes), {}, []), "f", []), {}, []);
}

test("clean preferences take the fast path, and both paths agree", () => {
  fc.assert(
    fc.property(preferenceFiles, (text) => {
      expect(scanPreferences(file(text).bytes)).toEqual(generalPreferences(file(text).bytes));
    }),
    { numRuns: 300 },
  );
});

test("the fast path takes no damaged preferences that the general path reads otherwise", () => {
  fc.assert(
    fc.property(preferenceFiles.chain(damaged), (bytes) => {
      const scanned = scanPreferences(bytes);
      if (scanned) expect(scanned).toEqual(generalPreferences(bytes));
    }),
    { numRuns: 2000 },
  );
});

function matrixFiles(label: fc.Arbitrary<string>, corner: fc.Arbitrary<string>, cell: fc.Arbitrary<string>) {
  return fc
    .tuple(
      corner,
      fc.uniqueArray(label, { minLength: 3, maxLength: 5 }),
      fc.uniqueArray(label, { minLength: 1, maxLength: 4 }),
    )
    .chain(([first, items, bidders]) => {
      const cells = fc.array(cell, { minLength: items.length, maxLength: items.length });
      const rows = fc.tuple(...bidders.map((bidder) => cells.map((row) => `${bidder},${row}`)));
      return fc
        .tuple(rows, fc.constantFrom("\n", "\r\n"), fc.boolean())
        .map(([lines, end, closed]) => [`${first},${items}`, ...lines].join(end) + (closed ? end : ""));
    });
}

/** Naming the encoding changes nothing but the path. */
async function bothPaths(bytes: Uint8Array) {
  const refusal = (error: unknown) => (error instanceof DivError ? error.message : Promise.reject(error));
  const [fast, general] = await Promise.all(
    [{}, { encoding: "utf-8" }].map((options) => readMarket(file(bytes), options).catch(refusal)),
  );
  expect(fast).toEqual(general);
}

const plainNames = fc.constantFrom("a", "b2", "1", "2", "3", "Zoë", "big flat", "007");
const plainCells = fc.oneof(fc.stringMatching(/^-?(0|[1-9]\d{0,17})(\.\d{1,2})?$/), fc.constant(""));

test("a clean matrix takes the fast path, and both paths agree", async () => {
  await fc.assert(
    fc.asyncProperty(matrixFiles(plainNames, fc.constantFrom("bidder", ""), plainCells), async (text) => {
      expect(scanMatrix(file(text))).toBeDefined();
      await bothPaths(file(text).bytes);
    }),
    { numRuns: 300 },
  );
});

test("both paths agree on unusual and damaged matrices", async () => {
  const label = fc.oneof(
    plainNames,
    fc.constantFrom("reserve", "Total", "item", "value", "name", "email", "date", "NA", "inf", "1.5"),
  );
  const cell = fc.oneof(plainCells, fc.constantFrom("1.234", "007", "0.125", "1", "1.", ".5"));
  const files = matrixFiles(label, fc.oneof(label, fc.constant("")), cell);
  const inputs = fc.oneof(
    files.map((text) => file(text).bytes),
    files.chain(damaged),
  );
  await fc.assert(
    fc.asyncProperty(inputs, async (bytes) => (scanMatrix(file(bytes)) ? bothPaths(bytes) : undefined)),
    { numRuns: 3000 },
  );
});
