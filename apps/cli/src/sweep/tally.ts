import { counted, figure } from "@div/core";
import type { Answer } from "@div/sweep";
import { EXITS } from "../exits.js";

const MOST_NOTES = 10;

/** What is said after the last row. */
export class Tally {
  exit = 0;
  readonly #notes = new Map<string, number>();
  #failed = 0;
  #first = "";

  async *count(batches: AsyncIterable<readonly Answer[]>): AsyncGenerator<readonly Answer[]> {
    for await (const batch of batches) {
      for (const answer of batch) this.#add(answer);
      yield batch;
    }
  }

  /** JSON holds each row's notes, so they are printed only for a table. */
  lines(withNotes: boolean): string[] {
    const notes = Array.from(withNotes ? this.#notes : [], ([note, row]) => `Note, from row ${figure(row)}: ${note}`);
    const more = notes.length === MOST_NOTES ? ["Note: --json gives the notes of every row"] : [];
    return [
      ...notes,
      ...more,
      ...(this.#failed > 0 ? [`div: ${counted(this.#failed, "row")} failed, first ${this.#first}`] : []),
    ];
  }

  #add(answer: Answer): void {
    if ("error" in answer) {
      this.exit ||= EXITS[answer.error.code];
      this.#failed++;
      this.#first ||= `row ${figure(answer.row)}: ${answer.error.message}`;
      return;
    }
    if (answer.result.feasible === false) this.exit ||= 1;
    for (const note of answer.result.notes as string[]) {
      if (this.#notes.size < MOST_NOTES && !this.#notes.has(note)) this.#notes.set(note, answer.row);
    }
  }
}
