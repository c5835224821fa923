import { ACTIONS, InputError } from "@div/core";
import { renderReport } from "@div/report";
import { expect, test } from "vitest";
import { failureOf, runJob, wordFailure, write } from "../src/index.js";

const source = (text, name = "in.json") => ({ name, bytes: new TextEncoder().encode(text) });
const chains = source(JSON.stringify({ chains: [{ name: "size", elements: ["S", "M"] }] }));
const saved = source(JSON.stringify({ solutions: [{ elements: ["S"] }] }), "saved.json");
const shout = ({ option }) => option.toUpperCase();

test.each(ACTIONS.filter((action) => action !== "list"))(
  "a job and its outcome for %s cross to a worker",
  async (action) => {
    const job = {
      action,
      problem: "solutions",
      sources: [chains],
      saved: action === "check" ? saved : undefined,
      options: {},
    };
    const outcome = await runJob(structuredClone(job));
    expect(outcome).toMatchObject({ action, problem: "solutions", format: "json", result: { chains: ["size"] } });
    const clone = structuredClone(outcome);
    expect([...(await write(clone, "json"))].join("")).toBe([...(await write(outcome, "json"))].join(""));
  },
);

test("notes keep their codes, and name options as the front end spells them", async () => {
  const options = { source: ["s"], sink: ["t"], k: 2 };
  const job = { action: "diverse", problem: "cuts", sources: [source("s t 2", "in.txt")], options };
  const { notes, result } = await runJob(job, { spell: shout });
  expect(notes.map(({ code }) => code)).toEqual(["capacity-guessed", "unique", "try-within"]);
  expect(result.notes[0]).toBe(
    "in.txt: took column 3 as the edges' capacities; UNIT ignores it, and CAPACITY picks another",
  );
});

test("a failure is plain data that names the option or the file", async () => {
  const job = { action: "diverse", problem: "solutions", sources: [chains], options: { k: 0 } };
  const failure = structuredClone(await runJob(job).catch((error) => failureOf(error, job)));
  expect(failure.code).toBe("input");
  expect(wordFailure(failure, shout)).toBe("K: expected a whole number of at least 1, got 0");
  expect(wordFailure(failureOf(new InputError("bad", { path: "chains[0]" }), job))).toBe("in.json, chains[0]: bad");
  expect(wordFailure(failureOf(new InputError("bad", { file: "a\nb" })))).toBe("a\\u000ab: bad");
  expect(failureOf(new RangeError("Array buffer allocation failed")).code).toBe("limit");
});

test("a report takes its title from the action, and calls nothing disjoint that is not", async () => {
  const { instance } = await runJob({ action: "count", problem: "solutions", sources: [chains], options: {} });
  const result = { solutions: [{ elements: ["S"] }, { elements: ["M"] }], notes: [] };
  const subject = { problem: "solutions", chains: instance, result };
  expect(await renderReport(subject, "svg")).toContain("<title>2 solutions</title>");
  expect(await renderReport({ ...subject, action: "disjoint" }, "svg")).toContain(
    "<title>2 disjoint solutions</title>",
  );
});

test("one kept reading of a sparse DIMACS file serves any terminals, and only the reader's options make another", async () => {
  const text = "p max 29000000 4\nn 1 s\nn 9 t\na 1 7 2\na 7 9 3\na 7 1 1\na 9 7 1\n";
  const sources = [{ ...source(text, "in.max"), hash: "one" }];
  const readings = { most: 4, known: new Map() };
  const job = (options) => ({ action: "best", problem: "cuts", sources, options });
  const same = async (options) =>
    expect((await runJob(job(options), { readings })).result).toEqual((await runJob(job(options))).result);
  for (const options of [{ sink: "5" }, {}, { source: ["5", "1"] }, { sink: 6 }, { weigh: "count" }])
    await same(options);
  await expect(runJob(job({ sink: "29000001" }), { readings })).rejects.toThrow("there is no vertex");
  expect(readings.known.size).toBe(1);
  for (const options of [{ unit: true }, { undirected: true }, { vertex: true }]) await same(options);
  expect(readings.known.size).toBe(4);
});
