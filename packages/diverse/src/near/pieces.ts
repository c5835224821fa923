import type { Landscape } from "./landscape.js";

/** A connected part of the nodes on which two sides differ. It can change sides whatever the other pieces do. */
export interface Piece {
  readonly nodes: readonly number[];
  /** What the first side's cost and price gain when it takes this piece as the second has it. */
  readonly cost: number;
  readonly price: number;
}

/** Up to this many pieces, a knapsack is filled again with each piece put in first. */
const MOST_RETRIED = 40;

/** The pieces in which two sides differ. O(nodes) and the arcs at the pieces. */
export function piecesBetween(land: Landscape, a: Uint8Array, b: Uint8Array, prices: Float64Array): Piece[] {
  const { start, head, mate } = land.network;
  const seen = new Uint8Array(land.size);
  const pieces: Piece[] = [];
  for (let root = 0; root < land.size; root++) {
    if (a[root] === b[root] || seen[root] === 1) continue;
    const nodes = [root];
    let cost = 0;
    let price = 0;
    const cross = (slot: number, change: number): void => {
      if (change === 0) return;
      cost += change * land.cost[slot];
      price += change * prices[slot];
    };
    seen[root] = 1;
    for (const v of nodes) {
      cost += (b[v] - a[v]) * land.nodeCost[v];
      for (let s = start[v]; s < start[v + 1]; s++) {
        const w = head[s];
        cross(s, (b[v] & ~b[w]) - (a[v] & ~a[w]));
        if (a[w] === b[w]) cross(mate[s], (b[w] & ~b[v]) - (a[w] & ~a[v]));
        else if (seen[w] === 0) {
          seen[w] = 1;
          nodes.push(w);
        }
      }
    }
    pieces.push({ nodes, cost, price });
  }
  return pieces;
}

/** A side with some pieces on their other side. */
export function flipped(side: Uint8Array, pieces: Iterable<Piece>): Uint8Array {
  const changed = side.slice();
  for (const { nodes } of pieces) for (const v of nodes) changed[v] ^= 1;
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
