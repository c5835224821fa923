import { compareLeastFirst } from "@div/problem";
import type { Ideals, Move } from "./ideals.js";

/** Moves in a row, for each member, that may gain nothing. Only the closest two move, so a few tries are enough. */
const PATIENCE = 8;

function distance({ lattice, members }: Ideals, weight: Float64Array, i: number, j: number): number {
  const { enter, leave } = lattice.elements;
  const a = members[i];
  const b = members[j];
  let total = 0;
  for (let e = 0; e < enter.length; e++) {
    if (a[enter[e]] - a[leave[e]] !== b[enter[e]] - b[leave[e]]) total += weight[e];
  }
  return total;
}

/** Raises the smallest pairwise distance, as far as the budget goes. Its exact maximum is NP-hard. */
export function separate(ideals: Ideals, moves: readonly Move[], weight: Float64Array): void {
  const k = ideals.members.length;
  ideals.budget -= k * k * ideals.pass;
  if (k < 3 || ideals.budget < 0) return;
  const everyone = [...ideals.members.keys()];
  const row = (i: number): number[] => everyone.map((j) => (i === j ? Infinity : distance(ideals, weight, i, j)));
  const matrix = everyone.map(row);

  for (let failures = 0; failures < PATIENCE * k && ideals.budget > 0; failures++) {
    const nearest = matrix.map((distances) => Math.min(...distances));
    const least = Math.min(...nearest);
    const crowded = everyone.filter((i) => nearest[i] === least);
    const distinct = ideals.distinct;
    const change = moves[ideals.below(moves.length)](crowded[ideals.below(crowded.length)]);
    ideals.budget -= k * k;
    if (!change) continue;

    ideals.budget -= change.members.length * k * ideals.pass;
    const rows = change.members.map(row);
    const before = change.members.flatMap((i) => matrix[i]);
    const gain = compareLeastFirst(rows.flat(), before);
    if (gain < 0 || ideals.distinct < distinct) {
      change.undo();
      continue;
    }
    for (const [at, i] of change.members.entries()) for (const j of everyone) matrix[i][j] = matrix[j][i] = rows[at][j];
    if (gain > 0) failures = -1;
  }
}
