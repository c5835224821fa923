import { wordsOf } from "@div/core";
import {
  type Job,
  notesOnWriting,
  type Outcome,
  optionsOf,
  type Readings,
  runJob,
  viewOutcome,
  write,
} from "@div/runner";
import type { Answer, News, Service } from "../protocol.js";
import { asField } from "../words/options.js";
import { commandOf } from "./command.js";
import { read } from "./reading.js";
import { inRounds, type Round, type Run, roundOf } from "./rounds.js";
import { whyNot } from "./why-not.js";

/** The files as they are, and as they were before the last change. */
const READINGS_KEPT = 2;

/** The worker's side of the explorer. It needs no browser. */
export function createService(tell: (news: News) => void): Service {
  const readings: Readings = { most: READINGS_KEPT, known: new Map() };
  const run: Run = (job: Job, signal?: { aborted: boolean }): Promise<Outcome> =>
    runJob(job, {
      readings,
      signal,
      spell: asField(job.problem, optionsOf(job.problem)),
      onProgress: (progress) => tell({ progress }),
    });
  const answerOf = async ({ job, ...round }: Round): Promise<Answer> => ({
    ...round,
    view: await viewOutcome(round.outcome),
    command: commandOf(job),
  });
  return {
    read,
    async solve({ job, effort }): Promise<Answer> {
      if (effort !== undefined) return answerOf(await roundOf(job, effort, run));
      return answerOf(await inRounds(job, run, async (round) => tell({ interim: await answerOf(round) })));
    },
    whyNot: ({ job, element }) => whyNot(job, element, run),
    write: async ({ outcome, format, command }) => ({
      blob: new Blob([...(await write(outcome, format, { command }))]),
      notes: (await notesOnWriting(outcome, format)).map(({ phrase }) => wordsOf(phrase)),
    }),
  };
}
