import { decimalPlaces, expectArray, expectList, InputError, type Place, quote } from "@div/core";
import type { PackedMarket } from "./types.js";

/** What one pass over some amounts of money learns. */
export interface Survey {
  /** The least and the greatest of the amounts and 0. */
  readonly least: number;
  readonly greatest: number;
  /** The most decimal places that an amount has, and the position of the first with so many. */
  readonly places: number;
  readonly finest: number;
  /** The position of the first NaN, or −1. */
  readonly refusal: number;
}

/** Who bids for what. */
export interface Sides {
  readonly bidders: readonly string[];
  readonly items: readonly string[];
}

/** The place of a valuation, by position and by name. */
export function cellPlace({ bidders, items }: Sides, at: number): Place {
  const b = Math.floor(at / items.length);
  const j = at % items.length;
  return { path: `valuations[${b}][${j}] (bidder ${quote(bidders[b])}, item ${quote(items[j])})` };
}

function packRows(sides: Sides, rows: readonly unknown[]): Float64Array {
  const { bidders, items } = sides;
  if (rows.length !== bidders.length) {
    throw new InputError(`expected ${bidders.length} rows, one for each bidder, got ${rows.length}`, {
      path: "valuations",
    });
  }
  const cells = new Float64Array(bidders.length * items.length);
  for (let b = 0, at = 0; b < rows.length; b++) {
    const path = `valuations[${b}]`;
    const row = expectList(rows[b], path);
    if (row.length !== items.length) {
      const wanted = `${items.length} valuations in the row of bidder ${quote(bidders[b])}, one for each item`;
      throw new InputError(`expected ${wanted}, got ${row.length}`, { path });
    }
    for (let j = 0; j < row.length; j++, at++) {
      const value = row[j];
      if (typeof value === "number" && !Number.isNaN(value)) cells[at] = value;
      else if (value === null) cells[at] = Number.NaN;
      else throw new InputError(`expected a number or null, got ${quote(value)}`, cellPlace(sides, at));
    }
  }
  return cells;
}

/** Either form of the valuations as one array, with NaN for a refusal. A packed array is not copied. */
export function packValuations(sides: Sides, valuations: unknown): Float64Array {
  if (!(valuations instanceof Float64Array)) return packRows(sides, expectList(valuations, "valuations"));
  const { bidders, items } = sides;
  if (valuations.length === bidders.length * items.length) return valuations;
  const wanted = `${bidders.length} × ${items.length} numbers, a row for each bidder`;
  throw new InputError(`expected ${wanted}, got ${valuations.length}`, { path: "valuations" });
}

/** Looks at each amount once. An infinite amount shows in `least` or `greatest`. */
export function survey(amounts: Float64Array): Survey {
  let least = 0;
  let greatest = 0;
  let places = 0;
  let finest = 0;
  let refusal = -1;
  for (let at = 0; at < amounts.length; at++) {
    const amount = amounts[at];
    if (amount > greatest) greatest = amount;
    else if (amount < least) least = amount;
    if (Math.floor(amount) === amount) continue;
    if (Number.isNaN(amount)) {
      if (refusal < 0) refusal = at;
    } else if (decimalPlaces(amount) > places) {
      places = decimalPlaces(amount);
      finest = at;
    }
  }
  return { least, greatest, places, finest, refusal };
}

/** Validates the offers of a sparse market, and gives the position of each by its cell. */
export function offersOf(
  { bidders, items }: Sides,
  { cells, values }: NonNullable<PackedMarket["offers"]>,
): Map<number, number> {
  expectArray(values, "Float64Array", cells?.length, "offers.values");
  const positions = new Map(Array.from(cells, (cell, at) => [cell, at]));
  const pairs = bidders.length * items.length;
  if (positions.size === cells.length && cells.length < pairs && cells.every((cell) => cell >= 0 && cell < pairs))
    return positions;
  throw new InputError("expected distinct positions of some of the valuations", { path: "offers.cells" });
}

/** The first cell that has no offer. */
export function firstRefusal(offers: ReadonlyMap<number, number> | undefined): number {
  let cell = 0;
  while (offers?.has(cell)) cell++;
  return cell;
}
