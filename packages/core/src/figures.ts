import { decimalPlaces } from "./decimal.js";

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

function placesFor(value: number): number {
  const own = decimalPlaces(value);
  if (own <= PLAIN_PLACES) return own;
  return Math.min(own, Math.max(0, SIGNIFICANT - 1 - Math.floor(Math.log10(Math.abs(value)))));
}

/** @internal The decimal places to show of amounts that are read together: few, but enough to tell any two apart. */
export function rounding(amounts: readonly number[]): number {
  const different = [...new Set(amounts)].filter(Number.isFinite);
  const largest = different.reduce((most, one) => (Math.abs(one) > Math.abs(most) ? one : most), 0);
  const finest = different.reduce((most, one) => Math.max(most, decimalPlaces(one)), 0);
  const isLong = (one: number): boolean => decimalPlaces(one) > PLAIN_PLACES;
  const hides = (places: number): boolean =>
    new Set([0, ...different].map((one) => Number(one.toFixed(places)))).size < new Set([0, ...different]).size;
  const wanted = isLong(largest)
    ? placesFor(largest)
    : different.reduce((most, one) => Math.max(most, placesFor(one)), 0);
  let places = Math.min(wanted, MOST_PLACES);
  while (places < Math.min(finest, MOST_PLACES) && hides(places)) places++;
  return places;
}

/**
 * @internal An amount for people, rounded to about six digits. It keeps more where it would read like one of `beside`.
 * @param bound A lower bound is rounded down and an upper one up, so that it stays true.
 */
export function rough(value: number, beside: readonly number[] = [], bound?: "lower" | "upper"): string {
  if (!Number.isFinite(value)) return figure(value);
  const places = Math.min(
    Math.max(placesFor(value), beside.length > 0 ? rounding([value, ...beside]) : 0),
    MOST_PLACES,
  );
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
