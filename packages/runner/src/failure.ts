import type { ErrorCode, Phrase, Place, Speller } from "@div/core";
import { appliesTo, DivError, option, placed, printable, say, wordsOf } from "@div/core";
import { INPUTS, optionsOf } from "./inputs.js";
import type { Job } from "./types.js";

/** Why a job has no outcome, as plain data. */
export interface Failure {
  /** `internal` is a fault in div itself. */
  readonly code: ErrorCode | "internal";
  readonly phrase: Phrase;
  readonly place: Place;
}

/** Options that an instance may also set. Unless the job has one, a fault in it lies in the file. */
const ALSO_IN_FILES = ["source", "sink", "directed", "maxPrice"];
/** The engine gives these no code of their own, so only their words tell them from other errors. */
const OUT_OF_MEMORY = /allocation failed|invalid (typed )?(array|array buffer|string) length|(Map|Set) maximum size/i;

/** The packages place a fault at a path in their arguments. The user knows options and files. */
function locate({ code, phrase, place }: Failure, { action, problem, sources, saved, options }: Job): Failure {
  if (place.file !== undefined || place.path === undefined) return { code, phrase, place };
  const [root] = place.path.split(/[.[]/);
  const spec = new Map(Object.entries(optionsOf(problem))).get(root);
  const isOption = spec !== undefined && appliesTo(spec, action);
  if (isOption && (root in options || !ALSO_IN_FILES.includes(root))) {
    return { code, phrase: say`${option(root)}: ${phrase}`, place: {} };
  }
  const part = sources[INPUTS[problem].roles?.findIndex((role) => root.startsWith(role)) ?? 0] ?? sources[0];
  const file = (root === "solutions" && saved ? saved : part)?.name;
  return { code, phrase: isOption ? say`${phrase} (${option(root)} sets it)` : phrase, place: { ...place, file } };
}

/** What to tell the user about anything that was thrown. Never a stack trace. */
export function failureOf(error: unknown, job?: Job): Failure {
  if (error instanceof DivError) {
    const failure = { code: error.code, phrase: error.phrase, place: error.place };
    return job ? locate(failure, job) : failure;
  }
  const [cause] = (error instanceof Error ? error.message : String(error)).split("\n");
  const tooLong = (error as { code?: unknown } | undefined)?.code === "ERR_STRING_TOO_LONG";
  return tooLong || (error instanceof RangeError && OUT_OF_MEMORY.test(cause))
    ? { code: "limit", phrase: `the job passes the limit of the memory available (${cause})`, place: {} }
    : { code: "internal", phrase: `internal error, please report it: ${cause}`, place: {} };
}

export function wordFailure({ phrase, place }: Failure, spell?: Speller): string {
  return printable(placed(wordsOf(phrase, spell), place));
}
