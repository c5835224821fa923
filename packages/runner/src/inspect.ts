// Reads files and says how, without solving anything.
import { PROBLEMS, type ProblemName } from "@div/catalogue";
import { DivError, type FilePlan, InputError, joinNotes, type Note, note, notesOf, option, say } from "@div/core";
import type { Reading, Shape, Source } from "@div/io";
import { arrangements, type Files, readArranged, shapesIn } from "./arrange.js";
import { failureOf } from "./failure.js";
import { INPUTS, optionOfFile, optionsOf, statedFiles } from "./inputs.js";
import { readAsGiven, readFiles } from "./reading.js";
import { impliedBy, refuseTableOptions } from "./run.js";
import type { Inspection, Look } from "./types.js";

/** One reading of some files, as far as it came. */
interface Attempt {
  readonly job: Files;
  readonly plans: FilePlan[];
  reading?: Reading<unknown>;
  error?: unknown;
}

/** A plan for each file of a job, also for those that have no columns or were not reached. */
function plansOf(problem: ProblemName, { job, plans }: Attempt): FilePlan[] {
  const { holds, options: specs } = INPUTS[problem];
  const roles = Object.keys(holds);
  const attached = roles.flatMap((role) => {
    const source = job.options[optionOfFile(role)] as Source | undefined;
    return specs[optionOfFile(role)]?.type === "file" && source?.name !== undefined ? { role, source } : [];
  });
  const all = [...job.sources.map((source, at) => ({ role: roles[at] ?? roles[0], source })), ...attached];
  return all.flatMap(({ role, source: { name } }) => {
    const own = plans.filter(({ file }) => file === name);
    return own.length > 0 ? own : { file: name, role, roles: [], columns: [] };
  });
}

/** Reads files as a job would, and keeps each attempt that this makes at them. */
async function attempt(problem: ProblemName, files: Files, isUnordered = false): Promise<Attempt> {
  const attempts: Attempt[] = [];
  const read = async (job: Files): Promise<Reading<unknown>> => {
    const own: Attempt = { job: { sources: job.sources, options: job.options }, plans: [] };
    attempts.push(own);
    try {
      const reading = await readAsGiven(problem, job, own.plans);
      refuseTableOptions(job, reading.format);
      return reading;
    } catch (error) {
      own.error = error;
      throw error;
    }
  };
  try {
    const hasOrder = !isUnordered || arrangements(problem, files, await shapesIn(files)).length === 0;
    const reading = await (hasOrder ? readFiles : readArranged)(problem, files, read);
    return { ...attempts[attempts.length - 1], reading };
  } catch (error) {
    if (!(error instanceof DivError)) throw error;
    return { ...(attempts.find((one) => one.error === error) ?? { job: files, plans: [] }), error };
  }
}

/** The options with a layout, where the files are matrices in which everyone counts from 1. */
function withLayout(files: Files, shapes: readonly Shape[][], problem: ProblemName): [Files, Note[]] {
  const { options } = files;
  const isOpen = Object.values(INPUTS[problem].holds).flat().includes("ranks");
  const isStated =
    (options.layout ?? options.costs) !== undefined || /(?:^|,)(?:rank|score|cost|choice)=/.test(String(options.role));
  const matrices = shapes.map(([shape]) => shape).filter((shape) => ["ranks", "matrix", "lists"].includes(shape));
  if (!isOpen || isStated || matrices.length === 0 || matrices.some((shape) => shape !== "ranks")) return [files, []];
  const said = say`Each row counts from 1, so the numbers were taken as ranks, where 1 is best, with ${option("layout", "ranks")}.`;
  return [{ ...files, options: { ...options, layout: "ranks" } }, [note("ranks-guessed", said)]];
}

/** The problems that have all these options and that the files could be for, the likeliest first. */
function candidates(files: Files, shapes: readonly Shape[][]): ProblemName[] {
  const given = Object.keys(files.options).filter((name) => files.options[name] !== undefined);
  const possible = PROBLEMS.filter((problem) => given.every((name) => name in optionsOf(problem)));
  const pins = (problem: ProblemName): number => statedFiles(problem, files)[0].filter(Boolean).length;
  const most = Math.max(...possible.map(pins));
  const best = possible
    .filter((problem) => pins(problem) === most)
    .flatMap((problem) => arrangements(problem, files, shapes).slice(0, 1));
  return best.sort((a, b) => a.doubt - b.doubt).map(({ problem }) => problem);
}

/** Why files look like no problem. One that cannot be opened at all has its own reason. */
async function unrecognised(files: Files, shapes: readonly Shape[][]): Promise<unknown> {
  const odd = files.sources.find((_, at) => shapes[at].length === 0);
  if (odd) return (await attempt("cuts", { sources: [odd], options: {} })).error;
  const each = files.sources.map(({ name }, at) => `${name} looks like ${SHAPE_WORDS[shapes[at][0]]}`).join(", and ");
  return new InputError(`${each}, which makes no whole problem; add the other files, or name the problem`);
}

const SHAPE_WORDS: Readonly<Record<Shape, string>> = {
  network: "a network",
  positions: "the positions of a network's vertices",
  lists: "choices",
  ranks: "a matrix of ranks",
  matrix: "a matrix",
  limits: "capacities",
  projects: "projects with their supervisors",
  merit: "a merit list",
  matching: "two sides' preferences",
  assignment: "choices",
  market: "a market",
  items: "items",
  precedences: "the precedences of a pit",
  chains: "chains",
};

/** Says what some files are and how they are read. A fault in them is the `failure` of the answer, and is not thrown. */
export async function inspect({ problem: stated, isUnordered = !stated, ...given }: Look): Promise<Inspection> {
  const shapes = await shapesIn(given);
  const likely = candidates(given, shapes);
  const problem = stated ?? likely[0];
  const rivals = likely.filter((other) => other !== problem);
  const nothing = { rivals, facts: [], rows: [] };
  if (problem === undefined) {
    const failure = failureOf(
      (await unrecognised(given, shapes)) ?? new InputError("cannot tell what the files hold; name the problem"),
    );
    return { ...nothing, job: given, fileRoles: [], files: [], notes: [], failure };
  }
  const [files, guesses] = withLayout(
    { ...given, options: { ...impliedBy({ problem, ...given }), ...given.options } },
    shapes,
    problem,
  );
  const tried = await attempt(problem, files, isUnordered && files.sources.length > 1);
  const { job, reading, error } = tried;
  const found = {
    ...nothing,
    problem,
    job,
    fileRoles: Object.keys(INPUTS[problem].holds),
    files: plansOf(problem, tried),
  };
  if (!reading) return { ...found, notes: guesses, failure: failureOf(error, { action: "best", problem, ...job }) };
  const { instance, format } = reading;
  const { glance } = await (await INPUTS[problem].load()).show();
  return {
    ...found,
    ...glance(instance as never),
    notes: notesOf(joinNotes(guesses, reading.notes)),
    instance,
    format,
  };
}

/** An instance that was read, as div's own JSON, in pieces. */
export async function instanceJson({ problem, instance, job }: Inspection): Promise<Iterable<string>> {
  const { plain } = await (await INPUTS[problem as ProblemName].load()).show();
  return (await import("./shown/json.js")).jsonFields(plain(instance as never, job.options));
}
