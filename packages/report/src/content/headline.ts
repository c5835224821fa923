import { budgetSentence, describe, type Overview, overlapSentences, type Results } from "@div/catalogue";
import { counted, figure, roughCount } from "@div/core";
import { capitalized, shorten } from "../draw/text.js";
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
  if (action === "explain") return `The ${sheet.noun}s${where}`;
  if (best) return `The best ${sheet.noun}${where} (by ${shorten(best.by)})`;
  if (resultOf(scene, "diverse")?.unique) return `The only ${sheet.noun}${where}`;
  return counted(count, count === 1 || action === "list" ? sheet.noun : `${action} ${sheet.noun}`) + where;
}

/** The result's main figures, in a line. */
export function keyFacts(scene: Scene): string {
  const { sheet, noun, count, repeats } = scene;
  const facts = sheet.facts.map(([name, value]) => `${name}: ${shorten(value)}.`);
  const diverse = resultOf(scene, "diverse");
  if (diverse?.budget !== undefined) facts.push(budgetSentence(describe(scene.subject.problem), diverse));
  if (diverse && !diverse.unique) {
    const bound = diverse.upperBound === undefined ? "" : `; at most ${figure(diverse.upperBound)} is possible`;
    const verdict = diverse.optimal ? "the greatest possible" : `not proved optimal${bound}`;
    if (diverse.overlap !== undefined) facts.push(...overlapSentences(diverse, sheet));
    else facts.push(`Diversity ${figure(diverse.diversity)} (${shorten(diverse.measure)}), ${verdict}.`);
    if (repeats.length < count) facts.push(`${capitalized(counted(repeats.length, `different ${noun}`))}.`);
  }
  const explanation = resultOf(scene, "explain");
  const cost = resultOf(scene, "best")?.cost;
  const forced = resultOf(scene, "disjoint")?.forced;
  if (explanation) facts.push(latticeFacts(explanation, scene));
  if (cost !== undefined) facts.push(`Cost ${figure(cost)}.`);
  if (forced) facts.push(`Elements in every ${noun}: ${figure(forced)}.`);
  return facts.join(" ");
}

/** How many solutions there are and how much varies, in a line. */
export function latticeFacts(
  { count, countAtLeast, forced, varying }: Overview,
  { sheet, words, noun }: Scene,
): string {
  const digits = count ?? countAtLeast;
  const total = digits === undefined ? "" : `${capitalized(roughCount(digits, count !== undefined, noun))} in all. `;
  const [fixed, free] = words.element
    ? [`in every ${noun}`, "In some but not all"]
    : ["that are fixed", "With a range"];
  return `${total}${capitalized(sheet.elements)} ${fixed}: ${figure(forced.length)}. ${free}: ${figure(varying.length)}.`;
}
