import { checkLimit, didYouMean, expectList, expectObject, InputError, LIMITS, quote } from "@div/core";
import type { Lattice } from "../model/types.js";
import { buildChainLattice, nodeAt, type Rules } from "./build.js";
import { type ChainTable, findChain, findPosition, readChainTable } from "./table.js";
import type { ChainOptions, ChainProblem, ChainSolution } from "./types.js";

function readCondition(table: ChainTable, value: unknown, path: string): number {
  const pair = expectList(value, path);
  if (pair.length !== 2) throw new InputError(`expected [chain, element], got a list of ${pair.length}`, { path });
  const chain = findChain(table, pair[0], `${path}[0]`);
  return nodeAt(table, chain, findPosition(table, chain, pair[1], `${path}[1]`));
}

/** A misspelled `implications` would otherwise read as a problem that has none. */
function implicationsOf(problem: Record<string, unknown>): readonly unknown[] {
  if (problem.implications !== undefined) return expectList(problem.implications, "implications");
  for (const [key, value] of Object.entries(problem)) {
    const holdsRules = Array.isArray(value) && value[0]?.if !== undefined;
    if (holdsRules || (key !== "chains" && Array.isArray(value) && didYouMean(key, ["implications"]))) {
      throw new InputError(`unknown key ${quote(key)}; did you mean "implications"?`);
    }
  }
  return [];
}

/**
 * The lattice of a problem that meets Theorem 1, given as chains and implications. A solution picks one element of each
 * chain, and an element is spelled `CHAIN,ELEMENT`. Implications may form cycles. The elements carry numbers when every
 * chain has `values` that do not decrease. O(elements + implications).
 *
 * @throws InputError naming the path of the first fault.
 * @throws InfeasibleError when `require` and `forbid` leave no solution.
 * @example
 * countSolutions(chainLattice({ chains: [{ name: "size", elements: ["S", "M", "L"] }] })).count; // "3"
 */
export function chainLattice(problem: ChainProblem, options: ChainOptions = {}): Lattice<ChainSolution> {
  expectObject(options, "options");
  const fields = expectObject(problem, "problem");
  const table = readChainTable(fields.chains);
  const implications = implicationsOf(fields);
  checkLimit(implications.length, LIMITS.entries, "implications");
  const rules: Rules = { premises: [], conclusions: [] };
  for (let i = 0; i < implications.length; i++) {
    const path = `implications[${i}]`;
    const implication = expectObject(implications[i], path);
    rules.premises.push(readCondition(table, implication.if, `${path}.if`));
    rules.conclusions.push(readCondition(table, implication.then, `${path}.then`));
  }
  return buildChainLattice(table, rules, options);
}
