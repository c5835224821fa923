import { didYouMean, fromUnits, InputError, once, quote } from "@div/core";
import {
  type ChainProblem,
  type ChainSolution,
  type ChainTable,
  chainLattice,
  type Implication,
  type Lattice,
  readChainTable,
  readValues,
  restrict,
} from "@div/lattice";
import { type Costed, closedSets, withChoices, withTolerance } from "@div/near";
import type {
  ActionOptions,
  CheckOptions,
  CheckResult,
  Problem,
  Results,
  Space,
  ToleranceOptions,
  Trial,
} from "@div/problem";
import { perform } from "@div/problem";
import { endOf, latticeActions } from "./actions.js";
import { chainLexicon, readSolution } from "./chain-lexicon.js";
import { cheapestSolution } from "./cheapest.js";
import { type Costs, costsOf } from "./costs.js";
import { type ChainFacts, chainDescription, chainNames } from "./description.js";
import { flatCosted, LARGEST_COSTS, pricedLattice } from "./priced.js";

function strayElement({ names, elements }: ChainTable, picks: readonly string[]): string | undefined {
  if (picks.length !== elements.length) {
    return `expected ${elements.length} elements, one of each chain, got ${picks.length}`;
  }
  const c = picks.findIndex((name, chain) => elements[chain].find(name) < 0);
  if (c < 0) return undefined;
  return `chain ${quote(names.names[c])} has no element ${quote(picks[c])}${didYouMean(picks[c], elements[c].names)}`;
}

function brokenImplication(
  { names, elements }: ChainTable,
  rules: readonly Implication[],
  picks: readonly string[],
): string | undefined {
  const reaches = ([chain, element]: Implication["if"]): boolean => {
    const c = names.find(String(chain));
    return elements[c].find(picks[c]) >= elements[c].find(String(element));
  };
  const at = rules.findIndex((rule) => reaches(rule.if) && !reaches(rule.then));
  if (at < 0) return undefined;
  const conclusion = rules[at].then;
  const spell = ([chain, element]: Implication["if"]): string =>
    `${quote(String(chain))} at or past ${quote(String(element))}`;
  const actual = picks[names.find(String(conclusion[0]))];
  return `implications[${at}] is broken: ${spell(rules[at].if)} needs ${spell(conclusion)}, but it is at ${quote(actual)}`;
}

/** The cost of each element, by its id. A chain without costs adds nothing. */
function chainCosts({ chains }: ChainProblem): number[] {
  const given = chains.map(({ costs, elements }, at) => readValues(costs, elements.length, `chains[${at}].costs`));
  if (given.some(Boolean)) return given.flatMap((costs, at) => costs ?? chains[at].elements.map(() => 0));
  throw new InputError('no chain has "costs", which are a number for each of its elements', { path: "chains" });
}

function trialOf(
  { chains, implications = [] }: ChainProblem,
  table: ChainTable,
  lattice: Lattice,
  costs: () => Costs,
): Trial<string[]> {
  const { naming, elements } = lattice;
  const positionOf = (name: string, chain: number): number => table.elements[chain].find(name);
  return {
    read: readSolution,
    fault: (picks) => strayElement(table, picks) ?? brokenImplication(table, implications, picks),
    holds(picks, text): boolean {
      const label = naming.label(naming.find(text));
      return picks.some((name, chain) => `${chains[chain].name},${name}` === label);
    },
    value(picks): number {
      const { of, places } = costs();
      const total = picks.reduce((sum, name, chain) => sum + of(table.start[chain] + positionOf(name, chain)), 0);
      return fromUnits(total, places);
    },
    elements: (picks) =>
      picks.map((name, chain) => ({
        key: `${chain},${name}`,
        chain,
        value: elements.numbers && chains[chain].values?.[positionOf(name, chain)],
      })),
  };
}

/** @internal Chains and implications as a problem. */
export const chainProblem: Problem<ChainProblem, ChainSolution, ChainFacts, { by?: string }> = {
  description: chainDescription,
  open(problem, options): Space<ChainSolution, ChainFacts> {
    const { measure, by, onProgress, signal } = options;
    const whole = chainLattice(problem, { measure, onProgress, signal });
    const lattice = restrict(whole, options);
    const table = once(() => readChainTable(problem.chains));
    const amounts = once(() => chainCosts(problem));
    const costs = once(() => costsOf(whole, (id) => amounts()[id], LARGEST_COSTS));
    const cheapest = (own: ActionOptions): Results<ChainSolution>["best"] =>
      cheapestSolution(lattice, (id) => amounts()[id], own);
    const trial = (): Trial<string[]> => trialOf(problem, table(), lattice, costs);
    const exact = {
      ...latticeActions(() => lattice, endOf(chainDescription, by)),
      ...(by === "cost" && { best: cheapest }),
    };
    const lexicon = chainLexicon(table);
    const costed = (): Costed<ChainSolution> => ({ ...closedSets(pricedLattice(whole, costs(), options)), by: "cost" });
    const choices = withChoices(exact, { costed: () => flatCosted(lattice), trial, lexicon }, options);
    const actions = withTolerance(choices, { costed, trial, lexicon }, options);
    return { facts: { chains: chainNames(problem) }, actions, trial, lattice: () => lattice };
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
  options: CheckOptions & ToleranceOptions = {},
): CheckResult {
  return perform(chainProblem, "check", problem, options, solutions);
}
