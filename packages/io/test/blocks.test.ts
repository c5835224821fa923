import { DivError, seededRandom } from "@div/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readItems } from "../src/index.js";
import { file } from "./support.js";

const read = (text, options) => readItems([file(text)], { slope: 45, ...options });
const listsOf = ({ ids, start, needs }) => ids.map((_, at) => [...needs.subarray(start[at], start[at + 1])]);

/** All that each block requires, directly or not. A block only requires higher ones. */
function reach(lists) {
  const all = [];
  const of = (at) => (all[at] ??= new Set(lists[at].flatMap((other) => [other, ...of(other)])));
  return lists.map((_, at) => of(at));
}

const models = fc.record({
  counts: fc.tuple(...[7, 6, 7].map((max) => fc.integer({ min: 2, max }))),
  sizes: fc.tuple(...[0, 1, 2].map(() => fc.constantFrom(1, 2.5, 10, 0.3, 15))),
  origin: fc.constantFrom(0, -7.5, 612345.05),
  filled: fc.constantFrom(1, 0.9, 0.6, 0.3),
  slope: fc.constantFrom(20, 35, 45, 52.5, 60, 90),
  benches: fc.constantFrom(1, 2, 3, 8),
  seed: fc.nat(),
});

/** Blocks in a random order, with a diagonal that leaves no plane empty. */
function blocksOf({ counts: [nx, ny, nz], filled, seed }) {
  const random = seededRandom(seed);
  return Array.from({ length: nx * ny * nz }, (_, at) => [at % nx, Math.floor(at / nx) % ny, Math.floor(at / nx / ny)])
    .filter(([x, y, z]) => random() < filled || [x, y, z].some((n) => x === n % nx && y === n % ny && z === n % nz))
    .map((block) => [random(), block])
    .sort((a, b) => a[0] - b[0])
    .map(([, block]) => block);
}

test("the requirements of a ragged model are the fewest that imply its cones", async () => {
  const property = fc.asyncProperty(models, async (model) => {
    const { sizes, origin, slope, benches } = model;
    const blocks = blocksOf(model);
    const lines = blocks.map((block) => `${block.map((n, axis) => (origin + n * sizes[axis]).toFixed(2))},1`);
    const { instance } = await read(["XC,YC,ZC,Value", ...lines].join("\n"), { slope, benches });
    const inCone = (low, high) => {
      const [dx, dy, dz] = high.map((n, axis) => (n - low[axis]) * sizes[axis]);
      const angle = (Math.atan2(dz, Math.hypot(dx, dy)) * 180) / Math.PI;
      return dz > 0 && high[2] - low[2] <= benches && angle >= slope - 1e-9;
    };
    const cones = blocks.map((low) => blocks.flatMap((high, at) => (inCone(low, high) ? at : [])));
    const all = reach(cones);
    const fewest = cones.map((cone) => cone.filter((high) => !cone.some((middle) => all[middle].has(high))));
    expect(listsOf(instance).map((list) => list.sort((a, b) => a - b).join())).toEqual(fewest.map(String));
  });
  await fc.assert(property, { numRuns: 150 });
});

function box(header, row, side = 9) {
  const cells = Array.from({ length: side ** 3 }, (_, at) => [
    at % side,
    Math.floor(at / side) % side,
    Math.floor(at / side ** 2),
    at,
  ]);
  return [header, ...cells.map((cell) => row(...cell))].join("\n");
}

test("a block deep in a full model at 45° has 17 requirements", async () => {
  const { instance } = await read(box("x,y,z,value", (x, y, z) => `${x},${y},${z},1`));
  expect(listsOf(instance)[instance.ids.indexOf("4_4_0")]).toHaveLength(17);
});

const LARGE = [
  box("x,y,z,value", (x, y, z, at) => `${10 * x + 5},${10 * y},${-2.5 * z},${(at % 7) - 4}`),
  box("id;east;north;elev;rock;revenue;cost", (x, y, z, at) => `${at};${x};${y};${z};ox;${at % 9}.5;2`),
  box("i\tj\tk\ttonnes\tprofit", (x, y, z, at) => `${x}\t${y}\t${z}\t2700\t${at % 5}.25`),
];

/** The reading or its refusal. The option `plans` keeps a reader off its fast path. */
const outcome = (text, options) =>
  read(text, options).catch((error) => (error instanceof DivError ? error.message : Promise.reject(error)));

test.each(LARGE)("the fast path reads as the general one does, also after damage: %#", async (text) => {
  expect(await read(text)).toEqual(await read(text, { plans: [] }));
  const marks = fc.constantFrom(
    "",
    "\n",
    ",",
    ";",
    "\t",
    " ",
    "-",
    ".",
    "0",
    "7",
    "e",
    "x",
    '"',
    "#",
    "é",
    "\r",
    ".125",
  );
  const property = fc.asyncProperty(fc.nat(400), fc.nat(2), marks, async (back, cut, mark) => {
    const at = text.length - back;
    const damaged = text.slice(0, at) + mark + text.slice(at + cut);
    expect(await outcome(damaged)).toEqual(await outcome(damaged, { plans: [] }));
  });
  await fc.assert(property, { numRuns: 25 });
});

test("any small table gives items or a typed error", async () => {
  const headings = fc.constantFrom(
    "x",
    "y",
    "z",
    "depth",
    "id",
    "value",
    "cost",
    "requires",
    "blocks",
    "parent",
    "",
    "7",
  );
  const cells = fc.constantFrom("0", "1", "2", "1.5", "-1", "", "a", "1;2", "2FS+1d", "#1", "1e300", "Total");
  const tables = fc.tuple(
    fc.array(headings, { maxLength: 6 }),
    fc.array(fc.array(cells, { maxLength: 6 }), { maxLength: 5 }),
  );
  const options = fc.record({
    slope: fc.constantFrom(undefined, 45),
    skipUnknown: fc.boolean(),
    role: fc.subarray(["z=2", "name=1", "value=3", "required-by=4"]),
  });
  const property = fc.asyncProperty(tables, options, async ([header, rows], given) => {
    const reading = await outcome([header, ...rows].join("\n"), given);
    if (typeof reading === "string") return void expect(reading).not.toMatch(/undefined|NaN|\n/);
    const { ids, values, needs } = reading.instance;
    expect(new Set(ids).size).toBe(values.length);
    expect(values.every(Number.isFinite) && needs.every((item) => item in ids)).toBe(true);
  });
  await fc.assert(property, { numRuns: 1500 });
});

test("rounded coordinates are on their grid, and a depth grows downwards", async () => {
  const thirds = Array.from({ length: 200 }, (_, x) => `${((10 * x) / 3).toFixed(2)},${x === 99 ? 20 : 10},1`);
  const { instance, notes } = await read(["x,depth,value", ...thirds].join("\n"), { slope: 50 });
  expect(listsOf(instance)[99]).toEqual([97, 98, 100, 101]);
  expect([instance.z[99], notes.join()]).toEqual([-20, expect.stringMatching(/downwards.*3.3333 in x, 10 in z/)]);
});

const FULL = box("x,y,z,value", (x, y, z) => `${10 * x},${10 * y},${10 * z},1`, 3);

test.each([
  [`${FULL}\n13,0,0,1`, {}, /line 29, column 1: this block is off the grid.* 10 apart in x/],
  [`${FULL}\n0,0,15,1`, {}, /line 29, column 3: this block is off the grid/],
  [`${FULL}\n10,0,0,1`, {}, /line 29: the block on line 3 has the same centre/],
  [`${FULL}\n10,,30,1`, {}, /line 29, column 2: a block needs/],
  [FULL, { slope: undefined }, /look like the coordinates of blocks.*slope/],
  [FULL, { slope: 91 }, /at most 90/],
  [FULL, { slope: undefined, benches: 2 }, /applies only with `slope`/],
  ["[]", {}, /needs a table/],
])("refuses a model: %#", async (text, options, message) => {
  await expect(read(text, options)).rejects.toThrow(message);
});

test("listed requirements join those of the slope, and indexes are doubted", async () => {
  const { instance, notes } = await read("id,ix,iy,iz,value,requires\na,0,0,0,1,c\nb,0,0,1,1,\nc,1,0,0,1,\n", {
    slope: 60,
  });
  expect(listsOf(instance)).toEqual([[1, 2], [], []]);
  expect(notes.join()).toMatch(/took them as cubes/);
});
