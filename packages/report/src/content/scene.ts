import {
  BEST_NAME,
  type Compared,
  changesLegend,
  comparisonsOf,
  describe,
  type Explanation,
  figureRows,
} from "@div/catalogue";
import {
  type ActionName,
  capitalized,
  counted,
  type Description,
  expectInteger,
  expectList,
  expectObject,
  few,
  figure,
  InputError,
  quote,
  rough,
  type SolutionSheet,
  valueIn,
} from "@div/core";
import { BEST, COLOURS, DIMMED, type Mark } from "../draw/palette.js";
import type { Subject } from "../types.js";
import { type Members, membersOf, repeatsOf } from "./members.js";

export type SubjectOf<P extends Subject["problem"]> = Extract<Subject, { problem: P }>;

/** A subject that has been checked, with what all pictures need to know about it. */
export interface Scene {
  readonly subject: Subject;
  readonly action: ActionName;
  readonly sheet: SolutionSheet;
  readonly words: Description["words"];
  readonly explanation?: Explanation;
  readonly solutions: readonly unknown[];
  /** A solution by its number, or the best by the index of {@link BEST}. */
  solutionAt(index: number): unknown;
  /** Each solution beside the best. Absent where no best is shown. */
  readonly comparisons: ReturnType<typeof comparisonsOf>;
  /** The number of solutions. */
  readonly count: number;
  /** What one solution is called, such as "cut". */
  readonly noun: string;
  /** The figures of each solution, under a row of titles and that of any best. Empty where the result has none. */
  readonly figures: readonly (readonly string[])[];
  readonly members: Members;
  /** For each distinct solution, the numbers of those equal to it. */
  readonly repeats: readonly (readonly number[])[];
  readonly focus?: number;
}

/** A distinct solution that a picture shows. */
export interface Series extends Mark {
  /** The numbers of the other solutions that equal it. */
  readonly repeats: readonly number[];
  readonly focused: boolean;
}

/** If a subject names no action, it is inferred from a field that only that action's result has. */
const TELLING_FIELDS = { varying: "explain", measure: "diverse", by: "best", size: "disjoint" } as const;

function actionOf({ action, result }: Subject): ActionName {
  return action ?? Object.entries(TELLING_FIELDS).find(([field]) => field in result)?.[1] ?? "list";
}

/** Checks a subject and finds its repeats. Linear in the size of the result. */
export function sceneOf(subject: Subject, focus?: number): Scene {
  const description = describe(expectObject(subject, "subject").problem, "subject.problem");
  const { instanceKey, isInstanceOptional } = description;
  const result = expectObject(subject.result, "subject.result");
  expectList(result.notes, "subject.result.notes");
  const action = actionOf(subject);
  if (action !== "explain" && result.solutions === undefined) {
    const wanted = "the result of diverse, disjoint or best with its solutions, or of explain";
    throw new InputError(`nothing to draw: give ${wanted}`);
  }
  const solutions = expectList(result.solutions ?? [], "subject.result.solutions");
  const explanation = action === "explain" ? (subject.result as Explanation) : subject.explanation;
  if (explanation !== undefined) expectList(explanation?.varying, "subject.explanation.varying");
  const count = solutions.length;
  if (focus !== undefined && expectInteger(focus, 0, "focus") >= count) {
    const reason = `expected a number below ${count}, the number of solutions, got ${quote(focus)}`;
    throw new InputError(reason, { path: "focus" });
  }
  const instance = instanceKey && Reflect.get(subject, instanceKey);
  if (instanceKey && !isInstanceOptional) expectObject(instance, `subject.${instanceKey}`);
  const sheet = description.sheet(result, instance);
  const words = { ...description.words, ...sheet.words };
  const comparisons = comparisonsOf(result as Compared);
  const solutionAt = (index: number): unknown => (index === BEST.index ? result.reference : solutions[index]);
  const members = membersOf(solutionAt, sheet, { ...description, words });
  const repeats = repeatsOf(members, count);
  const figures = figureRows(words, result as Compared);
  return {
    subject,
    action,
    sheet,
    words,
    explanation,
    solutions,
    solutionAt,
    comparisons,
    count,
    noun: words.short,
    figures,
    members,
    repeats,
    focus,
  };
}

/** At most `most` of the numbers below `count`, evenly spaced. `wanted` takes the place of the nearest one. */
export function spaced(count: number, most: number, wanted = -1): number[] {
  if (count <= most) return Array.from({ length: count }, (_, index) => index);
  const step = (count - 1) / (most - 1);
  const chosen = Array.from({ length: most }, (_, place) => Math.round(place * step));
  if (wanted >= 0 && !chosen.includes(wanted)) chosen[Math.round(wanted / step)] = wanted;
  return chosen;
}

/** The most distinct solutions that a picture shows: each colour three times, past which they cannot be told apart. */
const MOST_SERIES = 24;

/** Some solutions' numbers, after the index of the best if that is shown. */
export function afterBest({ comparisons }: Scene, indices: readonly number[]): number[] {
  return comparisons ? [BEST.index, ...indices] : [...indices];
}

/** Any best and the first distinct solutions, each with a colour. The one in focus is always among them, and the rest are then dimmed. */
export function seriesOf({ repeats, comparisons, focus = -1 }: Scene): Series[] {
  const wanted = repeats.findIndex((numbers) => numbers.includes(focus));
  const groups = [...repeats.keys()].slice(0, MOST_SERIES);
  if (wanted >= MOST_SERIES) groups[MOST_SERIES - 1] = wanted;
  const best = { ...BEST, colour: wanted < 0 ? BEST.colour : DIMMED, focused: false, repeats: [] };
  const numbered = groups.map((group, place) => {
    const focused = group === wanted;
    const index = focused ? focus : repeats[group][0];
    const colour = focused || wanted < 0 ? COLOURS[place % COLOURS.length] : DIMMED;
    return { index, colour, focused, repeats: repeats[group].filter((other) => other !== index) };
  });
  return comparisons ? [best, ...numbered] : numbered;
}

/** What a picture should say about the solutions that it does not show on their own. */
export function seriesCaptions(scene: Scene, shown: readonly Series[]): string[] {
  const { repeats, noun, sheet, comparisons } = scene;
  const series = shown.filter(({ index }) => index !== BEST.index);
  const captions = comparisons ? [changesLegend(noun, sheet)] : [];
  if (series.length < repeats.length) {
    captions.push(`Shows ${series.length} of the ${counted(repeats.length, `different ${noun}`)}.`);
  }
  const same = series
    .filter((one) => one.repeats.length > 0)
    .map((one) => {
      const others = one.repeats.map((index) => figure(index + 1));
      return `${figure(one.index + 1)} also stands for ${few(others)}`;
    });
  if (same.length > 0) captions.push(`Repeats are drawn once: ${same.join("; ")}.`);
  return captions;
}

/** "Cut 2" or "Best", with its value where it has one. */
export function solutionName(scene: Scene, index: number): string {
  const { noun, words, solutionAt } = scene;
  const values = afterBest(scene, [...scene.solutions.keys()]).flatMap((at) => valueIn(solutionAt(at)) ?? []);
  const value = valueIn(solutionAt(index));
  const name = index === BEST.index ? BEST_NAME : `${capitalized(noun)} ${index + 1}`;
  return `${name}${value === undefined ? "" : ` (${words.value ?? "cost"} ${rough(value, values)})`}`;
}

/** A solution's caption, followed by what it gives up and changes if it stands beside the best. */
export function withComparison({ comparisons }: Scene, index: number, caption: string): string {
  const own = comparisons?.[index];
  return own ? `${caption}; gives up ${rough(own.givesUp)}, changes ${rough(own.changes)}` : caption;
}
