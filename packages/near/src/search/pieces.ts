import type { Piece } from "../ground.js";

/** Up to this many pieces, a knapsack is filled again with each piece put in first, which takes quadratic time. */
const MOST_RETRIED = 40;

/** A side with some pieces on their other side. */
export function flipped(side: Uint8Array, pieces: Iterable<Piece>): Uint8Array {
  const changed = side.slice();
  for (const { parts } of pieces) for (const part of parts) changed[part] ^= 1;
  return changed;
}

/**
 * Pieces that add at most `room` to the cost and as little as can be found to the price, or nothing if even the cheapest
 * choice is too dear. It is a knapsack, filled by the gain for each unit of cost.
 */
export function bestPieces(pieces: readonly Piece[], room: number): Set<Piece> | undefined {
  const chosen = new Set(pieces.filter(({ cost, price }) => cost < 0 || (cost === 0 && price < 0)));
  const spare = [...chosen].reduce((left, { cost }) => left - cost, room);
  if (spare < 0) return undefined;
  const items = pieces
    .filter(({ cost, price }) => cost * price < 0)
    .map((piece) => ({ piece, size: Math.abs(piece.cost), gain: Math.abs(piece.price) }))
    .filter(({ size }) => size <= spare)
    .sort((x, y) => y.gain / y.size - x.gain / x.size);
  const fill = (first: number): { taken: Piece[]; gain: number } => {
    const taken: Piece[] = [];
    let left = spare;
    let gain = 0;
    for (const item of new Set([...items.slice(first, first + 1), ...items])) {
      if (item.size > left) continue;
      taken.push(item.piece);
      left -= item.size;
      gain += item.gain;
    }
    return { taken, gain };
  };
  const tries = Array.from({ length: items.length <= MOST_RETRIED ? items.length + 1 : 1 }, (_, first) => fill(first));
  for (const piece of tries.reduce((x, y) => (y.gain > x.gain ? y : x)).taken) {
    if (!chosen.delete(piece)) chosen.add(piece);
  }
  return chosen;
}
