import { runJob } from "@div/runner";
import { expect, test } from "vitest";
import { inRounds, roundOf } from "../src/worker/rounds.js";
import { jobFrom, workOn } from "./support.js";

const run = (job, signal) => runJob(job, { signal });

async function rounds(job, patience) {
  const shown = [];
  const last = await inRounds(job, run, async (round) => void shown.push(round), patience);
  return { shown, last };
}

test("a search that ends in time has no rounds", async () => {
  const job = await jobFrom(workOn(["release.csv"]));
  expect(await rounds(job, Infinity)).toMatchObject({ shown: [], last: { job, isInterim: false } });
});

test("a long one shows the best solution first, and ends at a proof", async () => {
  const { shown, last } = await rounds(await jobFrom(workOn(["release.csv"])), 0);
  expect(shown).toMatchObject([{ effort: 0, isInterim: true, outcome: { result: { solutions: [{ value: 36 }] } } }]);
  expect(last).toMatchObject({ isInterim: false, effort: 0.04, outcome: { result: { k: 3, optimal: true } } });
});

test("without a proof it ends with the whole job, and each round can be had again", async () => {
  const job = await jobFrom(workOn(["release.csv"], { options: { tradeoff: true } }));
  const { shown, last } = await rounds(job, 0);
  expect([shown.map(({ effort }) => effort), last.job]).toEqual([[0, 0.04, 0.2], job]);
  for (const { effort, outcome } of shown)
    expect((await roundOf(job, effort, run)).outcome.result).toEqual(outcome.result);
});

test("a round that cannot meet the demands is passed over", async () => {
  // The best release has Search, and the best without it is worth 33.
  const job = await jobFrom(workOn(["release.csv"], { options: { forbid: ["Search"], within: 3 } }));
  const { shown, last } = await rounds(job, 0);
  expect([shown, last.outcome.result.solutions[0].value]).toEqual([[], 33]);
});
