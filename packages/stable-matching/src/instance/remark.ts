import { counted, type Note, note } from "@div/core";

/** Counts one kind of dropped entry, so that any number of them make one note. */
export class Remark {
  count = 0;
  example = "";

  /** No note when nothing was counted, and otherwise one. */
  note(code: string, verb: string, one: string, many?: string): Note[] {
    const example = this.count === 1 ? `: ${this.example}` : ` (such as ${this.example})`;
    return this.count === 0 ? [] : [note(code, `${verb} ${counted(this.count, one, many)}${example}.`)];
  }
}
