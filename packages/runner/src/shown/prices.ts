import type { AnyMarket } from "@div/catalogue";
import { each, type Fields, firstOf, firstRows, type Glance } from "./json.js";

/** A function that gives a bidder's value for each item, or null for one that is refused. */
function rowsOf(market: AnyMarket): (bidder: number) => readonly (number | null)[] {
  const { items, valuations } = market;
  if (Array.isArray(valuations)) return (bidder) => valuations[bidder];
  const offers = "offers" in market ? market.offers : undefined;
  const sparse = offers && new Map(Array.from(offers.cells, (cell, at) => [cell, offers.values[at]]));
  const valueAt = (cell: number): number => (sparse ? (sparse.get(cell) ?? Number.NaN) : Number(valuations[cell]));
  return (bidder) =>
    items.map((_, item) => valueAt(bidder * items.length + item)).map((value) => (Number.isNaN(value) ? null : value));
}

export function glance(market: AnyMarket): Glance {
  const { bidders, items, reserves } = market;
  const rowOf = rowsOf(market);
  const spell = (values: readonly (number | null)[] = []): string =>
    firstOf(values.flatMap((value, item) => (value === null ? [] : `${items[item]}: ${value}`)));
  return {
    facts: [
      ["Bidders", bidders.length],
      ["Items", items.length],
    ],
    rows: [
      ["Bidder", "Values"],
      ...firstRows(bidders.length).map((bidder) => [String(bidders[bidder]), spell(rowOf(bidder))]),
      ...(reserves ? [["(reserves)", spell(reserves)]] : []),
    ],
  };
}

export function plain(market: AnyMarket): Fields {
  const { bidders, items, reserves, maxPrice } = market;
  return { bidders, items, valuations: each(bidders.length, rowsOf(market)), reserves, maxPrice };
}
