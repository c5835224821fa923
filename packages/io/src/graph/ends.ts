import { Labels, type Phrase, say } from "@div/core";
import type { Plan } from "../plan/plan.js";
import { addNote } from "../source.js";
import { SAMPLE_ROWS } from "./cells.js";
import { type NamedEnds, pairsOfEnds } from "./edge-list/headings.js";

/** The options that make two columns the ends. Without columns it only shows the form. */
export function endsHint(plan: Plan, from?: number, to?: number): Phrase {
  return [plan.hint("source", from), " ", plan.hint("target", to)];
}

/**
 * Proposes the ends that the headings name, and doubts them where another pair would give another network.
 * Ids beside names, as in `from_id` and `from_name`, give the same one.
 */
export function proposeNamedEnds(plan: Plan): NamedEnds | undefined {
  const { free } = plan;
  const [source, target] = [plan.one("source"), plan.one("target")];
  const isOpen = (column: number, stated: number): boolean => (stated < 0 ? free.includes(column) : column === stated);
  const [best, ...others] = pairsOfEnds(plan.header).filter(
    ({ from, to }) => isOpen(from, source) && isOpen(to, target),
  );
  if (!best) return undefined;
  plan.propose("source", [best.from]);
  plan.propose("target", [best.to]);
  const rival = others.find(
    (other) =>
      !plan.isAside(other.from) && other.from !== best.from && shapeUnder(plan, other) !== shapeUnder(plan, best),
  );
  if (rival) {
    const taken = `took ${plan.names([best.from, best.to], " and ")} as the edges' ends`;
    addNote(plan.table, "ends-guessed", say`${taken}; ${endsHint(plan, rival.from, rival.to)} picks the other pair`);
  }
  return best;
}

/** The first edges with their vertices numbered as they come, which is the same however those are named. */
function shapeUnder({ table }: Plan, { from, to }: NamedEnds): string {
  const names = new Labels();
  return table.rows
    .slice(1, SAMPLE_ROWS)
    .flatMap((row) => [names.intern(row[from]), names.intern(row[to])])
    .join();
}
