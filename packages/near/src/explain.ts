// What the solutions within a budget share, and what having or lacking each element costs.
import { counted, effortOf, joinNotes, note, option, type Pace, say, stoppedNote } from "@div/core";
import type { Lexicon, NearExplanation, Regret, ToleranceFacts } from "@div/problem";
import type { Ground, Query, Solution } from "./ground.js";
import type { Nearby } from "./nearby.js";
import { cheapestAllowed } from "./search/few.js";

/** For each of the problem's elements, in the order of their ids, the question that the cheapest solution leaves open. */
function queriesOf(ground: Ground, start: Solution): { asked: [id: number, query: Query][]; queries: Query[] } {
  const { ids, elements } = ground.origins();
  const held = new Set(start.elements);
  // Elements that the ground has merged share their answer.
  const queries = new Map<number, Query>();
  const asked: [number, Query][] = [];
  for (let row = 0; row < ids.length; row++) {
    const ways = ids[row] === ids[row + 1] ? [elements[row], elements[++row]] : [elements[row]];
    const key = ways.length > 1 ? ~Math.min(...ways) : ways[0];
    const query = queries.get(key) ?? {
      ways,
      has: !ways.some((way) => held.has(way)),
      least: start.cost,
      most: Infinity,
    };
    queries.set(key, query);
    asked.push([ids[row], query]);
  }
  return { asked: asked.sort((a, b) => a[0] - b[0]), queries: [...queries.values()] };
}

/** Every element that a solution within the budget may hold, with its regrets. */
export function explainNearby(
  near: Nearby<unknown>,
  lexicon: Lexicon,
  pace: Pace,
): Omit<NearExplanation, keyof ToleranceFacts> {
  const { ground } = near;
  const { budget } = ground;
  const start = cheapestAllowed(ground, pace);
  ground.named(start);
  const { asked, queries } = queriesOf(ground, start);
  ground.settle(queries, start, { ...pace, effort: effortOf(pace) });
  const lists: Record<"forced" | "varying" | "undecided", string[]> = { forced: [], varying: [], undecided: [] };
  const rows: [least: number, row: Regret][] = [];
  const own = near.regretOf(start.cost);
  for (const [id, { has, least, most }] of asked) {
    if (has && least > budget) continue;
    const element = lexicon.spell(id).label;
    const other = least > budget ? null : near.regretOf(least);
    const isBound = other !== null && least < most;
    lists[other === null ? "forced" : most <= budget ? "varying" : "undecided"].push(element);
    rows.push([
      Math.min(least, budget + 1),
      { element, with: has ? other : own, without: has ? own : other, ...(isBound && { bound: true }) },
    ]);
  }
  const regrets = rows.sort((a, b) => a[0] - b[0]).map(([, row]) => row);
  const bounds = regrets.filter(({ bound }) => bound).length;
  const partial = say`The costs of ${counted(bounds, "element")} are only lower bounds. More ${option("effort")} may settle them.`;
  return {
    optimal: bounds === 0 && near.heaviest === undefined,
    ...lists,
    regrets,
    notes: joinNotes(near.notes, near.rounded, bounds > 0 && (stoppedNote(pace) ?? note("regrets-bounded", partial))),
  };
}
