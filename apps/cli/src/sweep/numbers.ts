// The decimal mark of a sweep's table, which its cells show.
import { InputError, quote } from "@div/core";

/** A number whose mark may as well separate thousands. */
const GROUPED = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?!\d)/;

/** Sees each cell that holds a number, and then spells any of them with a decimal point. */
export class DecimalMarks {
  readonly #seen = new Set<string>();
  readonly #delimiter: string | undefined;

  constructor(delimiter: string | undefined) {
    this.#delimiter = delimiter;
  }

  see(cell: string): void {
    const mark = /[.,]/.exec(cell.replace(GROUPED, ""))?.[0];
    if (mark) this.#seen.add(mark);
  }

  /** @throws InputError if a mark could be either, and the other cells do not show which. */
  plain(cell: string, path: string): string {
    const [grouped, mark] = GROUPED.exec(cell) ?? [];
    if (grouped === undefined) return cell.replace(",", ".");
    // A point is the decimal mark by default, except between semicolons.
    const usual = mark === "." && this.#delimiter !== ";" ? "." : undefined;
    const decimal = this.#seen.size === 0 ? usual : this.#seen.size === 1 ? [...this.#seen][0] : undefined;
    if (decimal === undefined) {
      const spellings = `${cell.replaceAll(mark, "")} or ${cell.replace(mark, ".").replace(/(\.\d{3})/, "$10")}`;
      throw new InputError(`${quote(cell)} could be read in two ways; write ${spellings}`, { path });
    }
    return (decimal === mark ? cell : cell.replaceAll(mark, "")).replace(",", ".");
  }
}
