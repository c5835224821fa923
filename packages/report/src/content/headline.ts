import {
  budgetSentence,
  changeRows,
  changeSentences,
  describe,
  isNearExplanation,
  type Overview,
  overlapSentences,
  type Results,
  scopeSentence,
  scoreWords,
  type ToleranceFacts,
} from "@div/catalogue";
import { capitalized, counted, few, figure, rough, roughCount } from "@div/core";
import { shorten } from "../draw/text.js";
import type { Scene } from "./scene.js";

/** The scene's result, if it is that of this action. */
export function resultOf<A extends keyof Results<unknown>>(scene: Scene, action: A): Results<unknown>[A] | undefined {
  return scene.action === action ? (scene.subject.result as Results<unknown>[A]) : undefined;
}

/** What the result is, such as "4 diverse minimum cuts between a and b". */
export function headline(scene: Scene): string {
  const { action, sheet, count } = scene;
  const where = shorten(sheet.where ?? "", 72);
  const best = resultOf(scene, "best");
  if (isNearExplanation(scene.subject.result)) return `The closest calls among the ${sheet.noun}s${where}`;
  if (action === "explain") return `The ${sheet.noun}s${where}`;
  if (best?.changes !== undefined && !best.reference) return `The ${sheet.noun}${where} closest to the saved one`;
  if (best && scene.comparisons) return `The ${sheet.noun}${where} that meets the demands, beside the best`;
  if (best) return `The best ${sheet.noun}${where} (by ${shorten(best.by)})`;
  if (resultOf(scene, "diverse")?.unique) return `The only ${sheet.noun}${where}`;
  return counted(count, count === 1 || action === "list" ? sheet.noun : `${action} ${sheet.noun}`) + where;
}

/** The result's main figures, in a line. */
export function keyFacts(scene: Scene): string {
  const { sheet, noun, count, repeats } = scene;
  const facts = sheet.facts.map(([name, value]) => `${name}: ${shorten(value)}.`);
  const diverse = resultOf(scene, "diverse");
  const best = resultOf(scene, "best");
  const { problem, result } = scene.subject;
  facts.push(budgetSentence(describe(problem), result as ToleranceFacts));
  if (diverse?.saved) facts.push(`Chosen to differ from ${counted(diverse.saved, `earlier ${noun}`)} too.`);
  if (diverse && !diverse.unique) {
    const bound =
      diverse.upperBound === undefined
        ? ""
        : `; at most ${rough(diverse.upperBound, [diverse.diversity], "upper")} is possible`;
    const verdict = diverse.optimal ? "the greatest possible" : `not proved optimal${bound}`;
    if (diverse.overlap !== undefined) facts.push(...overlapSentences(diverse, sheet));
    else if (diverse.saved || diverse.measure === "min") facts.push(`${scoreWords(diverse)}, ${verdict}.`);
    else
      facts.push(
        `Diversity ${rough(diverse.diversity, [diverse.upperBound ?? 0])} (${shorten(diverse.measure)}), ${verdict}.`,
      );
    if (repeats.length < count) facts.push(`${capitalized(counted(repeats.length, `different ${noun}`))}.`);
  }
  const explanation = resultOf(scene, "explain");
  const cost = best?.cost;
  const forced = resultOf(scene, "disjoint")?.forced;
  if (explanation) facts.push(latticeFacts(explanation, scene));
  if (cost !== undefined) facts.push(`Cost ${rough(cost)}.`);
  if (forced) facts.push(`Elements in every ${noun}: ${figure(forced)}.`);
  if (best) facts.push(...changeSentences(best, sheet, scene.words));
  if (diverse || explanation || best?.changes !== undefined)
    facts.push(scopeSentence(describe(problem), sheet, result));
  return facts.filter(Boolean).join(" ");
}

/** About two lines of a picture's subtitle. */
const MOST_CHANGES = 6;

/** The first changes that the solution of `best` makes, in a line. */
export function firstChanges(scene: Scene): string {
  const best = resultOf(scene, "best");
  const rows = best ? changeRows(best, scene.sheet).slice(1) : [];
  const changes = rows.map(
    ([name, ...rest]) => `${shorten(name, 48)} ${rest.map((cell) => shorten(cell)).join(" → ")}`,
  );
  return changes.length > 0 ? `Changes: ${few(changes, MOST_CHANGES)}.` : "";
}

/** How many solutions there are and how much varies, in a line. */
export function latticeFacts(overview: Overview, { sheet, words, noun }: Scene): string {
  const { count, countAtLeast, forced, varying } = overview;
  const open = isNearExplanation(overview) ? overview.undecided.length : 0;
  const digits = count ?? countAtLeast;
  const total = digits === undefined ? "" : `${capitalized(roughCount(digits, count !== undefined, noun))} in all. `;
  const [fixed, free] = words.element
    ? [`in every ${noun}`, "In some but not all"]
    : ["that are fixed", "With a range"];
  return `${total}${capitalized(sheet.elements)} ${fixed}: ${figure(forced.length)}. ${free}: ${figure(varying.length)}.${open > 0 ? ` Undecided: ${figure(open)}.` : ""}`;
}
