import { quote } from "@div/core";
import { findShortage } from "./hall.js";
import { moneyOf, stepsOf } from "./money.js";
import { type Terms, valueAt } from "./terms.js";

/** What the bidders want at some prices. */
interface Demand {
  /** Each bidder's items of the best payoff. Under `core`, none where that payoff is negative. */
  readonly favourites: Int32Array[];
  /** The bidders who must get an item: all under `clearing`, and under `core` those who would gain. */
  readonly eager: number[];
}

const NAMES_SHOWN = 8;

function named(noun: string, names: readonly string[], chosen: readonly number[]): string {
  const shown = chosen.slice(0, NAMES_SHOWN).map((i) => quote(names[i]));
  if (chosen.length === 1) return `${noun} ${shown[0]}`;
  const more = chosen.length > NAMES_SHOWN ? ` and ${chosen.length - NAMES_SHOWN} more` : "";
  return `the ${chosen.length} ${noun}s ${shown.join(", ")}${more}`;
}

function offScale(terms: Terms, prices: readonly number[]): string | undefined {
  const { rule, items, reserves, maxPrice } = terms;
  for (const [j, price] of prices.entries()) {
    const fault = (why: string): string => `item ${quote(items[j])} costs ${price}, ${why}`;
    const reserve = moneyOf(terms, reserves[j]);
    if (price < reserve) return fault(reserve > 0 ? `below its reserve of ${reserve}` : "below 0");
    if (rule === "clearing" && price > (maxPrice ?? price)) return fault(`above the highest price of ${maxPrice}`);
    if (moneyOf(terms, stepsOf(terms, price)) !== price)
      return fault(`which is no multiple of the step ${moneyOf(terms, 1)}`);
  }
  return undefined;
}

function demandAt(terms: Terms, price: Float64Array): Demand {
  const { rule, bidders } = terms;
  const scratch = new Int32Array(price.length);
  const eager: number[] = [];
  const favourites = bidders.map((_, b) => {
    let best = rule === "core" ? 0 : Number.NEGATIVE_INFINITY;
    let count = 0;
    for (let j = 0; j < price.length; j++) {
      const payoff = valueAt(terms, b, j) - price[j];
      if (payoff > best) {
        best = payoff;
        count = 0;
      }
      if (payoff === best) scratch[count++] = j;
    }
    if (rule === "clearing" || best > 0) eager.push(b);
    return scratch.slice(0, count);
  });
  return { favourites, eager };
}

function overDemanded({ bidders, items }: Terms, { favourites, eager }: Demand): string | undefined {
  const shortage = findShortage(eager, favourites, items.length);
  if (!shortage) return undefined;
  const wanted = `${named("item", items, shortage.targets)} ${shortage.targets.length === 1 ? "is" : "are"}`;
  return `${wanted} over-demanded: ${named("bidder", bidders, shortage.seekers)} want nothing else`;
}

function unsold(terms: Terms, price: Float64Array, { favourites }: Demand): string | undefined {
  const { bidders, items, reserves } = terms;
  const takers = items.map((): number[] => []);
  for (const [b, list] of favourites.entries()) for (const j of list) takers[j].push(b);
  const raised = [...items.keys()].filter((j) => price[j] > reserves[j]);
  const shortage = findShortage(raised, takers, bidders.length);
  if (!shortage) return undefined;
  const dear = named("item", items, shortage.seekers);
  if (shortage.targets.length === 0) {
    const reserve = moneyOf(terms, reserves[shortage.seekers[0]]);
    return `${dear} stays unsold above its reserve of ${reserve}: no bidder wants it at this price`;
  }
  return `one of ${dear} stays unsold above its reserve: only ${named("bidder", bidders, shortage.targets)} would take any`;
}

/**
 * Why prices do not clear the market, from the definition alone, or nothing if they do. One matching must serve every
 * eager bidder and another sell every item above its reserve; by Mendelsohn and Dulmage, one then does both.
 */
export function faultOf(terms: Terms, prices: readonly number[]): string | undefined {
  const { length } = terms.items;
  if (prices.length !== length) return `expected ${length} prices, one for each item, got ${prices.length}`;
  const stray = offScale(terms, prices);
  if (stray) return stray;
  const price = Float64Array.from(prices, (amount) => stepsOf(terms, amount));
  const demand = demandAt(terms, price);
  return overDemanded(terms, demand) ?? (terms.rule === "core" ? unsold(terms, price, demand) : undefined);
}
