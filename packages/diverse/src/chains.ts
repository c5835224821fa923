import { didYouMean, expectList, expectName, expectObject, Labels, quote } from "@div/core";
import { type ChainProblem, type ChainSolution, chainLattice, type Implication, type Lattice } from "@div/lattice";
import { type ChainFacts, chainDescription, chainNames } from "./description.js";
import { perform } from "./problem/perform.js";
import type { Problem, Space, Trial } from "./problem/types.js";
import type { CheckOptions, CheckResult } from "./types.js";

/** The names of a valid problem. */
interface Names {
  readonly chains: Labels;
  readonly elements: readonly Labels[];
}

function readSolution(value: unknown, path: string): string[] {
  const elements = expectList(expectObject(value, path).elements, `${path}.elements`);
  return Array.from(elements, (name, c) => expectName(name, `${path}.elements[${c}]`));
}

function strayElement({ chains, elements }: Names, picks: readonly string[]): string | undefined {
  if (picks.length !== elements.length) {
    return `expected ${elements.length} elements, one of each chain, got ${picks.length}`;
  }
  const c = picks.findIndex((name, chain) => elements[chain].find(name) < 0);
  if (c < 0) return undefined;
  return `chain ${quote(chains.names[c])} has no element ${quote(picks[c])}${didYouMean(picks[c], elements[c].names)}`;
}

function brokenImplication(names: Names, rules: readonly Implication[], picks: readonly string[]): string | undefined {
  const reaches = ([chain, element]: Implication["if"]): boolean => {
    const c = names.chains.find(String(chain));
    return names.elements[c].find(picks[c]) >= names.elements[c].find(String(element));
  };
  const at = rules.findIndex((rule) => reaches(rule.if) && !reaches(rule.then));
  if (at < 0) return undefined;
  const [premise, conclusion] = [rules[at].if, rules[at].then].map((pair) => pair.map(String));
  const spell = ([chain, element]: string[]): string => `${quote(chain)} at or past ${quote(element)}`;
  const actual = picks[names.chains.find(conclusion[0])];
  return `implications[${at}] is broken: ${spell(premise)} needs ${spell(conclusion)}, but it is at ${quote(actual)}`;
}

function trialOf({ chains, implications = [] }: ChainProblem, lattice: Lattice): Trial<string[]> {
  const { naming, elements } = lattice;
  const names = {
    chains: new Labels(chains.map(({ name }) => String(name))),
    elements: chains.map((chain) => new Labels(chain.elements.map(String))),
  };
  return {
    read: readSolution,
    fault: (picks) => strayElement(names, picks) ?? brokenImplication(names, implications, picks),
    holds(picks, text): boolean {
      const label = naming.label(naming.find(text));
      return picks.some((name, chain) => `${chains[chain].name},${name}` === label);
    },
    elements: (picks) =>
      picks.map((name, chain) => ({
        key: `${chain},${name}`,
        chain,
        value: elements.numbers && chains[chain].values?.[names.elements[chain].find(name)],
      })),
  };
}

/** @internal Chains and implications as a problem. */
export const chainProblem: Problem<ChainProblem, ChainSolution, ChainFacts> = {
  description: chainDescription,
  open(problem, { measure, require, forbid, onProgress, signal }): Space<ChainSolution, ChainFacts> {
    const lattice = chainLattice(problem, { measure, require, forbid, onProgress, signal });
    return { facts: { chains: chainNames(problem) }, lattice: () => lattice, trial: () => trialOf(problem, lattice) };
  },
};

/**
 * Tests saved solutions against a problem's chains and implications, naming the first one that each breaks, and sets
 * their diversity beside the optimum. O(solutions × (chains + implications)), and one run of `diverseSolutions`.
 *
 * @param solutions Objects with `elements`, as in a {@link ChainSolution}.
 */
export function checkChainSolutions(
  problem: ChainProblem,
  solutions: readonly unknown[],
  options: CheckOptions = {},
): CheckResult {
  return perform(chainProblem, "check", problem, options, solutions);
}
