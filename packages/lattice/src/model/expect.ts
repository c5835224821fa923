import { expectObject, InputError } from "@div/core";
import type { Lattice } from "./types.js";

/** @internal Throws an `InputError` unless `value` has the shape of a {@link Lattice}, as an instance given by mistake has not. */
export function expectLattice(value: unknown): void {
  const { size, arcs, elements, naming, notes } = expectObject(value, "lattice") as Partial<Lattice>;
  const columns = [arcs?.tails, arcs?.heads, elements?.id, elements?.enter, elements?.leave];
  if (!(Number.isInteger(size) && columns.every(ArrayBuffer.isView) && naming && Array.isArray(notes))) {
    throw new InputError("expected a lattice, as createLattice or chainLattice returns it", { path: "lattice" });
  }
}
