import { labelPieces } from "@div/core";
import type { Ideals, Move } from "./ideals.js";

/**
 * The move that swaps random pieces of the difference between a member and a random other one. Both stay ideals and no
 * multiplicity changes, so no measure does.
 */
export function swapper(ideals: Ideals): Move {
  const { members, prints, successors, nodePrint } = ideals;
  const piece = new Int32Array(ideals.lattice.size);
  return (member) => {
    const other = ideals.below(members.length);
    if (prints[other] === prints[member]) return undefined;
    const a = members[member];
    const b = members[other];
    ideals.budget -= ideals.pass;
    // What the member's fingerprint gains by each piece. One that gains nothing is no part of a solution.
    const gain = new Float64Array(labelPieces(successors, a, b, piece));
    for (let v = 0; v < a.length; v++) if (a[v] !== b[v]) gain[piece[v]] += (b[v] - a[v]) * nodePrint[v];
    const real: number[] = [];
    for (let at = 0; at < gain.length; at++) if (gain[at] !== 0) real.push(at);
    if (real.length < 2) return undefined;

    // Swapping none of the pieces, or all of them, would make nothing new.
    const chosen = new Uint8Array(gain.length);
    for (const at of real) chosen[at] = ideals.below(2);
    const taken = ideals.below(real.length);
    chosen[real[taken]] = 1;
    chosen[real[(taken + 1 + ideals.below(real.length - 1)) % real.length]] = 0;
    const change = real.reduce((sum, at) => sum + chosen[at] * gain[at], 0);
    const swap = (sign: number): void => {
      for (let v = 0; v < a.length; v++) {
        if (a[v] === b[v] || chosen[piece[v]] === 0) continue;
        a[v] ^= 1;
        b[v] ^= 1;
      }
      ideals.setPrint(member, prints[member] + sign * change);
      ideals.setPrint(other, prints[other] - sign * change);
    };
    swap(1);
    return { members: [member, other], undo: () => swap(-1) };
  };
}
