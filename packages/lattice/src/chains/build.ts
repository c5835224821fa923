import { asPrinted, DivError, InputError, joinNotes, namePairs, note, quote } from "@div/core";
import { createLattice } from "../model/create.js";
import { latticeFor } from "../model/question.js";
import type { ElementNumbers, Lattice, Naming } from "../model/types.js";
import { chainNumbers } from "./numbers.js";
import { type ChainTable, findChain, findPosition } from "./table.js";
import type { ChainOptions, ChainSolution } from "./types.js";

/** The node of a draft that stands for what every solution meets. */
export const ALWAYS = 0;
/** The node of a draft that stands for what no solution meets. */
export const NEVER = 1;

/** Implications between nodes: a solution that meets `premises[i]` also meets `conclusions[i]`. */
export interface Rules {
  readonly premises: number[];
  readonly conclusions: number[];
}

/** The node for "at or past `position` in `chain`". */
export function nodeAt({ start }: ChainTable, chain: number, position: number): number {
  if (position === 0) return ALWAYS;
  return start[chain] + position === start[chain + 1] ? NEVER : start[chain] - chain + position + 1;
}

function findElement(table: ChainTable, text: string): number {
  const pairs = namePairs(text);
  if (pairs.length === 0) throw new InputError(`expected CHAIN,ELEMENT, got ${quote(text)}`);
  const known = pairs.filter(([name]) => table.names.find(name) >= 0);
  const whole = known.filter(([name, element]) => table.elements[table.names.find(name)].find(element) >= 0);
  const exact = whole.filter((pair) => pair.join() === text);
  if (exact.length > 1) {
    throw new InputError(`${quote(text)} names elements of both chain ${quote(exact[0][0])} and ${quote(exact[1][0])}`);
  }
  const [name, element] = exact[0] ?? whole[0] ?? known[0] ?? pairs[0];
  const chain = findChain(table, name, quote(text));
  return table.start[chain] + findPosition(table, chain, element, quote(text));
}

function chainNaming(table: ChainTable, chainOf: Int32Array): Naming<ChainSolution> {
  const nameOf = (id: number): string => table.elements[chainOf[id]].names[id - table.start[chainOf[id]]];
  return {
    solution: (ids) => ({ elements: Array.from(ids.toSorted(), nameOf) }),
    label: (id) => `${table.names.names[chainOf[id]]},${nameOf(id)}`,
    find: asPrinted((text) => findElement(table, text)),
  };
}

/** Unusable values stop only the measures that compare numbers. Any other measure gets a note. */
function numbersFor(table: ChainTable, { measure }: ChainOptions): { numbers?: ElementNumbers; notes: string[] } {
  const numbers = chainNumbers(table);
  if (!(numbers instanceof DivError)) return { numbers, notes: [] };
  if (measure === "abs" || measure === "spread") {
    if (numbers.code === "limit") throw numbers;
    throw new InputError(`${numbers.reason}, so the measure ${measure} cannot be used`, numbers.place);
  }
  const given = table.values.some((values) => values !== undefined);
  const unusable = note("values-unusable", `The measures abs and spread cannot be used (${numbers.message}).`);
  return { notes: joinNotes(given && unusable) };
}

/** The lattice of the vectors that obey `rules`, restricted as `options` ask. O(elements + rules). */
export function buildChainLattice(table: ChainTable, rules: Rules, options: ChainOptions): Lattice<ChainSolution> {
  const { start } = table;
  const chains = start.length - 1;
  const count = start[chains];
  const id = new Int32Array(count);
  const enter = new Int32Array(count);
  const leave = new Int32Array(count);
  const chainOf = new Int32Array(count);
  for (let c = 0; c < chains; c++) {
    for (let e = start[c]; e < start[c + 1]; e++) {
      id[e] = e;
      enter[e] = nodeAt(table, c, e - start[c]);
      leave[e] = nodeAt(table, c, e - start[c] + 1);
      chainOf[e] = c;
    }
  }
  const { numbers, notes } = numbersFor(table, options);
  const lattice = createLattice({
    size: count - chains + 2,
    bottom: ALWAYS,
    top: NEVER,
    arcs: { tails: Int32Array.from(rules.conclusions), heads: Int32Array.from(rules.premises) },
    elements: { id, enter, leave, weight: new Float64Array(count).fill(1), places: 0, numbers },
    naming: chainNaming(table, chainOf),
    notes,
  });
  return latticeFor(undefined, lattice, options);
}
