import { checkpoint, joinNotes, type RunOptions } from "@div/core";
import type { ListOptions } from "@div/lattice";
import { type PriceSpace, priceNotes, pricesAt, slackOf, varyingItems } from "./space.js";
import type { Prices } from "./types.js";

/**
 * The positions in `varying` that must rise by one step if `first` does. Nothing comes back if that would move an
 * earlier position or pass a highest price. `seen` is all zeros before and after.
 */
function pulledAlong(
  space: PriceSpace,
  varying: Int32Array,
  rise: Float64Array,
  first: number,
  seen: Uint8Array,
): number[] | undefined {
  const pulled = [first];
  let possible = true;
  seen[first] = 1;
  for (let at = 0; possible && at < pulled.length; at++) {
    const i = varying[pulled[at]];
    possible = rise[i] < space.width[i];
    for (let b = 0; possible && b < varying.length; b++) {
      if (seen[b] || rise[i] - rise[varying[b]] < slackOf(space, i, varying[b])) continue;
      possible = b > first;
      seen[b] = 1;
      pulled.push(b);
    }
  }
  for (const b of pulled) seen[b] = 0;
  return possible ? pulled : undefined;
}

/**
 * Every vector of rises once, in lexicographic order, in one reused buffer. Each is the least one with its prefix up
 * to the item raised last. The delay is polynomial in the number of items and does not depend on the widths.
 */
export function* listRises(space: PriceSpace): Generator<Float64Array, void> {
  const varying = varyingItems(space);
  const rise = new Float64Array(space.width.length);
  const seen = new Uint8Array(varying.length);
  // For each position that has been raised since its prefix last changed, the vector as it was before.
  const saved: { position: number; rise: Float64Array }[] = [];
  yield rise;
  for (let position = varying.length - 1; position >= 0; ) {
    const pulled = pulledAlong(space, varying, rise, position, seen);
    const latest = saved.at(-1);
    if (pulled) {
      if (latest?.position !== position) saved.push({ position, rise: rise.slice() });
      for (const b of pulled) rise[varying[b]]++;
      yield rise;
      position = varying.length - 1;
    } else {
      if (latest?.position === position) {
        rise.set(latest.rise);
        saved.pop();
      }
      position--;
    }
  }
}

function* firstPrices(space: PriceSpace, limit: number, run: RunOptions): Generator<Prices, void> {
  if (limit === 0) return;
  let count = 0;
  for (const rise of listRises(space)) {
    if (count % 1024 === 0) checkpoint(run, "listing", count);
    yield pricesAt(space, (j) => rise[j]);
    if (++count === limit) return;
  }
}

/** The vectors in lexicographic order, lazily. */
export function listOf(space: PriceSpace, options: ListOptions): IterableIterator<Prices> & { notes: string[] } {
  // The list is read later, when the caller may have changed a packed market's array.
  const own = { ...space, gains: { ...space.gains, cells: space.gains.cells.slice() } };
  const vectors = firstPrices(own, options.limit ?? Number.POSITIVE_INFINITY, options);
  return Object.assign(vectors, { notes: joinNotes(priceNotes(space)) });
}
