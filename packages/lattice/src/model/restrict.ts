import { expectNames, expectObject, InfeasibleError, InputError, quote } from "@div/core";
import { contract, createLattice, joinArcs } from "./create.js";
import { expectLattice } from "./expect.js";
import type { Lattice, LatticeDraft, Naming, SteeringOptions } from "./types.js";

interface Demand {
  readonly kind: "require" | "forbid";
  readonly text: string;
  readonly element: number;
}

/** @internal The id that `text` spells. An error in it is placed at the option that it came from. */
export function findElement(naming: Naming<unknown>, text: string, option: string): number {
  try {
    return naming.find(text);
  } catch (error) {
    throw error instanceof InputError && !error.place.path ? new InputError(error.phrase, { path: option }) : error;
  }
}

function demandsOf({ elements, naming }: Lattice, options: SteeringOptions): Demand[] {
  const elementOf = (text: string, kind: string): number => elements.id.indexOf(findElement(naming, text, kind));
  const named = (["require", "forbid"] as const).flatMap((kind) =>
    expectNames(options[kind], kind).map((text) => ({ kind, text, element: elementOf(text, kind) })),
  );
  const absent = named.find(({ kind, element }) => kind === "require" && element < 0);
  if (absent) throw new InfeasibleError(`cannot require ${quote(absent.text)}: it is in no solution`);
  return named.filter(({ element }) => element >= 0);
}

/** A required element enters at the bottom and leaves at the top. A forbidden one leaves as soon as it enters. */
function draftWith<S>(lattice: Lattice<S>, demands: readonly Demand[]): LatticeDraft<S> {
  const { enter, leave } = lattice.elements;
  const top = lattice.size - 1;
  const tails = demands.flatMap(({ kind, element }) => (kind === "require" ? [enter[element], top] : [leave[element]]));
  const heads = demands.flatMap(({ kind, element }) => (kind === "require" ? [0, leave[element]] : [enter[element]]));
  const arcs = joinArcs(lattice.arcs, { tails: Int32Array.from(tails), heads: Int32Array.from(heads) });
  return { ...lattice, bottom: 0, top, arcs };
}

/** Names demands that cannot be met together, none of which could be left out. */
function conflict(lattice: Lattice, demands: readonly Demand[]): InfeasibleError {
  const needed = demands.reduce((kept, demand) => {
    const without = kept.filter((other) => other !== demand);
    return contract(draftWith(lattice, without)) ? kept : without;
  }, demands);
  if (needed.length === 1)
    return new InfeasibleError(`cannot forbid ${quote(needed[0].text)}: it is in every solution`);
  const wishes = needed.map(({ kind, text }) => `${kind} ${quote(text)}`);
  return new InfeasibleError(`no solution meets these together: ${wishes.join(", ")}`);
}

/**
 * The sublattice of the solutions that hold every required element and no forbidden one. O(nodes + arcs + elements).
 *
 * @throws InfeasibleError naming a minimal set of demands that conflict.
 */
export function restrict<S>(lattice: Lattice<S>, options: SteeringOptions): Lattice<S> {
  expectLattice(lattice);
  if (options === null) expectObject(options, "options");
  const demands = demandsOf(lattice, options ?? {});
  if (demands.length === 0) return lattice;
  try {
    return createLattice(draftWith(lattice, demands));
  } catch (error) {
    throw error instanceof InfeasibleError ? conflict(lattice, demands) : error;
  }
}
