// What the page and its workers say to each other. A worker keeps nothing that it could not make again.
import type { Noun, OptionSpecs, Progress } from "@div/core";
import type { Failure, Format, Inspection, Job, Outcome } from "@div/runner";
import type { PickerNetwork, View } from "@div/views";
import type { Demand } from "./work/edits.js";
import type { Input, Values } from "./work/work.js";

/** How the files were read, with what the page needs to ask about them. */
export interface Reading extends Omit<Inspection, "instance"> {
  /** The problem's options, and the names of those that its reader follows. */
  readonly specs: OptionSpecs;
  readonly readerOptions: readonly string[];
  /** The options that hold until the person says otherwise. */
  readonly start: Values;
  /** Of an allocation: who is to be placed, and whether one of them can be left out without a new file. */
  readonly people?: { readonly noun: Noun; readonly names: readonly string[]; readonly canWithdraw: boolean };
  /** Of a network: its vertices, the terminals that its files name, and its map unless it is large and has no positions. */
  readonly places?: {
    readonly ids: readonly string[];
    readonly labels?: readonly (string | undefined)[];
    readonly source: readonly string[];
    readonly sink: readonly string[];
    readonly hasPositions: boolean;
    readonly map?: PickerNetwork;
  };
}

/** The result of the action `best`. */
export type Chosen = Extract<Outcome, { action: "best" }>["result"];

export interface Answer {
  readonly outcome: Outcome;
  readonly view: View;
  /** The command that gives the same result, and the files that it reads. */
  readonly command: { readonly line: string; readonly files: readonly { name: string; bytes: Uint8Array }[] };
  /** The effort that was spent, where that is less than the job asked for. */
  readonly effort?: number;
  /** Whether more of the search is to come, or was when it stopped. */
  readonly isInterim: boolean;
}

/** What it would take to decide an element the other way. */
export interface Verdict {
  readonly element: string;
  readonly demand: Demand;
  readonly sentence: string;
  /** What else would change. */
  readonly changes: readonly string[];
  readonly isPossible: boolean;
  /** The tolerance that it takes, where the present one is too small. */
  readonly within?: string | number;
}

/** A file to download, and what people should know about it. */
export interface Written {
  readonly blob: Blob;
  readonly notes: readonly string[];
}

export type News = { readonly progress: Progress } | { readonly interim: Answer };

export interface Service {
  read(input: Input): Promise<Reading>;
  /** With an effort, only that round of the search is run. */
  solve(question: { job: Job; effort?: number }): Promise<Answer>;
  whyNot(question: { job: Job; element: string }): Promise<Verdict>;
  write(request: { outcome: Outcome; format: Format; command: string }): Promise<Written>;
}

export interface Call<M extends keyof Service = keyof Service> {
  readonly id: number;
  readonly method: M;
  readonly argument: Parameters<Service[M]>[0];
}

export type Reply =
  News | { readonly id: number; readonly value: unknown } | { readonly id: number; readonly failure: Failure };
