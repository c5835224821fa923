// One job through the library, timed between its progress reports: stages.ts PROBLEM FILE OPTIONS_AS_JSON
import { readFileSync } from "node:fs";
import type { LazyList, Progress } from "@div/core";
import { readGraph, readMarket, readPreferences } from "@div/io";
import { diversePrices } from "@div/market";
import { diverseMinCuts } from "@div/mincut";
import { diverseStableMatchings } from "@div/stable-matching";

const [problem, name, json] = process.argv.slice(2);
const stages: Record<string, number> = {};
/** A flow reports once for each pass over its network, so the reports count work whatever the machine. */
let passes = 0;
let current = { stage: "reading", since: performance.now() };

function onProgress({ stage }: Pick<Progress, "stage">): void {
  const now = performance.now();
  stages[current.stage] = (stages[current.stage] ?? 0) + (now - current.since) / 1000;
  current = { stage, since: now };
  if (stage === "maximum flow" || stage === "diversifying") passes++;
}

const source = { name, bytes: readFileSync(name) };
const options = { ...(JSON.parse(json) as { k: number; summary?: boolean }), lazy: true, onProgress };
const result =
  problem === "cuts"
    ? diverseMinCuts((await readGraph(source)).instance, options)
    : problem === "matchings"
      ? diverseStableMatchings((await readPreferences([source])).instance, options)
      : diversePrices((await readMarket(source)).instance, options);
onProgress({ stage: "writing" });
const solutions: LazyList<unknown> = result.solutions ?? [];
for (const at of solutions.keys()) {
  for (const piece of solutions.shortcuts?.json?.(at) ?? [JSON.stringify(solutions[at])]) Buffer.byteLength(piece);
}
onProgress({ stage: "done" });
console.log(JSON.stringify({ stages, passes }));
