import { checkLimit, checkpoint, type RunOptions } from "@div/core";
import { createNetwork, cutSide, maximizeFlow } from "@div/flow";
import { type Family, nestedOptimum } from "./closed-form.js";
import { moneyOf } from "./money.js";
import { type PriceSpace, slackOf, varyingItems, widest } from "./space.js";

/** The most pairs of prices that one move compares. Each is an arc of a network, so memory sets the limit. */
const MOST_PAIRS = 20_000_000;
/** Gains are scaled to whole numbers that add up to about this, which leaves sums room below 2^53. */
const RESOLUTION = 2 ** 50;

/** k nested vectors over the items that vary. Item `i` of vector `a` has risen by `rise[a * items.length + i]`. */
interface Nest {
  readonly space: PriceSpace;
  readonly items: Int32Array;
  readonly k: number;
  readonly rise: Float64Array;
}

/** The sum of the square roots of the differences, in steps. */
function scoreOf({ items: { length }, rise }: Nest): number {
  let score = 0;
  for (let high = length; high < rise.length; high++) {
    for (let low = high - length; low >= 0; low -= length) score += Math.sqrt(rise[high] - rise[low]);
  }
  return score;
}

/** The nest after the best move of some of its prices by `by`, which is a minimum cut since the roots are concave. */
function moved(nest: Nest, by: number, run: RunOptions): Nest {
  const { space, items, k, rise } = nest;
  const count = items.length;
  const scale = RESOLUTION / (8 * k * rise.length * Math.sqrt(Math.abs(by)));
  const gain = new Float64Array(rise.length);
  const arcs: [tail: number, head: number, capacity: number][] = [];
  for (let high = 0; high < rise.length; high++) {
    const i = high % count;
    const first = high - (high % count);
    if (rise[high] + by < 0 || rise[high] + by > space.width[items[i]]) gain[high] = -Infinity;
    // Where moving one price of a pair alone would break a constraint, it takes the other along.
    for (let j = 0; j < count; j++) {
      if (j === i || rise[high] - rise[first + j] + Math.abs(by) <= slackOf(space, items[i], items[j])) continue;
      arcs.push(by > 0 ? [high, first + j, Infinity] : [first + j, high, Infinity]);
    }
    for (let low = high - count; low >= 0; low -= count) {
      const gap = rise[high] - rise[low];
      const [widens, narrows] = by > 0 ? [high, low] : [low, high];
      const [wider, narrower] = [1, -1].map((sign) => scale * (Math.sqrt(gap + sign * Math.abs(by)) - Math.sqrt(gap)));
      gain[widens] += Math.round(wider);
      gain[narrows] -= Math.round(wider);
      arcs.push([
        narrows,
        widens,
        Number.isNaN(narrower) ? Infinity : Math.max(0, -Math.round(wider) - Math.round(narrower)),
      ]);
    }
  }
  const network = createNetwork(
    rise.length,
    Int32Array.from(arcs, ([tail]) => tail),
    Int32Array.from(arcs, ([, head]) => head),
  );
  for (const [arc, [, , capacity]] of arcs.entries()) network.residual[network.slot[arc]] = capacity;
  network.excess.set(gain.map((amount) => Math.max(amount, -RESOLUTION)));
  maximizeFlow(network, run);
  const side = cutSide(network, "source");
  return { ...nest, rise: rise.map((steps, at) => steps + by * side[at]) };
}

/**
 * The k vectors with the greatest `spread`, in time that grows only with the logarithm of the amounts. The measure is
 * L♮-concave on nested vectors, so a nest is the best once no set of its prices gains by moving one step (Murota 2003).
 */
export function widestSpread(space: PriceSpace, k: number, run: RunOptions): { family: Family; diversity: number } {
  const items = varyingItems(space);
  checkLimit(k * items.length * (k + items.length), MOST_PAIRS, "pairs of prices for the measure spread");
  const even = nestedOptimum(space, k, "sum");
  const rise = Float64Array.from({ length: k * items.length }, (_, at) =>
    even(Math.floor(at / items.length), items[at % items.length]),
  );
  let nest: Nest = { space, items, k, rise };
  for (let by = 2 ** Math.ceil(Math.log2(widest(space) / k + 1)); by >= 1; by /= 2) {
    for (let idle = 0, sign = 1; idle < 2; sign = -sign) {
      checkpoint(run, "diversifying");
      const next = moved(nest, sign * by, run);
      idle = scoreOf(next) > scoreOf(nest) ? 0 : idle + 1;
      if (idle === 0) nest = next;
    }
  }
  const position = new Map(Array.from(items, (j, i) => [j, i]));
  return {
    family: (a, j) => (position.has(j) ? nest.rise[a * items.length + (position.get(j) as number)] : 0),
    diversity: scoreOf(nest) * Math.sqrt(moneyOf(space.terms, 1)),
  };
}
