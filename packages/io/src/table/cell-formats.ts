// What a spreadsheet shows for a stored number, as far as that changes its meaning (ECMA-376, part 1, 18.8.30 and 18.8.31).

/** The built-in formats of dates and times. */
const BUILT_IN: Readonly<Record<number, string>> = {
  ...Object.fromEntries([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 57, 58].map((id) => [id, "yyyy-mm-dd"])),
  ...Object.fromEntries([18, 19, 20, 21, 32, 33, 45, 46, 47].map((id) => [id, "h:mm"])),
};
const DAY = 86_400_000;

/** The code of a format, without its literal text, its colours and its sections for negative numbers. */
export function formatCode(id: number, custom: ReadonlyMap<number, string>): string {
  return (custom.get(id) ?? BUILT_IN[id] ?? "").replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, "").split(";")[0];
}

/** A number as the sheet shows it: a formula's 0.30000000000000004 is 0.3, and a long integer keeps its digits. */
export function numeralOf(stored: string): string {
  if (/^-?\d+$/.test(stored)) return stored;
  const value = Number(stored);
  const shown = Number(value.toPrecision(15));
  return String(!Number.isInteger(value) && shown === Number(value.toPrecision(12)) ? shown : value);
}

/** The text of a number that its format makes a date, a time or an id with leading zeros. Nothing for any other. */
export function formatted(stored: string, code: string, from1904: boolean): string | undefined {
  if (/^00+$/.test(code) && /^\d+$/.test(stored)) return stored.padStart(code.length, "0");
  if (!/[ymdhs]/i.test(code) || /general/i.test(code)) return undefined;
  const moment = new Date(
    Date.UTC(from1904 ? 1904 : 1899, from1904 ? 0 : 11, from1904 ? 1 : 30) +
      1000 * Math.round((Number(stored) * DAY) / 1000),
  );
  const text = (moment.toJSON() ?? "#DATE!").replace(/\.000Z$/, "");
  return /[yd]/i.test(code) || !/[hs]/i.test(code) || Number(stored) >= 1
    ? text.replace(/T00:00:00$/, "")
    : text.slice(11).replace(/^(..:..):00$/, "$1");
}
