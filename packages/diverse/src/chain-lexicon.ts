import { expectList, expectName, expectObject, InputError, Labels, once } from "@div/core";
import type { ChainProblem } from "@div/lattice";
import type { Lexicon, Recalled, Spelled } from "@div/problem";

/** The names of a saved solution's elements. */
export function readSolution(value: unknown, path: string): string[] {
  const elements = expectList(expectObject(value, path).elements, `${path}.elements`);
  return Array.from(elements, (name, c) => expectName(name, `${path}.elements[${c}]`));
}

function spelled(chain: string, element: string): Spelled {
  return { label: `${chain},${element}`, names: [chain, element] };
}

function indexOf({ chains }: ChainProblem): { names: Labels; byId: Spelled[]; ids: Map<string, number>[] } {
  const byId: Spelled[] = [];
  const ids = chains.map(
    ({ name, elements }) =>
      new Map(elements.map((element) => [String(element), byId.push(spelled(String(name), String(element))) - 1])),
  );
  return { names: new Labels(chains.map(({ name }) => String(name))), byId, ids };
}

/** An element's id counts through the chains. A saved result names its chains, and a bare solution must have the instance's. */
export function chainLexicon(problem: ChainProblem): Lexicon {
  const index = once(() => indexOf(problem));
  return {
    spell: (id) => index().byId[id],
    recall(solution, path, result): Recalled {
      const { names, ids } = index();
      const picks = readSolution(solution, path);
      const chains = Array.isArray(result?.chains) ? result.chains.map(String) : names.names;
      if (picks.length !== chains.length) {
        throw new InputError(`expected ${chains.length} elements, one of each chain, got ${picks.length}`, { path });
      }
      const found = picks.map((pick, at) => ids[names.find(chains[at])]?.get(pick));
      const lost = picks.flatMap((pick, at) => (found[at] === undefined ? spelled(chains[at], pick) : []));
      const saved = new Set(chains);
      return {
        ids: found.filter((id) => id !== undefined),
        lost,
        isAlien: chains === names.names ? lost.length === picks.length : chains.every((name) => names.find(name) < 0),
        gone: lost.map(({ label, names: [chain] = [""] }) => (names.find(chain) < 0 ? chain : label)),
        came: names.names.filter((name) => !saved.has(name)),
      };
    },
  };
}
