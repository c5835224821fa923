// Files on their way in and out. They go between the page and the person's own disk, and nowhere else.
import { checkLimit, counted, InputError, LIMITS } from "@div/core";
import { withFiles, withReplaced } from "../work/edits.js";
import { EXAMPLES, type Example, workOf } from "../work/examples.js";
import { type Held, held, keyOf, stemOf } from "../work/files.js";
import { isSaved, readSaved, SAVED_EXTENSION, writeSaved } from "../work/saved.js";
import { NO_WORK, type Work } from "../work/work.js";
import { failureIn } from "./client.js";
import type { Session } from "./session.js";

/** The build puts the text of each example here, by its name. */
declare const EXAMPLE_TEXTS: Readonly<Record<string, string>>;

/** A browser may still be reading a download after the click. */
const DOWNLOAD_MILLISECONDS = 60_000;

async function heldOf(file: File): Promise<Held> {
  checkLimit(file.size, LIMITS.bytes, "bytes", { file: file.name });
  try {
    return held(file.name, new Uint8Array(await file.arrayBuffer()));
  } catch {
    throw new InputError("this cannot be read. If it is a folder, drop the files in it", { file: file.name });
  }
}

function exampleWork(example: Example): Work {
  return workOf(example, (name) => EXAMPLE_TEXTS[name]);
}

export function openExample(session: Session, example: Example): Promise<void> {
  return session.begin({ ...exampleWork(example), step: "alternatives" }, `Opened the example “${example.title}”`);
}

/** The work with its question fixed once that has been answered, so that no later file or release detects another. */
function fixed({ work, reading }: Session): Work {
  return work.step === "files" && !work.decision ? work : { ...work, problem: work.problem ?? reading?.problem };
}

function open(session: Session, file: Held): Promise<void> {
  const { work, effort } = readSaved(file);
  session.saved = work;
  return session.begin(work, `Opened ${file.name}`, effort);
}

function add(session: Session, files: readonly Held[]): Promise<void> | void {
  const { work } = session;
  const change = `Added ${files.length > 1 ? counted(files.length, "file") : files[0].name}`;
  const newcomers = files.filter(({ name }) => !work.files.some((file) => file.name === name));
  // An example makes way for a person's own files, unless they only bring a changed copy of its own.
  const isExample = EXAMPLES.some(
    (one) => one.problem === work.problem && keyOf(exampleWork(one).files) === keyOf(work.files),
  );
  if (work.files.length === 0 && !work.decision) return session.begin(withFiles(NO_WORK, files), change);
  if (isExample && newcomers.length > 0 && !work.decision) return session.begin(withFiles(NO_WORK, files), change);
  if (newcomers.length === 0) return session.act(withFiles(fixed(session), files), change.replace("Added", "Replaced"));
  // Once there is a result, a file of another name may as well be a newer version as an addition.
  return work.step === "files" ? session.edit(withFiles(work, files), change) : session.tell({ newcomers: files });
}

/** Takes dropped or chosen files: inputs, saved work, or a newer version of the file `replacing`. */
export async function takeFiles(session: Session, chosen: readonly File[], replacing?: string): Promise<void> {
  try {
    const files = await Promise.all(chosen.map(heldOf));
    const saved = files.find(isSaved);
    if (saved && files.length > 1) {
      throw new InputError("saved work holds its own files, so open it by itself", { file: saved.name });
    }
    if (saved) await open(session, saved);
    else if (replacing !== undefined && files.length > 0) await replace(session, replacing, files[0]);
    else if (files.length > 0) await add(session, files);
  } catch (error) {
    session.tell({ failure: failureIn(error), title: "Not opened, and your work is as it was" });
  }
}

export function replace(session: Session, old: string, file: Held): Promise<void> {
  const change = old === file.name ? `Replaced ${old}` : `Replaced ${old} with ${file.name}`;
  return session.act(withReplaced(fixed(session), old, file), change);
}

export function download(name: string, content: Blob | string | Uint8Array): void {
  // Under any other type, a browser may add an extension of its own.
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/** What downloads are named after: the main file. */
export function baseName({ reading, work }: Session): string {
  const file = reading?.job.sources[0] ?? work.files[0];
  return file ? stemOf(file) : "work";
}

export function save(session: Session): void {
  const name = baseName(session) + SAVED_EXTENSION;
  try {
    download(name, writeSaved({ work: fixed(session), effort: session.answer?.effort }));
    session.saved = session.work;
    session.say(`Saved as ${name}, which holds your files too`);
  } catch (error) {
    session.tell({ failure: failureIn(error), title: "Not saved" });
  }
}
