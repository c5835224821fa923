import { describe, isNearExplanation, type NearExplanation } from "@div/catalogue";
import { csvHeader, csvLine, csvRows } from "@div/io";
import type { Outcome } from "./types.js";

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

/** The rows of a result that holds no solutions. */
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
    yield ["k", "diversity"];
    yield* result.curve.map(({ k, diversity }) => [k, diversity]);
  } else if (action === "diverse" && result.tradeoff) {
    yield Object.keys(result.tradeoff[0] ?? { meanCost: 0 });
    yield* result.tradeoff.map((point) => Object.values(point));
  } else {
    const figures = Object.entries(result).filter(([, value]) => typeof value !== "object" && value !== undefined);
    yield* [figures.map(([name]) => name), figures.map(([, value]) => value)];
  }
}

/** Solutions in the format that `check` reads back, and any other result as one plain table. */
export function* csvPieces(outcome: Outcome): Generator<string> {
  const { action, problem, instance, result } = outcome;
  const solutions = action === "list" ? result : (result as { solutions?: unknown[] }).solutions;
  if (!solutions) {
    for (const row of rowsOf(outcome)) yield csvLine(row);
    return;
  }
  const { table } = describe(problem);
  const names = table.namesIn === undefined ? [] : table.names(instance);
  const labelled = table.namesIn === undefined && table.labelling?.applies(instance as never);
  let number = 0;
  yield csvHeader(problem, labelled);
  for (const solution of solutions) yield csvRows(problem, solution, ++number, names, labelled);
}
