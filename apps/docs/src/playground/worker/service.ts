import { checkLimit, InputError, LIMITS, type Progress } from "@div/core";
import { readGraph, type Source } from "@div/io";
import { failureOf, type Job, type Outcome, runJob, wordFailure, write } from "@div/runner";
import { asField } from "../fields.js";
import type { Service, Summary, Vertex, View } from "../protocol.js";
import { linesOf, summaryOf } from "./summary.js";

/** A longer list to pick terminals from would make the form slow. */
const MOST_VERTICES = 5000;
const TYPES = { json: "application/json", csv: "text/csv", html: "text/html", svg: "image/svg+xml" };
const CAUSES = {
  input: "Check the input",
  infeasible: "No solution",
  limit: "Past a limit",
  cancelled: "Stopped",
  internal: "Sorry",
};

async function sourceOf(file: File): Promise<Source> {
  checkLimit(file.size, LIMITS.bytes, "bytes", { file: file.name });
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch {
    throw new InputError("cannot be read; if it has changed, choose it again", { file: file.name });
  }
}

/** The worker's side of the playground. It keeps the last job and its outcome, which it needs to word errors. */
export function createService(onProgress: (progress: Progress) => void): Service & { word(error: unknown): string } {
  let job: Job | undefined;
  let last: Outcome | undefined;
  const current = (): Outcome => {
    if (last) return last;
    throw new InputError("there is no result; press Run");
  };
  return {
    async solve({ files, ...question }): Promise<Summary> {
      last = undefined;
      if (files.length === 0) throw new InputError("choose a file or an example");
      const settings = Object.entries(question.options).map(async ([name, value]) => [
        name,
        value instanceof File ? await sourceOf(value) : value,
      ]);
      const options = Object.fromEntries(await Promise.all(settings));
      job = { ...question, options, sources: await Promise.all(files.map(sourceOf)) };
      last = await runJob(job, { onProgress, spell: asField(job.problem) });
      return summaryOf(last);
    },
    async vertices(file): Promise<Vertex[]> {
      const { vertexCount, ids, firstId = 0, labels } = (await readGraph(await sourceOf(file))).instance;
      return Array.from({ length: vertexCount > MOST_VERTICES ? 0 : vertexCount }, (_, vertex) => {
        const id = ids?.[vertex] ?? String(firstId + vertex);
        const label = labels?.[vertex];
        return [id, label && label !== id ? `${label} (${id})` : id];
      });
    },
    async view(selection): Promise<View> {
      const [svg] = await write(current(), "svg", selection);
      return { svg, lines: selection.focus === undefined ? [] : linesOf(current(), selection.focus) };
    },
    async save({ format, ...selection }): Promise<Blob> {
      return new Blob([...(await write(current(), format, format === "svg" ? selection : {}))], {
        type: TYPES[format],
      });
    },
    word(error): string {
      const failure = failureOf(error, job);
      return `${CAUSES[failure.code]}: ${wordFailure(failure, job && asField(job.problem))}`;
    },
  };
}
