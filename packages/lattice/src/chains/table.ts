import {
  checkLimit,
  didYouMean,
  expectList,
  expectName,
  expectObject,
  InputError,
  Labels,
  LIMITS,
  quote,
} from "@div/core";

/** @internal Validated chains. The element at `position` of chain `c` has the id `start[c] + position`. */
export interface ChainTable {
  readonly names: Labels;
  readonly elements: readonly Labels[];
  readonly values: readonly (readonly number[] | undefined)[];
  readonly start: Int32Array;
}

function addName(labels: Labels, value: unknown, path: string): void {
  const name = expectName(value, path);
  if (labels.find(name) >= 0) throw new InputError(`${quote(name)} is listed twice`, { path });
  labels.intern(name);
}

/** A list of names, of which none comes twice. */
export function readNames(value: unknown, path: string): Labels {
  const labels = new Labels();
  for (const [i, name] of expectList(value, path).entries()) addName(labels, name, `${path}[${i}]`);
  return labels;
}

/** @internal A number for each of a chain's elements, or nothing if none are given. */
export function readValues(value: unknown, count: number, path: string): readonly number[] | undefined {
  if (value === undefined || value === null) return undefined;
  const values = expectList(value, path);
  if (values.length !== count) {
    throw new InputError(`expected ${count} numbers, one for each element, got ${values.length}`, { path });
  }
  const bad = values.findIndex((number) => !Number.isFinite(number));
  if (bad >= 0) throw new InputError(`expected a number, got ${quote(values[bad])}`, { path: `${path}[${bad}]` });
  return values as readonly number[];
}

/** @internal Validates a list of chains and numbers their elements. O(elements). */
export function readChainTable(value: unknown): ChainTable {
  const chains = expectList(value, "chains");
  if (chains.length === 0) throw new InputError("expected at least one chain", { path: "chains" });
  const names = new Labels();
  const elements: Labels[] = [];
  const values: (readonly number[] | undefined)[] = [];
  const start = new Int32Array(chains.length + 1);
  for (let c = 0; c < chains.length; c++) {
    const path = `chains[${c}]`;
    const chain = expectObject(chains[c], path);
    addName(names, chain.name, `${path}.name`);
    const { length } = expectList(chain.elements, `${path}.elements`);
    checkLimit(start[c] + length, LIMITS.nodes, "elements in the chains", { path });
    start[c + 1] = start[c] + length;
    if (length === 0) throw new InputError("a chain needs at least one element", { path: `${path}.elements` });
    elements.push(readNames(chain.elements, `${path}.elements`));
    values.push(readValues(chain.values, length, `${path}.values`));
  }
  return { names, elements, values, start };
}

/** The number of the chain called `value`. Throws an error that suggests the nearest names. */
export function findChain({ names }: ChainTable, value: unknown, path: string): number {
  const name = expectName(value, path);
  const chain = names.find(name);
  if (chain < 0) throw new InputError(`unknown chain ${quote(name)}${didYouMean(name, names.names)}`, { path });
  return chain;
}

/** The position in `chain` of the element called `value`. Throws an error that suggests the nearest names. */
export function findPosition({ names, elements }: ChainTable, chain: number, value: unknown, path: string): number {
  const name = expectName(value, path);
  const position = elements[chain].find(name);
  if (position >= 0) return position;
  const hint = didYouMean(name, elements[chain].names);
  throw new InputError(`chain ${quote(names.names[chain])} has no element ${quote(name)}${hint}`, { path });
}

/** A vector of positions by its elements' names, for a message. */
export function showVector({ elements }: ChainTable, vector: ArrayLike<number>): string {
  const SHOWN = 12;
  const names = elements.slice(0, SHOWN).map((labels, c) => quote(labels.names[vector[c]]));
  return `(${names.join(", ")}${elements.length > SHOWN ? ", …" : ""})`;
}
