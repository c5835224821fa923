// Gives each file its role by its content, where the files did not come in their usual order.
import type { ProblemName } from "@div/catalogue";
import { InputError, joinNotes, type Note, note, notesOf, option, quote, say } from "@div/core";
import { type Reading, type Shape, type Source, shapesOf, sideNamed } from "@div/io";
import { checkFiles, INPUTS, optionOfFile, statedFiles } from "./inputs.js";
import type { Job } from "./types.js";

/** The doubt of lists beside a matrix: more than that of any shape of a small table of numbers. */
const MIXED_LAYOUTS = 3;
/** With this much more doubt than another order has, the order given does not look right. */
const FAR_FETCHED = 2;

/** A job's files and options. */
export type Files = Pick<Job, "sources" | "options">;

/** One way to give files to a problem. */
export interface Arrangement extends Files {
  readonly problem: ProblemName;
  /** The role and the shape of each file, in the order given. */
  readonly roles: readonly string[];
  readonly shapes: readonly (Shape | undefined)[];
  /** How far the files are from their likeliest shapes. */
  readonly doubt: number;
}

/** Each file's shapes. */
export function shapesIn({ sources, options }: Files): Promise<Shape[][]> {
  return Promise.all(sources.map((source) => shapesOf(source, options)));
}

/** Every way to pick a different one of each list, those that keep the lists' order first. */
function* picks(lists: readonly (readonly string[])[], picked: readonly string[] = []): Generator<readonly string[]> {
  if (picked.length === lists.length) yield picked;
  for (const role of lists[picked.length] ?? []) if (!picked.includes(role)) yield* picks(lists, [...picked, role]);
}

/** The ways to give files to a problem that their shapes and the option `role` allow, the likeliest first. */
export function arrangements(problem: ProblemName, files: Files, shapes: readonly Shape[][]): Arrangement[] {
  const { holds, options: specs, incomplete } = INPUTS[problem];
  const [stated, options] = statedFiles(problem, files);
  const open = Object.keys(holds).filter(
    (role) => options[optionOfFile(role)] === undefined || !(optionOfFile(role) in specs),
  );
  const shapeAs = (role: string, at: number): Shape | undefined =>
    shapes[at].find((shape) => holds[role].includes(shape));
  const fitting = (at: number): string[] => {
    const role = stated[at];
    return role === undefined ? open.filter((one) => shapeAs(one, at) && !stated.includes(one)) : [role];
  };
  const found = [...picks(files.sources.map((_, at) => fitting(at)))].flatMap((roles): Arrangement[] => {
    const taken = roles.map(shapeAs);
    // Of the roles for one shape, the earlier are filled first: limits are the places before they are the left side's.
    const skips = (shape: Shape | undefined, at: number): boolean =>
      open
        .slice(0, open.indexOf(roles[at]))
        .some((role) => !roles.includes(role) && shape && holds[role].includes(shape));
    if (!roles.includes(open[0]) || taken.some((shape, at) => !stated[at] && skips(shape, at))) return [];
    const sourceAs = (role: string): Source => files.sources[roles.indexOf(role)];
    const isOption = (role: string): boolean => specs[optionOfFile(role)]?.type === "file";
    const attached = roles.filter(isOption).map((role) => [optionOfFile(role), sourceAs(role)]);
    const sources = open.filter((role) => roles.includes(role) && !isOption(role)).map(sourceAs);
    const doubt = taken.reduce((sum, shape, at) => sum + (shape ? shapes[at].indexOf(shape) : 0), 0);
    // A missing file counts for less than a second-best shape, and a file's name for less again.
    const lack = Number(incomplete?.(roles, taken, options) ?? false) / 2;
    const isMisnamed = (role: string, at: number): boolean =>
      roles.includes("right") &&
      role === { left: "right", right: "left", none: "" }[sideNamed(files.sources[at].name) ?? "none"];
    // One layout holds for both sides.
    const sides = taken.filter((_, at) => roles[at] === "left" || roles[at] === "right");
    const unlike = sides.includes("lists") && sides.includes("matrix") ? MIXED_LAYOUTS : 0;
    const misnamed = roles.filter(isMisnamed).length / 8;
    return [
      {
        problem,
        roles,
        shapes: taken,
        sources,
        options: { ...options, ...Object.fromEntries(attached) },
        doubt: doubt + lack + misnamed + unlike,
      },
    ];
  });
  return found.sort((a, b) => a.doubt - b.doubt);
}

/** The note on files that were given their roles by their content. */
function orderNote({ roles }: Arrangement, sources: readonly Source[]): Note {
  const each = sources.map(({ name }, at) => `${name} as ${roles[at]}`).join(", ");
  return note("files-arranged", say`By their content, read ${each}. ${option("role", "ROLE=FILE")} says otherwise.`);
}

/**
 * Reads files in the first arrangement that works.
 * @param fault Why they could not be read in the order given, unless they are too many for that or have stated roles.
 */
export async function readArranged<R extends Reading<unknown>>(
  problem: ProblemName,
  files: Files,
  read: (arranged: Files) => Promise<R>,
  fault?: InputError,
): Promise<R> {
  const { sources } = files;
  const [stated] = statedFiles(problem, files);
  const all = arrangements(problem, files, await shapesIn(files));
  const usual = Object.keys(INPUTS[problem].holds);
  const isUsual = ({ roles }: Arrangement): boolean => roles.every((role, at) => role === usual[at]);
  const given = fault && all.find((one) => isUsual(one) && one.doubt < all[0].doubt + FAR_FETCHED);
  // Files that look right as they came have a fault of their own, unless the same roles fit better in another order.
  const others = all.filter(
    (one) => one !== given && (!given || one.roles.every((role) => given.roles.includes(role))),
  );
  let first = given && fault;
  for (const arrangement of others) {
    try {
      const reading = await read(arrangement);
      // The sides of a matching can always be swapped, so only capacities for all of one side show that it is the right one.
      const isSeated =
        "seats" in (reading.instance as object) && notesOf(reading.notes).every(({ code }) => code !== "seats-missing");
      if (given && !isSeated) continue;
      const isGuess = stated.filter((role) => role === undefined).length > 1 && !isUsual(arrangement);
      return { ...reading, notes: joinNotes(isGuess && orderNote(arrangement, sources), reading.notes) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      first ??= error;
    }
  }
  if (first ?? fault) throw first ?? fault;
  checkFiles(
    problem,
    sources.map(({ name }) => name),
    true,
  );
  const roles = `${quote(usual[0])}, and any of ${usual.slice(1).map(quote).join(", ")}`;
  throw new InputError(say`cannot tell what each file holds; with ${option("role", "ROLE=FILE")}, make one ${roles}`);
}
