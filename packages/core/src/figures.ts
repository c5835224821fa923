import { decimalPlaces, finestPlaces } from "./decimal.js";

/** A count with more digits than this is rounded down for people. */
const MOST_DIGITS = 24;

/** @internal A number, or the digits of one, with its thousands marked and no digit lost. */
export function figure(value: number | string): string {
  return String(value).replace(/(?<=^-?)\d{4,}/, (digits) => {
    const head = digits.length % 3 || 3;
    return digits.slice(0, head) + digits.slice(head).replace(/.../g, ",$&");
  });
}

/** The significant digits that a rounded amount keeps. Its whole part is never rounded away. */
const SIGNIFICANT = 6;
/** An amount with no more decimals than money has is shown as it is. */
const PLAIN_PLACES = 2;
/** The most decimals that `toFixed` gives. */
const MOST_PLACES = 100;

function significantPlaces(size: number): number {
  return Math.max(0, SIGNIFICANT - 1 - Math.floor(Math.log10(size)));
}

/** The fewest decimal places, from `least` on, at which no two amounts read alike and none reads as 0. */
function placesApart(amounts: readonly number[], least: number): number {
  const different = [...new Set([0, ...amounts])].filter(Number.isFinite);
  const hides = (places: number): boolean =>
    new Set(different.map((one) => Number(one.toFixed(places)))).size < different.length;
  let places = Math.min(least, MOST_PLACES);
  while (places < MOST_PLACES && hides(places)) places++;
  return places;
}

/** @internal The decimal places for a column of amounts: about six digits of the largest, but enough to tell any two apart. */
export function rounding(amounts: readonly number[]): number {
  const finite = amounts.filter(Number.isFinite);
  const largest = finite.reduce((most, one) => Math.max(most, Math.abs(one)), 0);
  const finest = finestPlaces(finite);
  return placesApart(finite, finest <= PLAIN_PLACES ? finest : Math.min(finest, significantPlaces(largest)));
}

/**
 * @internal An amount for people, rounded to about six digits. It keeps more where it would read like one of `beside`.
 * @param bound A lower bound is rounded down and an upper one up, so that it stays true.
 */
export function rough(value: number, beside: readonly number[] = [], bound?: "lower" | "upper"): string {
  if (!Number.isFinite(value) || decimalPlaces(value) <= PLAIN_PLACES) return figure(value);
  const places = placesApart([value, ...beside], significantPlaces(Math.abs(value)));
  const nearest = Number(value.toFixed(places));
  const step = bound === "lower" && nearest > value ? -1 : bound === "upper" && nearest < value ? 1 : 0;
  return figure(Number((nearest + step * 10 ** -places).toFixed(places)) || value);
}

/** @internal "1 edge" or "1,200 edges". */
export function counted(count: number | string, one: string, many = `${one}s`): string {
  return `${figure(count)} ${String(count) === "1" ? one : many}`;
}

/** @internal A number of solutions, given by its digits, in a few words. A vast one is rounded down. */
export function roughCount(digits: string, exact: boolean, noun: string): string {
  const vast = digits.length > MOST_DIGITS;
  const shown = vast ? `${digits[0]}.${digits.slice(1, 3)}e+${digits.length - 1}` : digits;
  return `${exact && !vast ? "" : "at least "}${counted(shown, noun)}`;
}

/** @internal "a", "a and b", or "a, b, c and 2 more". */
export function few(items: readonly (string | number)[], most = 4): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${figure(items.length - most + 1)} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

/** @internal `text` with a capital first letter. */
export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
