import { expectList, expectName, expectObject, InputError, once } from "@div/core";
import type { ChainTable } from "@div/lattice";
import type { Lexicon, Recalled, Spelled } from "@div/problem";

/** The names of a saved solution's elements. */
export function readSolution(value: unknown, path: string): string[] {
  const elements = expectList(expectObject(value, path).elements, `${path}.elements`);
  return Array.from(elements, (name, c) => expectName(name, `${path}.elements[${c}]`));
}

function spelled(chain: string, element: string): Spelled {
  return { label: `${chain},${element}`, names: [chain, element] };
}

/** An element's id counts through the chains. A saved result names its chains, and a bare solution must have the instance's. */
export function chainLexicon(table: () => ChainTable): Lexicon {
  const byId = once(() =>
    table().elements.flatMap(({ names }, chain) => names.map((name) => spelled(table().names.names[chain], name))),
  );
  return {
    spell: (id) => byId()[id],
    recall(solution, path, result): Recalled {
      const { names, elements, start } = table();
      const picks = readSolution(solution, path);
      const chains = Array.isArray(result?.chains) ? result.chains.map(String) : names.names;
      if (picks.length !== chains.length) {
        throw new InputError(`expected ${chains.length} elements, one of each chain, got ${picks.length}`, { path });
      }
      const found = picks.map((pick, at) => elements[names.find(chains[at])]?.find(pick) ?? -1);
      const lost = picks.flatMap((pick, at) => (found[at] < 0 ? spelled(chains[at], pick) : []));
      const saved = new Set(chains);
      return {
        ids: found.flatMap((position, at) => (position < 0 ? [] : start[names.find(chains[at])] + position)),
        lost,
        isAlien: chains === names.names ? lost.length === picks.length : chains.every((name) => names.find(name) < 0),
        gone: lost.map(({ label, names: [chain] = [""] }) => (names.find(chain) < 0 ? chain : label)),
        came: names.names.filter((name) => !saved.has(name)),
      };
    },
  };
}
