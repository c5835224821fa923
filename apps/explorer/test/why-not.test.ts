import { expect, test } from "vitest";
import { held } from "../src/work/files.js";
import { jobFrom, service, workOn } from "./support.js";

const ask = async (files, options, element) =>
  service.whyNot({ job: await jobFrom(workOn(files, { options })), element });

// The best is Ann on X and Bo on Y, with a total of 2. The only other has a total of 4. Nobody chose Z.
const CHOICES = held("choices.json", '{ "left": { "Ann": ["X", "Y"], "Bo": ["Y", "X"] }, "capacities": { "Z": 1 } }');
// The cuts of a path are its edges.
const PATH = held("path.csv", "from,to,capacity\ns,a,10\na,b,12\nb,c,19\nc,t,21\n");
const ENDS = { source: ["s"], sink: ["t"] };

test("gives the cost, the moves and the tolerance that it takes", async () => {
  expect(await ask([CHOICES], {}, "Ann,Y")).toMatchObject({
    sentence: "Having Ann – Y is possible, but the total would be 2 (100%) worse than the best.",
    changes: ["Ann moves from X to Y, so Bo moves from Y to X."],
    demand: "require",
    within: 2,
  });
  expect((await ask([CHOICES], { within: 5 }, "Ann,Y")).within).toBeUndefined();
});

test("asks the opposite of what the best has already", async () => {
  expect(await ask([CHOICES], {}, "Ann,X")).toMatchObject({ demand: "forbid", isPossible: true, within: 2 });
});

test("sets aside a demand about the same element, and keeps the others", async () => {
  expect(await ask([CHOICES], { forbid: ["Ann,Y"] }, "Ann,Y")).toMatchObject({ isPossible: true });
  const { sentence } = await ask([CHOICES], { require: ["Bo,Y"] }, "Ann,Y");
  expect(sentence).toMatch(/^Having Ann – Y, with all else that you keep and rule out, is not possible\./);
});

test("says why it cannot be", async () => {
  expect((await ask([CHOICES], {}, "Ann,Z")).sentence).toMatch(/is not possible\. .*not among the choices/);
});

test("widens the tolerance for an edge, up to twice the best", async () => {
  expect(await ask([PATH], ENDS, "a,b")).toMatchObject({
    sentence: expect.stringContaining("2 (20%) worse"),
    within: "20%",
  });
  expect(await ask([PATH], ENDS, "b,c")).toMatchObject({
    sentence: expect.stringContaining("9 (90%) worse"),
    within: "90%",
  });
  expect((await ask([PATH], ENDS, "c,t")).isPossible).toBe(false);
});
