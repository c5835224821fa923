// One job as the command runs it, timed between its progress reports: stages.ts PROBLEM FILE OPTIONS_AS_JSON
import { readFileSync } from "node:fs";
import type { Progress } from "@div/core";
import { type Job, runJob, write } from "@div/runner";

const [problem, name, json] = process.argv.slice(2);
const stages: Record<string, number> = {};
/** A flow reports once for each pass that it makes over its network, so these count work whatever the machine. */
const reports: Record<string, number> = {};
let current = { stage: "reading", since: performance.now() };

function onProgress({ stage }: Pick<Progress, "stage">): void {
  const now = performance.now();
  stages[current.stage] = (stages[current.stage] ?? 0) + (now - current.since) / 1000;
  reports[stage] = (reports[stage] ?? 0) + 1;
  current = { stage, since: now };
}

const sources = [{ name, bytes: readFileSync(name) }];
const job = { action: "diverse", problem, sources, options: JSON.parse(json) } as Job;
const outcome = await runJob(job, { lazy: true, onProgress });
onProgress({ stage: "writing" });
for (const piece of await write(outcome, "json")) Buffer.byteLength(piece);
onProgress({ stage: "done" });
console.log(JSON.stringify({ stages, passes: (reports["maximum flow"] ?? 0) + (reports.diversifying ?? 0) }));
