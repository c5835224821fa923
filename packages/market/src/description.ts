import type { Description, Figures, Key, SolutionSheet } from "@div/core";
import { counted, decimalPlaces, exactSum, expectList, figure, InputError } from "@div/core";
import type { AnyMarket, MarketFacts, PriceFigures, Prices } from "./types.js";

const RULES = {
  clearing: "every item is sold to a bidder who likes it best at its price",
  core: "nobody overpays, and an unsold item stays at its reserve",
};

/** An amount with as many decimal places as the step has. */
function money(price: number, step: number): string {
  const places = Math.min(100, decimalPlaces(step));
  return figure(places > 0 ? price.toFixed(places) : price);
}

function heading({ rule, items, step, values, totalCost, worth = 0 }: MarketFacts, { bidders }: AnyMarket): string[] {
  const size = `${counted(bidders.length, "bidder")} and ${counted(items.length, "item")}`;
  const total =
    totalCost === undefined
      ? `The assignment's total value is ${money(exactSum(values), step)}.`
      : `The assignment's total cost is ${money(totalCost, step)}. For the prices, an item's value is ${money(worth, step)} less its cost.`;
  return [`${size}, with prices in steps of ${money(step, step)}.`, `Rule ${rule}: ${RULES[rule]}.`, total];
}

/** The revenue from the items sold, and what each bidder of the assignment gains. */
function figures({ items, assignment, values }: MarketFacts): { of(solution: Prices): Figures } {
  const position = new Map(items.map((item, at) => [item, at]));
  const sold = assignment.map(([, item]) => position.get(item) as number);
  const totalValue = exactSum(values);
  return {
    of({ prices }): PriceFigures {
      const gains = sold.map((item, at) => exactSum([values[at], -prices[item]]));
      const leastGain = gains.reduce((least, gain) => Math.min(least, gain), gains[0] ?? 0);
      return {
        totalValue,
        revenue: exactSum(sold.map((item) => prices[item])),
        totalGain: exactSum(gains),
        leastGain,
        gains,
      };
    },
  };
}

function sheet(
  { rule, items, assignment, lowest, highest, step, values }: MarketFacts,
  market?: AnyMarket,
): SolutionSheet<Prices> {
  expectList(items, "items");
  const buyers = new Map(assignment.map(([bidder, item]) => [item, bidder]));
  const valueOfItem = new Map(assignment.map(([, item], at) => [item, values?.[at]]));
  const cell = (price: number, at: number): string => {
    const value = valueOfItem.get(items[at]);
    return money(price, step) + (value === undefined ? "" : ` (${money(exactSum([value, -price]), step)})`);
  };
  const served = new Set(buyers.values());
  const titles = ["Item", "Goes to", "Lowest", "Highest"];
  const describe = (key: Key): string[] => {
    const at = Number(key);
    return [items[at], buyers.get(items[at]) ?? "(unsold)", money(lowest[at], step), money(highest[at], step)];
  };
  return {
    noun: rule === "core" ? "core price vector" : "market-clearing price vector",
    facts: [["Rule", rule]],
    elements: "prices",
    titles,
    describe,
    cells: ({ prices }, visit) => {
      if (prices.length !== items.length) {
        throw new InputError(`expected ${items.length} entries, got ${prices.length}`, { path: "prices" });
      }
      for (let at = 0; at < prices.length; at++) visit(at, cell(prices[at], at));
    },
    shared: (key, price) => {
      const item = items[Number(key)];
      return `${item} ${buyers.has(item) ? `to ${buyers.get(item)}` : "unsold"} at ${price}`;
    },
    entries: ({ prices }) => prices.map((price, at) => `${items[at]}: ${price}`),
    remarks: () => [["Bidders with no item", (market?.bidders ?? []).map(String).filter((one) => !served.has(one))]],
    joint: ": ",
    annex: (vectors) =>
      vectors.length > 0 ? undefined : { title: "Ranges", rows: [titles, ...items.map((_, at) => describe(at))] },
  };
}

export const priceDescription: Description<AnyMarket, Prices, MarketFacts> = {
  name: "prices",
  words: {
    title: "Prices that clear a market of bidders and items",
    short: "price vector",
    best: { low: "with the lowest prices", high: "with the highest prices" },
    figures: { totalValue: "Total value", revenue: "Revenue", totalGain: "Bidders' gain", leastGain: "Least gain" },
    warnings: ["overpaying"],
    ends: ["lowest vector", "highest vector"],
    rows: "items",
    cell: "Price",
    legend: "In brackets: the buyer's gain, which is its value of the item less the price.",
    distance: "Each item whose price differs adds 2.",
  },
  options: {
    by: { type: ["low", "high"], actions: ["best"], help: "The lowest or highest prices", usual: "low" },
    rule: {
      type: ["clearing", "core"],
      label: "Rule",
      saved: true,
      help: "Under clearing, every bidder must take an item, even at a loss. Under core, bidders may walk away",
      usual: "clearing for a square market, else core",
    },
    maxPrice: {
      type: "amount",
      value: "PRICE",
      label: "Highest price",
      help: "The highest price allowed under the clearing rule",
      usual: "the highest valuation",
    },
    costs: {
      type: "switch",
      label: "Low numbers are good",
      changesReading: true,
      help: "Low numbers are good: place as many bidders as possible, at the least total cost",
    },
    step: {
      type: "positive",
      value: "STEP",
      label: "Round to",
      help: "Round the amounts to this step",
      usual: "the finest decimal place in the input",
    },
  },
  fields: ["bidders", "items", "valuations", "reserves"],
  numeric: true,
  table: {
    fields: ["prices"],
    columns: ["item", "price"],
    numbers: ["price"],
    enough: [["price"]],
    namesIn: "items",
    names: ({ items }: AnyMarket) => items.map(String),
  },
  heading,
  sheet,
  figures,
};
