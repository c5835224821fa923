import { checkLimit, expectArray, expectList, expectObject, InputError, LIMITS, quote } from "@div/core";
import type { PackedAgents, PackedChoices } from "./types.js";

/** Throws unless every entry passes the test. */
function expectAll(
  values: Int32Array | Float64Array,
  test: (value: number, at: number) => boolean,
  what: string,
  path: string,
): void {
  for (let at = 0; at < values.length; at++) {
    if (!test(values[at], at)) throw new InputError(`expected ${what}, got ${values[at]}`, { path: `${path}[${at}]` });
  }
}

/** The number of the agents. */
function checkAgents(side: PackedAgents, path: string): number {
  const names = expectList(expectObject(side, path).names, `${path}.names`);
  checkLimit(names.length, LIMITS.nodes, "agents");
  const seen = new Set<unknown>();
  for (const [at, name] of names.entries()) {
    if (typeof name === "string" && seen.add(name).size > at) continue;
    throw new InputError(`expected a name of its own, got ${quote(name)}`, { path: `${path}.names[${at}]` });
  }
  for (const field of ["capacities", "minimums"] as const) {
    const amounts = side[field];
    if (amounts === undefined) continue;
    expectArray(amounts, "Float64Array", names.length, `${path}.${field}`);
    const isCount = (amount: number): boolean => Number.isNaN(amount) || (Number.isInteger(amount) && amount >= 0);
    expectAll(amounts, isCount, "a whole number of at least 0", `${path}.${field}`);
  }
  return names.length;
}

/** Validates choices that a program has packed itself. O(agents + choices). */
export function checkPacked(packed: PackedChoices): PackedChoices {
  const { start, choices, entryScores, tied, supervisors } = packed;
  const left = checkAgents(packed.leftSide, "leftSide");
  const right = checkAgents(packed.rightSide, "rightSide");
  expectArray(start, "Int32Array", left + 1, "start");
  expectAll(start, (from, a) => (a === 0 ? from === 0 : from >= start[a - 1]), "numbers that rise from 0", "start");
  checkLimit(start[left], LIMITS.entries, "choices");
  expectArray(choices, "Int32Array", start[left], "choices");
  expectAll(choices, (b) => b >= -1 && b < right, "the number of a right agent", "choices");
  if (tied) expectArray(tied, "Uint8Array", choices.length, "tied");
  if (entryScores) {
    expectArray(entryScores, "Float64Array", choices.length, "entryScores");
    expectAll(entryScores, Number.isFinite, "a finite number", "entryScores");
  }
  if (supervisors) {
    const count = checkAgents(supervisors, "supervisors");
    expectArray(supervisors.owner, "Int32Array", right, "supervisors.owner");
    expectAll(supervisors.owner, (s) => s >= -1 && s < count, "the number of a supervisor", "supervisors.owner");
  }
  return packed;
}
