import { isBlank } from "../table/table.js";

/** What may stand between the names in a cell. The brackets make `split` keep it. */
const BETWEEN = /(\s*[,;|+&/\n]\s*|\s+and\s+)/;
/** The most pieces in one name. Real names hold few separators, and each further piece costs a look-up. */
const LONGEST_NAME = 8;

/** The names in a cell that lists some. A known name may itself hold a separator, and an unknown one comes back as it is. */
export function splitNames(cell: string, known: ReadonlySet<string>): string[] {
  if (known.has(cell)) return [cell];
  const pieces = cell.replace(/^\[(.*)\]$/s, "$1").split(BETWEEN);
  const names: string[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    let end = Math.min(pieces.length, at + 2 * LONGEST_NAME - 1);
    while (end > at + 1 && !known.has(pieces.slice(at, end).join(""))) end -= 2;
    const name = pieces.slice(at, end).join("");
    const words = name.replace(/^(['"])(.*)\1$/, "$2").split(/\s+/);
    if (known.has(name)) names.push(name);
    else if (known.has(words.join(" "))) names.push(words.join(" "));
    else if (words.every((word) => known.has(word))) names.push(...words);
    else if (!isBlank(name)) names.push(name);
    at = end - 1;
  }
  return names;
}
