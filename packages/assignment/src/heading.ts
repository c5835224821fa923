import { counted, few, figure, rough } from "@div/core";
import { sidesOf } from "./sides.js";
import type { AnyChoices, AssignmentFacts, AssignmentFigures } from "./types.js";

const ORDINALS = ["first", "second", "third"];

/** A figure that may differ between the solutions, such as "20 to 22". */
function rangeOf(amounts: readonly number[]): string {
  const least = amounts.reduce((a, b) => Math.min(a, b));
  const most = amounts.reduce((a, b) => Math.max(a, b));
  return least === most ? figure(least) : `${figure(least)} to ${figure(most)}`;
}

/** How many get each of their first choices, such as "20 get their first choice and 13 their second". */
function choicesOf(figures: readonly AssignmentFigures[], isSingle: boolean): string {
  const worst = figures.reduce((most, { worstRank }) => Math.max(most, worstRank), 0);
  const counts = ORDINALS.slice(0, worst).flatMap((ordinal, at) => {
    const count = rangeOf(figures.map(({ profile }) => profile[at] ?? 0));
    if (at > 0 && count === "0") return [];
    if (at > 0) return `${count} ${isSingle ? "their" : "a"} ${ordinal}`;
    return isSingle
      ? `${count} ${count === "1" ? "gets" : "get"} their first choice`
      : `${count} ${count === "1" ? "is" : "are"} a first choice`;
  });
  return few(counts);
}

/** How many are placed and how well, and then the size of the instance. */
export function assignmentHeading(
  facts: AssignmentFacts & { figures?: AssignmentFigures[] },
  instance: AnyChoices,
): string[] {
  const { pairCount, best, amount, by, closed, figures = [] } = facts;
  const { left, right, groups } = sidesOf(instance, { ...facts, skipUnknown: true });
  const isSingle = left.high.every((most) => most <= 1);
  const everyone = counted(left.names.length, left.noun.one, left.noun.many);
  const placed = figures.length > 0 ? rangeOf(figures.map((one) => one.placed)) : isSingle && figure(pairCount);
  const share = placed === figure(left.names.length) && left.names.length > 1 ? "All" : `${placed} of`;
  const pairs = counted(pairCount, "pair");
  const outcome = placed
    ? `${share} ${everyone} ${placed === "1" ? "is" : "are"} placed${isSingle ? "" : `, in ${pairs}`}`
    : `${everyone} form ${pairs}`;
  const choices = choicesOf(figures, isSingle);
  const places = right.high.reduce((sum, most) => sum + most, 0);
  const supervisors = groups.names.length > 0 ? `, under ${counted(groups.names.length, "supervisor")}` : "";
  const offered = counted(right.names.length, `${right.noun.one} offers`, `${right.noun.many} offer`);
  return [
    `${outcome}${choices && `: ${choices}`}.`,
    `${offered} ${counted(places, "place")}${supervisors}. The best total ${amount}${by === "total" ? "" : ` of a ${by} assignment`} is ${rough(best)}.`,
    ...(closed ? [`Closed: ${few(closed, 12) || "none"}.`] : []),
  ];
}
