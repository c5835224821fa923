// What the main thread and the thread of a search say to each other.
import type { Progress } from "@div/core";
import type { Failure, Piece } from "@div/runner";
import type { Answer, Question } from "../answer.js";

/** What the thread starts with. */
export interface Order {
  readonly question: Question;
  readonly wantsProgress: boolean;
  /** One number in shared memory. The search ends once it is not 0. */
  readonly finish: Int32Array;
}

/** A message from the thread. After `answer`, it replies to each message with a `chunk`, of which the last has no text. */
export type Report =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "searching" }
  | ({ readonly kind: "answer" } & Omit<Answer, "pieces">)
  | { readonly kind: "chunk"; readonly text?: Piece }
  | { readonly kind: "failure"; readonly failure: Failure };
