// The whole work as one file. What a release wrote must open in every later one, so a change here takes a new version.
import { PROBLEMS } from "@div/catalogue";
import { InputError } from "@div/core";
import * as v from "valibot";
import { type Held, held, textOf } from "./files.js";
import { STEPS, type Work } from "./work.js";

const FORMAT = "div-explorer";
const VERSION = 1;
export const SAVED_EXTENSION = ".div.json";

/** `String.fromCharCode` takes its bytes as arguments, of which a call can have only so many. */
const BYTES_AT_ONCE = 0x8000;

/** The work, and the effort of a search that ended early, with which its result comes out the same again. */
export interface Saved {
  readonly work: Work;
  readonly effort?: number;
}

function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    pieces.push(String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE)));
  }
  return btoa(pieces.join(""));
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

const FILE = v.pipe(
  v.object({ name: v.pipe(v.string(), v.nonEmpty()), hash: v.string(), base64: v.string() }),
  v.rawTransform(({ dataset: { value }, addIssue, NEVER }) => {
    const isWhole = value.base64.length % 4 === 0 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(value.base64);
    const file = isWhole ? held(value.name, fromBase64(value.base64)) : undefined;
    if (file?.hash === value.hash) return file;
    addIssue();
    return NEVER;
  }),
);

function holdsSolutions(file: Held): boolean {
  return v.is(v.pipe(v.string(), v.parseJson(), v.object({ solutions: v.array(v.object({})) })), textOf(file));
}

const RESULT = v.pipe(FILE, v.check(holdsSolutions));
const VALUES = v.record(v.string(), v.union([v.string(), v.number(), v.boolean(), v.array(v.string())]));
const HEAD = v.object({ format: v.literal(FORMAT), version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
const BODY = v.object({
  effort: v.optional(v.pipe(v.number(), v.minValue(0))),
  work: v.object({
    step: v.picklist(STEPS),
    problem: v.optional(v.picklist(PROBLEMS)),
    reading: VALUES,
    options: VALUES,
    withdrawn: v.array(v.string()),
    files: v.array(FILE),
    seen: v.optional(RESULT),
    decision: v.optional(v.object({ title: v.string(), file: RESULT, isBounded: v.boolean() })),
  }),
});

export function writeSaved({ work, effort }: Saved): string {
  const stored = ({ name, hash, bytes }: Held): object => ({ name, hash, base64: toBase64(bytes) });
  const { files, seen, decision, ...rest } = work;
  const whole = {
    ...rest,
    files: files.map(stored),
    seen: seen && stored(seen),
    decision: decision && { ...decision, file: stored(decision.file) },
  };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, effort, work: whole }, undefined, 2)}\n`;
}

/** Whether a file is meant as saved work, even if it is damaged or was renamed. */
export function isSaved({ name, bytes }: Held): boolean {
  const start = textOf({ name, bytes: bytes.subarray(0, 100) });
  return name.endsWith(SAVED_EXTENSION) || new RegExp(`^\\s*\\{\\s*"format"\\s*:\\s*"${FORMAT}"`).test(start);
}

/** @throws InputError if the file is not saved work, is damaged or is from a newer release. */
export function readSaved(file: Held): Saved {
  const refusal = (reason: string): InputError => new InputError(reason, { file: file.name });
  const json = v.safeParse(v.pipe(v.string(), v.parseJson()), textOf(file));
  if (!json.success) throw refusal("this saved work is damaged, perhaps cut short when it was copied");
  const head = v.safeParse(HEAD, json.output);
  if (!head.success) throw refusal("this is not work that the explorer saved");
  if (head.output.version > VERSION) {
    const versions = `its format is version ${head.output.version}, and this explorer reads up to ${VERSION}`;
    throw refusal(`this was saved by a newer explorer (${versions}). Open it in a newer one`);
  }
  const body = v.safeParse(BODY, json.output);
  if (!body.success) throw refusal(`this saved work is damaged at ${v.getDotPath(body.issues[0])}`);
  return body.output;
}
