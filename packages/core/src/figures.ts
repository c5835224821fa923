/** A count with more digits than this is rounded down for people. */
const MOST_DIGITS = 24;

/** @internal A number, or the digits of one, with its thousands marked and no digit lost. */
export function figure(value: number | string): string {
  return String(value).replace(/(?<=^-?)\d{4,}/, (digits) => {
    const head = digits.length % 3 || 3;
    return digits.slice(0, head) + digits.slice(head).replace(/.../g, ",$&");
  });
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
