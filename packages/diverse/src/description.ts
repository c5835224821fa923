import {
  counted,
  type Description,
  ELEMENT_OPTIONS,
  expectList,
  expectObject,
  figure,
  InputError,
  quote,
  type SolutionSheet,
} from "@div/core";
import type { ChainProblem, ChainSolution } from "@div/lattice";

/** @internal The names of the chains, by which a saved result is matched to an instance. */
export interface ChainFacts {
  chains: string[];
}

export function chainNames({ chains }: ChainProblem): string[] {
  return chains.map(({ name }) => String(name));
}

function sheet(_: unknown, problem: ChainProblem): SolutionSheet<ChainSolution> {
  expectList(expectObject(problem, "chains").chains, "chains.chains");
  const { chains } = problem;
  return {
    noun: "solution",
    facts: [],
    elements: "elements",
    titles: ["Chain"],
    describe: (at) => [String(chains[Number(at)].name)],
    cells: ({ elements }, visit) => {
      if (elements.length !== chains.length) {
        throw new InputError(`expected ${chains.length} entries, got ${elements.length}`, { path: "elements" });
      }
      for (let at = 0; at < elements.length; at++) visit(at, elements[at]);
    },
    grade: (solution, at) => {
      const element = solution.elements[Number(at)];
      const { name, elements } = chains[Number(at)];
      const position = elements.findIndex((known) => String(known) === element);
      if (position < 0)
        throw new InputError(`the result names ${quote(element)}, which chain ${quote(name)} does not have`);
      const detail = `${figure(position + 1)} of ${figure(elements.length)}`;
      return { text: element, detail, shade: position / Math.max(1, elements.length - 1) };
    },
    shared: (at, element) => `${chains[Number(at)].name} = ${element}`,
    entries: ({ elements }) => elements.map((element, at) => `${chains[at].name}: ${element}`),
    joint: ": ",
  };
}

export const chainDescription: Description<ChainProblem, ChainSolution, Partial<ChainFacts>> = {
  name: "solutions",
  words: {
    title: "Your own problem, as chains and implications",
    short: "solution",
    element: "a choice as CHAIN,ELEMENT",
    best: { bottom: "that is earliest in every chain", top: "that is latest in every chain", cost: "that costs least" },
    value: "cost",
    ends: ["least solution", "greatest solution"],
    rows: "chains",
    cell: "Element",
    shading: "A cell holds the chosen element and its place in the chain. Darker is further along.",
    distance: "Each chain in which the choice differs adds 2.",
  },
  options: {
    by: {
      type: ["bottom", "top", "cost"],
      actions: ["best"],
      help: "The least, greatest or cheapest solution",
      usual: "bottom",
    },
    ...ELEMENT_OPTIONS,
  },
  fields: ["chains", "implications"],
  numeric: true,
  table: {
    fields: ["elements"],
    columns: ["chain", "element"],
    numbers: [],
    enough: [["element"]],
    namesIn: "chains",
    names: chainNames,
  },
  instanceKey: "chains",
  heading: (_, { chains, implications = [] }) => [
    `${counted(chains.length, "chain")} and ${counted(implications.length, "implication")}.`,
  ],
  sheet,
};
