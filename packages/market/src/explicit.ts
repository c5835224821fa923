import { checkLimit, didYouMean, InputError, joinNotes, namePairs, quote, type RunOptions } from "@div/core";
import { type Arcs, createLattice, type Elements, type Lattice, type Naming } from "@div/lattice";
import { essentialLinks, type Groups, groupItems, type Links } from "./groups.js";
import { stepsOf } from "./money.js";
import { labelAt, type PriceSpace, priceAt, priceNotes } from "./space.js";
import type { Prices } from "./types.js";

/** The size past which the explicit lattice of prices is refused. */
export const PRICE_LIMITS = Object.freeze({
  /** Items at a price: for each item, the number of prices from its lowest to its highest. */
  elements: 2_000_000,
  /** Precedences between the join-irreducibles of different items. */
  arcs: 20_000_000,
});

/** The size of an explicit lattice, known before it is built. */
interface Plan {
  readonly groups: Groups;
  readonly links: readonly Links[];
  readonly arcs: number;
}

/** The number of items at a price. */
function countElements({ width }: PriceSpace): number {
  return width.reduce((sum, steps) => sum + steps + 1, 0);
}

/** Chooses the arcs of the explicit lattice. */
function planLattice(space: PriceSpace, run: RunOptions): Plan {
  const groups = groupItems(space, run);
  const links = essentialLinks(groups, run);
  const arcs = links.reduce((sum, { slack }, g) => slack.reduce((part, s) => part + groups.width[g] - s, sum), 0);
  return { groups, links, arcs };
}

function offsets(sizes: Float64Array, extra: number): Int32Array {
  const start = new Int32Array(sizes.length + 1);
  for (let i = 0; i < sizes.length; i++) start[i + 1] = start[i] + sizes[i] + extra;
  return start;
}

/** Node `before[g] + t` says that group `g` has risen by at least `t`. Past its slack it takes linked groups along. */
function arcsOf({ groups, links, arcs }: Plan, before: Int32Array): Arcs {
  const tails = new Int32Array(arcs);
  const heads = new Int32Array(arcs);
  let count = 0;
  for (const [g, { to, slack }] of links.entries()) {
    for (let a = 0; a < to.length; a++) {
      for (let t = slack[a] + 1; t <= groups.width[g]; t++) {
        tails[count] = before[to[a]] + t - slack[a];
        heads[count++] = before[g] + t;
      }
    }
  }
  return { tails, heads };
}

function elementsOf(space: PriceSpace, groups: Groups, before: Int32Array, start: Int32Array): Required<Elements> {
  const { terms, base, width } = space;
  const count = start[width.length];
  const top = before[groups.width.length] + 1;
  const id = new Int32Array(count);
  const enter = new Int32Array(count);
  const leave = new Int32Array(count);
  const chain = new Int32Array(count);
  const value = new Float64Array(count);
  for (let j = 0; j < width.length; j++) {
    for (let t = 0, e = start[j]; t <= width[j]; t++, e++) {
      id[e] = e;
      enter[e] = t === 0 ? 0 : before[groups.of[j]] + t;
      leave[e] = t === width[j] ? top : before[groups.of[j]] + t + 1;
      chain[e] = j;
      value[e] = (terms.reserves[j] + base[j] + t) * terms.unit;
    }
  }
  const weight = new Float64Array(count).fill(1);
  return { id, enter, leave, weight, places: 0, numbers: { chain, value, places: terms.places } };
}

function findElement(space: PriceSpace, start: Int32Array, text: string): number {
  const { items, reserves } = space.terms;
  const pairs = namePairs(text).filter(([, price]) => price.trim() !== "" && Number.isFinite(Number(price)));
  if (pairs.length === 0) throw new InputError(`expected ITEM,PRICE, got ${quote(text)}`);
  const [item, price] = pairs.find(([name]) => items.includes(name)) ?? pairs[0];
  const j = items.indexOf(item);
  if (j < 0) throw new InputError(`unknown item ${quote(item)}${didYouMean(item, items)}`);
  const rise = stepsOf(space.terms, Number(price)) - reserves[j] - space.base[j];
  return rise >= 0 && rise <= space.width[j] && priceAt(space, j, rise) === Number(price) ? start[j] + rise : -1;
}

function namingOf(space: PriceSpace, start: Int32Array, itemOf: Int32Array): Naming<Prices> {
  return {
    solution: (ids) => ({
      prices: Array.from(ids.toSorted(), (id) => priceAt(space, itemOf[id], id - start[itemOf[id]])),
    }),
    label: (id) => labelAt(space, itemOf[id], id - start[itemOf[id]]),
    find: (text) => findElement(space, start, text),
  };
}

/** Builds a planned lattice. O(elements + arcs). */
function buildLattice(space: PriceSpace, plan: Plan): Lattice<Prices> {
  const before = offsets(plan.groups.width, 0);
  const start = offsets(space.width, 1);
  const top = before[plan.groups.width.length] + 1;
  const elements = elementsOf(space, plan.groups, before, start);
  return createLattice({
    size: top + 1,
    bottom: 0,
    top,
    arcs: arcsOf(plan, before),
    elements,
    naming: namingOf(space, start, elements.numbers.chain),
    notes: joinNotes(priceNotes(space)),
  });
}

/** The explicit lattice, if it has at most `budget` elements and arcs together. */
export function smallLattice(space: PriceSpace, budget: number, run: RunOptions): Lattice<Prices> | undefined {
  const left = budget - countElements(space);
  if (left < 0) return undefined;
  const plan = planLattice(space, run);
  return plan.arcs > left ? undefined : buildLattice(space, plan);
}

/** The explicit lattice, or a `LimitError` that says what it was needed for. */
export function explicitLattice(space: PriceSpace, purpose: string, run: RunOptions): Lattice<Prices> {
  checkLimit(countElements(space), PRICE_LIMITS.elements, `items at a price for ${purpose}`);
  const plan = planLattice(space, run);
  checkLimit(plan.arcs, PRICE_LIMITS.arcs, `precedences between prices for ${purpose}`);
  return buildLattice(space, plan);
}
