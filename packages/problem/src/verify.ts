// The last tests of a result. A failure is a fault in div, so it throws a plain `Error`.
import { valueIn } from "@div/core";
import type { SteeringOptions } from "@div/lattice";
import { type Limit, strictTrial } from "./check.js";
import type { Trial } from "./space.js";

/**
 * @internal A function that returns a solution once it has passed the problem's own test, as `check` would apply it. Its
 * value must also be the one that the test finds.
 */
export function verifier(trial: () => Trial<unknown>, steering: SteeringOptions, limit?: Limit): <S>(solution: S) => S {
  let strict: Trial<unknown> | undefined;
  const faultOf = (solution: unknown): string | undefined => {
    strict ??= strictTrial(trial(), steering, limit);
    const read = strict.read(solution, "solution");
    const fault = strict.fault(read);
    if (fault !== undefined || !limit || valueIn(solution) === undefined) return fault;
    const value = strict.value?.(read) ?? valueIn(solution);
    return value === valueIn(solution) ? undefined : `its value is ${value}, not ${valueIn(solution)}`;
  };
  return (solution) => {
    const fault = faultOf(solution);
    if (fault !== undefined) throw new Error(`a solution failed its check: ${fault}`);
    return solution;
  };
}

/** Returns figures, and throws unless every number in them is finite. Solutions have their own test, and are passed over. */
export function expectFinite<T>(value: T, name = "result"): T {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${name} is ${value}`);
  if (typeof value !== "object" || value === null) return value;
  // The entries of a lazy list are tested as they are built.
  if (Array.isArray(value)) {
    if (!("shortcuts" in value) && typeof value[0] !== "string") for (const entry of value) expectFinite(entry, name);
    return value;
  }
  for (const [field, entry] of Object.entries(value)) if (field !== "solutions") expectFinite(entry, field);
  return value;
}

/** @internal What was proved of rounded amounts is not proved of the user's. */
export function withdrawProofs(result: { optimal?: boolean; unique?: boolean; count?: string; exact?: boolean }): void {
  if (result.optimal) result.optimal = false;
  if (result.unique) result.unique = false;
  if (result.count !== undefined) result.exact = false;
}
