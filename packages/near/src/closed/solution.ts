import { labelPieces } from "@div/core";
import { type Piece, printOf, type Solution } from "../ground.js";
import { flood, type Landscape } from "./landscape.js";

/** The side of a minimal cut within the cut that leaves `side`. */
function minimalSide({ size, network, cost }: Landscape, side: Uint8Array): Uint8Array {
  const near = flood(network, 0, "forward", (slot, node) => side[node] === 1 && cost[slot] > 0);
  const far = flood(network, size - 1, "backward", (slot, node) => near[node] === 0 && cost[slot] > 0);
  return flood(network, 0, "forward", (slot, node) => far[node] === 0 && cost[slot] > 0);
}

/** The solution of a side. A cut first drops all that it does not need. O(nodes + arcs). */
export function solutionAt(land: Landscape, given: Uint8Array): Solution {
  const { start, head } = land.network;
  const side = land.kind === "cuts" ? minimalSide(land, given) : given.slice();
  const slots: number[] = [];
  let cost = 0;
  let weight = 0;
  for (let v = 0; v < land.size; v++) {
    if (side[v] === 0) continue;
    cost += land.nodeCost[v];
    for (let s = start[v], end = start[v + 1]; s < end; s++) {
      if (side[head[s]] === 1) continue;
      cost += land.cost[s];
      if (land.isElement[s] === 0) continue;
      slots.push(s);
      weight += land.weight[s];
    }
  }
  const elements = Int32Array.from(slots);
  return { side, elements, cost, weight, print: printOf(elements) };
}

/** The weight of the elements that two solutions share. */
export function sharedWeight(
  { weight, twoWay, network }: Landscape,
  { elements: slots }: Solution,
  { side }: Solution,
): number {
  const { head, mate } = network;
  let shared = 0;
  for (let at = 0; at < slots.length; at++) {
    const slot = slots[at];
    const crossing = side[head[mate[slot]]] - side[head[slot]];
    if (crossing > 0) shared += weight[slot];
    else if (crossing < 0 && twoWay) shared += twoWay[slot];
  }
  return shared;
}

/** The connected parts of the nodes on which two sides differ. O(nodes) and the arcs at the pieces. */
export function piecesBetween(land: Landscape, a: Uint8Array, b: Uint8Array, prices: Float64Array): Piece[] {
  const { start, head, mate } = land.network;
  const labels = new Int32Array(land.size);
  const count = labelPieces({ start, items: head }, a, b, labels);
  const pieces = Array.from({ length: count }, (): Piece => ({ parts: [], cost: 0, price: 0 }));
  const cross = (piece: Piece, slot: number, change: number): void => {
    if (change === 0) return;
    piece.cost += change * land.cost[slot];
    piece.price += change * prices[slot];
  };
  for (let v = 0; v < land.size; v++) {
    if (a[v] === b[v]) continue;
    const piece = pieces[labels[v]];
    piece.parts.push(v);
    piece.cost += (b[v] - a[v]) * land.nodeCost[v];
    for (let s = start[v]; s < start[v + 1]; s++) {
      const w = head[s];
      cross(piece, s, (b[v] & ~b[w]) - (a[v] & ~a[w]));
      if (a[w] === b[w]) cross(piece, mate[s], (b[w] & ~b[v]) - (a[w] & ~a[v]));
    }
  }
  return pieces;
}
