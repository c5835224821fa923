import { readFileSync } from "node:fs";
import { held } from "../src/work/files.js";
import { jobOf } from "../src/work/job.js";
import { NO_WORK } from "../src/work/work.js";
import { createService } from "../src/worker/service.js";

export const service = createService(() => undefined);

export const exampleText = (name) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url), "utf8");
export const example = (name) => held(name, exampleText(name));

export function workOn(files, more = {}) {
  return { ...NO_WORK, files: files.map((file) => (typeof file === "string" ? example(file) : file)), ...more };
}

export async function jobFrom(work) {
  const reading = await service.read(work);
  if (reading.failure) throw new Error(JSON.stringify(reading.failure));
  return jobOf(work, reading);
}

/** The answer as it reaches the page. */
export async function solve(work) {
  return structuredClone(await service.solve({ job: await jobFrom(work) }));
}
