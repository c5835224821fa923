import type { ChainProblem } from "@div/catalogue";
import { type Fields, firstOf, type Glance, SHOWN } from "./json.js";

export function glance({ chains, implications = [] }: ChainProblem): Glance {
  const rows = chains.slice(0, SHOWN).map(({ name, elements }) => [String(name), firstOf(elements.map(String))]);
  return {
    facts: [
      ["Chains", chains.length],
      ["Implications", implications.length],
    ],
    rows: [["Chain", "Elements"], ...rows],
  };
}

export function plain({ chains, implications }: ChainProblem): Fields {
  return { chains: chains.values(), implications: implications?.values() };
}
