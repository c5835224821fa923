// Finds the grid that the centres of blocks lie on.

/** How far a centre may be from its place, in blocks. It allows for coordinates that were rounded. */
const SLACK = 0.02;
/** Coordinates closer than this share of the model's width are the same but for the last digits. */
const NOISE = 1e-7;
/** Where fewer blocks than this share need a finer grid than the rest, they are strays. */
const FEW = 0.1;

/** The grid along one axis. */
export interface Ruler {
  /** The size of a block, which is 1 where all have the same coordinate. */
  readonly size: number;
  readonly count: number;
  /** The place of each block, from 0. */
  readonly places: Int32Array;
  /** The first block that is off the grid, or −1. */
  readonly stray: number;
}

/** A grid of some size, with the step of each coordinate that is on it. */
interface Fit {
  readonly size: number;
  readonly steps: ReadonlyMap<number, number>;
}

/** Steps outwards from `anchor`. Each coordinate on the grid refines the size, so that rounding does not add up. */
function fitOf(sorted: readonly number[], anchor: number, rough: number): Fit {
  const steps = new Map<number, number>();
  let size = rough;
  for (const value of sorted.toSorted((a, b) => Math.abs(a - anchor) - Math.abs(b - anchor))) {
    const step = Math.round((value - anchor) / size);
    if (Math.abs((value - anchor) / size - step) > SLACK) continue;
    steps.set(value, step);
    if (step !== 0) size = (value - anchor) / step;
  }
  return { size, steps };
}

/** The size is the commonest gap between neighbours, or the smallest gap if many blocks need that. */
function bestFit(counts: ReadonlyMap<number, number>, total: number): Fit {
  const sorted = [...counts.keys()].sort((a, b) => a - b);
  const countOf = (value: number): number => counts.get(value) ?? 0;
  const noise = NOISE * (sorted[sorted.length - 1] - sorted[0]);
  const gaps = sorted
    .slice(1)
    .map((value, at) => ({ size: value - sorted[at], weight: Math.min(countOf(value), countOf(sorted[at])) }))
    .filter(({ size }) => size > noise)
    .sort((a, b) => a.size - b.size);
  const kinds: typeof gaps = [];
  for (const gap of gaps) {
    const last = kinds.at(-1);
    if (last && gap.size <= last.size * (1 + SLACK)) last.weight += gap.weight;
    else kinds.push(gap);
  }
  const anchor = sorted.reduce((a, b) => (countOf(b) > countOf(a) ? b : a));
  if (kinds.length === 0) return fitOf(sorted, anchor, 1);
  const usual = fitOf(sorted, anchor, kinds.reduce((a, b) => (b.weight > a.weight ? b : a)).size);
  const strays = sorted.reduce((sum, value) => sum + (usual.steps.has(value) ? 0 : countOf(value)), 0);
  const finest = strays >= FEW * total ? fitOf(sorted, anchor, kinds[0].size) : usual;
  return finest.steps.size === sorted.length ? finest : usual;
}

/** The grid of some coordinates, in any order. O(blocks), and a sort of the different coordinates. */
export function rulerOf(coordinates: Float64Array): Ruler {
  // Each block first gets the number of its coordinate. Neighbours in a file often share that, which saves a look-up.
  const places = new Int32Array(coordinates.length);
  const numbers = new Map<number, number>();
  const tallies: number[] = [];
  for (let block = 0; block < places.length; block++) {
    const value = coordinates[block];
    const known = block > 0 && value === coordinates[block - 1] ? places[block - 1] : numbers.get(value);
    places[block] = known ?? tallies.push(0) - 1;
    if (known === undefined) numbers.set(value, places[block]);
    tallies[places[block]]++;
  }
  const counts = new Map([...numbers].map(([value, number]) => [value, tallies[number]]));
  const { size, steps } = bestFit(counts, coordinates.length);
  const least = [...steps.values()].reduce((a, b) => Math.min(a, b));
  const most = [...steps.values()].reduce((a, b) => Math.max(a, b));
  const placeOf = Int32Array.from(numbers.keys(), (value) => (steps.get(value) ?? least) - least);
  for (let block = 0; block < places.length; block++) places[block] = placeOf[places[block]];
  const stray = steps.size === counts.size ? -1 : coordinates.findIndex((value) => !steps.has(value));
  return { size, count: most - least + 1, places, stray };
}
