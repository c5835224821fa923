// A result that holds no solutions, as one table whose first row has the titles.
import { isNearExplanation, type NearExplanation } from "@div/catalogue";
import { elementRow, keptColumns } from "./kept.js";
import type { Outcome } from "./types.js";

/** The points of a curve or a trade-off. */
export function pointRows(points: readonly object[]): unknown[][] {
  return [Object.keys(points[0] ?? { meanCost: 0 }), ...points.map((point) => Object.values(point))];
}

/** The closest calls first. A cost is blank where no solution within the budget has it. */
function* regretRows(result: NearExplanation): Generator<readonly unknown[]> {
  const forced = new Set(result.forced);
  const undecided = new Set(result.undecided);
  yield ["element", "status", "with", "without", "bound"];
  for (const row of result.regrets) {
    const status = forced.has(row.element) ? "forced" : undecided.has(row.element) ? "undecided" : "varying";
    yield [row.element, status, row.with ?? undefined, row.without ?? undefined, row.bound === true];
  }
  const own = Math.min(result.regrets[0]?.with ?? 0, result.regrets[0]?.without ?? Infinity);
  for (const element of result.never ?? []) yield [element, "never", undefined, own, false];
}

function* rowsOf({ action, result }: Outcome): Generator<readonly unknown[]> {
  if (action === "count") {
    yield* [["count"], [result.count]];
  } else if (action === "check") {
    yield ["solution", "feasible", "reason"];
    yield* result.verdicts.map(({ feasible, reason }, at) => [at + 1, feasible, reason]);
  } else if (action === "explain" && isNearExplanation(result)) {
    yield* regretRows(result);
  } else if (action === "explain" && !result.bottom) {
    yield ["element", "status"];
    for (const status of ["forced", "varying"] as const) for (const element of result[status]) yield [element, status];
  } else if (action === "explain") {
    const bottom = new Set(result.bottom);
    const top = new Set(result.top);
    yield ["element", "status", "bottom", "top"];
    for (const element of result.forced) yield [element, "forced", true, true];
    for (const element of result.varying) yield [element, "varying", bottom.has(element), top.has(element)];
    for (const element of result.never ?? []) yield [element, "never", false, false];
  } else if (action === "diverse" && result.curve) {
    yield* pointRows(result.curve);
  } else if (action === "diverse" && result.tradeoff) {
    yield* pointRows(result.tradeoff);
  } else {
    const figures = Object.entries(result).filter(([, value]) => typeof value !== "object" && value !== undefined);
    yield* [figures.map(([name]) => name), figures.map(([, value]) => value)];
  }
}

/** The table of a result. The elements of an explanation have their kept columns. */
export function* plainRows(outcome: Outcome): Generator<readonly unknown[]> {
  if (outcome.action !== "explain" || !outcome.kept) return yield* rowsOf(outcome);
  const [titles, ...rows] = rowsOf(outcome);
  const kept = keptColumns(outcome, titles as string[]);
  const rowOf = elementRow(outcome);
  yield [...titles, ...kept.map(({ title }) => title)];
  for (const cells of rows) {
    const row = rowOf(cells[0] as string);
    yield [...cells, ...kept.map(({ cell }) => cell(row))];
  }
}
