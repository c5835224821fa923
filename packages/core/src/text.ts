// Control characters, line separators and the marks that reorder text on a screen.
const UNPRINTABLE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;
/** One line of a terminal. */
const LONGEST_QUOTE = 80;

/** @internal `text` with every character that a terminal would act on written as a `\uXXXX` escape. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** @internal JSON on one line. It also escapes the controls that JSON allows but a terminal would act on. */
export function jsonText(value: unknown): string {
  return printable(JSON.stringify(value));
}

/** @internal A user's value as it should appear in a message: short, on one line, and in quotes if it is text. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return value === undefined ? "nothing" : String(value);
  return jsonText(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

function editDistance(a: string, b: string): number {
  const row = Int32Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0];
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = Math.min(replaced, row[j] + 1, row[j - 1] + 1);
    }
  }
  return row[b.length];
}

/** @internal Up to three of the known names that are nearest to `name`, or none if all are far from it. */
export function nearest(name: string, known: Iterable<string>): string[] {
  const wanted = name.slice(0, LONGEST_QUOTE).toLowerCase();
  let best = Math.max(2, Math.ceil(wanted.length / 2));
  let found: string[] = [];
  for (const candidate of known) {
    const text = candidate.slice(0, LONGEST_QUOTE).toLowerCase();
    const contains = wanted.length >= 3 && text.includes(wanted);
    if (!contains && Math.abs(text.length - wanted.length) > best) continue;
    const distance = contains ? Math.min(1.5, text.length - wanted.length) : editDistance(wanted, text);
    if (distance < best) found = [];
    best = Math.min(best, distance);
    if (distance === best && found.length < 3 && !found.includes(candidate)) found.push(candidate);
  }
  return found;
}

/** @internal The tail of a message about an unknown name: `; did you mean "a" or "b"?`, or nothing when no name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const names = nearest(name, known).map(quote);
  return names.length > 0 ? `; did you mean ${names.join(" or ")}?` : "";
}
