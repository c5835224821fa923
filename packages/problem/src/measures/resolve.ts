import { checkLimit, expectChoice, expectFlag, expectInteger, InputError, LIMITS } from "@div/core";
import type { CustomMeasure, DiverseOptions, MeasureName } from "../results.js";

/** @internal The options that choose what is solved and how, with their defaults filled in. */
export interface ResolvedOptions {
  readonly k: number;
  readonly measure: MeasureName | CustomMeasure;
  readonly solver: "flow" | "sfm";
  /** Under `min`, only the closest two count. Their distance is that of `sum`, which `measure` then is. */
  readonly isMin?: true;
}

function resolveMeasure(measure: DiverseOptions["measure"] = "sum"): MeasureName | CustomMeasure {
  if (typeof measure !== "object" || measure === null) {
    const name = expectChoice(measure, ["sum", "cov", "min", "abs", "spread"], "measure");
    return name === "min" ? "sum" : name;
  }
  if (typeof measure.name === "string" && typeof measure.value === "function") return measure;
  throw new InputError("a custom measure needs a name and a value function", { path: "measure" });
}

/** @internal The name under which a result reports its measure. */
export function measureName(measure: MeasureName | CustomMeasure): string {
  return typeof measure === "string" ? measure : measure.name;
}

/** @internal Validates `k`, `measure` and `solver` and fills in their defaults, so that a fault shows before any work is done. */
export function resolveDiverseOptions(options: DiverseOptions = {}): ResolvedOptions {
  for (const name of ["curve", "nested", "lazy", "summary"] as const) expectFlag(options?.[name], name);
  const k = expectInteger(options?.k ?? 3, 1, "k");
  checkLimit(k, LIMITS.k, "solutions asked for", { path: "k" });
  const measure = resolveMeasure(options?.measure);
  const needsSfm = typeof measure !== "string" || measure === "spread";
  const solver = expectChoice(options?.solver ?? (needsSfm ? "sfm" : "flow"), ["flow", "sfm"], "solver");
  if (needsSfm && solver === "flow") {
    throw new InputError(`the measure ${measureName(measure)} needs the sfm solver`, { path: "solver" });
  }
  return { k, measure, solver, ...(options?.measure === "min" && { isMin: true }) };
}
