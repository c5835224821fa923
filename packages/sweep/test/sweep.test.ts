// The threads run a built file, so these tests use the package's build.
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import * as esm from "../dist/index.js";

const cjs = createRequire(import.meta.url)("../dist/index.cjs");
const line = { name: "line.csv", bytes: new TextEncoder().encode("from,to,capacity\na,b,5\nb,c,3\nc,d,4\n") };
const QUESTION = { action: "best", problem: "cuts", sources: [line], options: { source: "a" } };

test.each([esm, cjs])("answers rows in order, and names options as the library does", async ({ sweep }) => {
  const answers = [];
  for await (const answer of sweep(
    QUESTION,
    ["b", "d", "x"].map((sink) => ({ options: { sink } })),
  ))
    answers.push(answer);
  expect(answers).toMatchObject([
    { row: 1, result: { cutValue: 5 } },
    { row: 2, result: { cutValue: 3 } },
    { row: 3, error: { code: "input", message: expect.stringMatching(/^`sink`/) } },
  ]);
});

test("takes rows only as it needs them, and stops at a signal", async () => {
  const controller = new AbortController();
  function* endless() {
    for (;;) yield { options: { sink: "d" } };
  }
  const run = async () => {
    for await (const { row } of esm.sweep(QUESTION, endless(), { threads: 1, signal: controller.signal })) {
      if (row === 100) controller.abort();
    }
  };
  await expect(run()).rejects.toMatchObject({ code: "cancelled" });
});
