import fc from "fast-check";
import { expect, test } from "vitest";
import { packChoices } from "../../../assignment/src/pack.js";
import { read, shown } from "./support.js";

const agent = fc.constantFrom("ann", "bo", "cy");
const target = fc.constantFrom("p1", "p2", "p3", "Lee");
const supervisor = fc.constantFrom("Lee", "Leo", "Kimberley");
const count = fc.integer({ min: 0, max: 3 });
const record = <T>(key: fc.Arbitrary<string>, value: fc.Arbitrary<T>) => fc.dictionary(key, value, { maxKeys: 6 });
const some = (fields: Record<string, fc.Arbitrary<unknown>>) => fc.record(fields, { requiredKeys: [] });

const wishes = fc.oneof(
  fc.record({ left: record(agent, fc.array(fc.oneof(target, fc.array(target, { maxLength: 2 })), { maxLength: 3 })) }),
  fc.record({ scores: record(agent, record(target, fc.option(fc.integer({ min: -5, max: 5 })))) }),
);
const limits = fc.oneof(
  some({ capacities: record(target, count), minimums: record(target, count), leftCapacities: record(agent, count) }),
  some({
    projects: record(target, some({ supervisor, capacity: count, minimum: count })),
    capacities: record(supervisor, count),
    minimums: record(supervisor, count),
    words: fc.constant({ left: "peer", right: "peer" }),
  }),
);

test("a JSON file means what the same object means to the solver", async () => {
  let accepted = 0;
  const property = fc.asyncProperty(wishes, limits, fc.boolean(), async (own, more, skipUnknown) => {
    const choices = { ...own, ...more };
    const found = read(JSON.stringify(choices), { skipUnknown });
    let expected: ReturnType<typeof shown>;
    try {
      expected = shown(packChoices(choices, skipUnknown ? () => undefined : undefined));
    } catch {
      await expect(found).rejects.toThrow(/^choices, line 1\b/);
      return;
    }
    accepted++;
    expect(await found).toMatchObject(expected);
  });
  await fc.assert(property, { numRuns: 1000 });
  expect(accepted).toBeGreaterThan(200);
});

test("agents keep the order of the file, even where their names are numbers", async () => {
  const found = await read('{"scores": {"9": {"5": 1, "4": 2}, "2": {}}, "capacities": {"7": 1, "4": 2}}');
  expect(found).toMatchObject({ lists: "9: 5(1) 4(2); 2:", right: "7 ..1, 4 ..2, 5", format: "json" });
});

test("the lists of a right side are ignored, and its agents count", async () => {
  const found = await read('{"left": {"ann": ["x"]}, "right": {"y": [], "x": ["ann"]}}');
  expect(found).toMatchObject({ right: "x, y", notes: expect.stringMatching(/did not use .*"right"/) });
});

test.each([
  ['{"scores": {\n"a": {\n"x": "high"}}}', /choices, line 3, scores.a.x: expected a finite number/],
  ['{"left": {},\n"capacities": {"x": 1},\n"minimums": {"x": 2}}', /choices, line 3, minimums.x: the minimum/],
  [
    '{"projects": {"Maps": {}},\n"left": {"a": [["Maps",\n"Mops"]]}}',
    /choices, line 3, left.a\[0\]\[1\]: .*mean "Maps"/,
  ],
  ['{"capacities": {"Maps": 4},\n"left": {"a": ["maps"]}}', /choices, line 2\b.*nobody chose "Maps"/],
  ['{"left": {},\n"capacity": {}}', /choices, line 2\b.*did you mean "capacities"/],
])("%j is refused with its line", async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
