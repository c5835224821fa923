import { checkLimit, checkpoint, LIMITS, type RunOptions } from "@div/core";
import { ALWAYS, NEVER, nodeAt, type Rules } from "./build.js";
import type { ChainTable } from "./table.js";

/**
 * `least[c][p]` is the least solution at or past position `p` of chain `c`, and is absent where there is none.
 * `least[c][0]` is the bottom, and the other solutions are the join-irreducibles.
 */
export type LeastSolutions = readonly (readonly Int32Array[])[];

/** The coordinatewise maximum of two vectors. */
export function joinOf(a: Int32Array, b: Int32Array): Int32Array {
  return a.map((position, c) => Math.max(position, b[c]));
}

/** The coordinatewise minimum of two vectors. */
export function meetOf(a: Int32Array, b: Int32Array): Int32Array {
  return a.map((position, c) => Math.min(position, b[c]));
}

/** Refuses chains whose least solutions, a vector for each element, would be too many to hold. */
export function checkVectorLimit({ start }: ChainTable): void {
  const chains = start.length - 1;
  checkLimit(chains * start[chains], LIMITS.entries, "entries in the join-irreducibles (chains times elements)");
}

/** Implications whose solutions are the joins of `least`. Those implied by an earlier position are left out. */
export function rulesOf(table: ChainTable, least: LeastSolutions, run: RunOptions): Rules {
  const rules: Rules = { premises: [], conclusions: [] };
  const add = (premise: number, conclusion: number): void => {
    rules.premises.push(premise);
    rules.conclusions.push(conclusion);
  };
  for (const [c, steps] of least.entries()) {
    checkpoint(run, "implications", c, least.length);
    add(ALWAYS, nodeAt(table, c, steps[0][c]));
    add(nodeAt(table, c, steps.length), NEVER);
    for (let p = 1; p < steps.length; p++) {
      for (let d = 0; d < least.length; d++) {
        if (steps[p][d] > steps[p - 1][d]) add(nodeAt(table, c, p), nodeAt(table, d, steps[p][d]));
      }
    }
  }
  return rules;
}
