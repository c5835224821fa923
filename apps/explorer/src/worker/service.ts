import { wordsOf } from "@div/core";
import {
  asFlag,
  type Job,
  notesOnWriting,
  type Outcome,
  optionsOf,
  type Readings,
  runJob,
  type View,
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

/**
 * The notes name flags in a download, as the command's do, and fields on the page. The one on which rows were read would
 * only puzzle someone who has withdrawn a person.
 */
function viewOf(outcome: Outcome): Promise<View> {
  const spell = asField(outcome.problem, optionsOf(outcome.problem));
  const notes = outcome.notes.filter(({ code }) => code !== "rows-picked");
  const result = { ...outcome.result, notes: notes.map(({ phrase }) => wordsOf(phrase, spell)) };
  return viewOutcome({ ...outcome, notes, result } as Outcome);
}

/** The worker's side of the explorer. It needs no browser. */
export function createService(tell: (news: News) => void): Service {
  const readings: Readings = { most: READINGS_KEPT, known: new Map() };
  const run: Run = (job: Job, signal?: { aborted: boolean }): Promise<Outcome> =>
    runJob(job, {
      readings,
      signal,
      spell: asFlag,
      onProgress: (progress) => tell({ progress }),
    });
  const answerOf = async ({ job, ...round }: Round): Promise<Answer> => ({
    ...round,
    view: await viewOf(round.outcome),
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
      notes: (await notesOnWriting(outcome, format)).map(({ phrase }) => wordsOf(phrase, asFlag)),
    }),
  };
}
