// The work, how its files were read, and the answers to it.
import { describe, elementName } from "@div/catalogue";
import type { Progress, SolutionSheet } from "@div/core";
import type { Failure, Format, Job } from "@div/runner";
import type { Answer, News, Reading, Verdict, Written } from "../protocol.js";
import { type Held, keyOf } from "../work/files.js";
import { History } from "../work/history.js";
import { isDecided, jobOf, settingsOf } from "../work/job.js";
import { inputOf, listOf, NO_WORK, type Step, type Work } from "../work/work.js";
import { Client, failureIn } from "./client.js";

/** So many readings and answers are kept, which makes Undo instant. Each may hold a large instance. */
const MOST_KEPT = 8;

/** Something that the person must see wherever they are on the page. It lasts until the work changes. */
export type Notice =
  | { readonly failure: Failure; readonly title?: string }
  | { readonly remarks: readonly string[] }
  | { readonly verdict: Verdict }
  | { readonly newcomers: readonly Held[] };

/** What the solver is busy with. Only a run has the key of a job. */
interface Task {
  readonly title: string;
  readonly key?: string;
  readonly startedAt: number;
  progress?: Progress;
}

function remember<T>(kept: Map<string, T>, key: string, value: T): void {
  kept.delete(key);
  kept.set(key, value);
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value as string);
}

export class Session {
  readonly history = new History<Work>(NO_WORK);
  /** The latest reading. While {@link isReading}, it is of earlier files or options. */
  reading?: Reading;
  isReading = false;
  task?: Task;
  notice?: Notice;
  /** What was last done, in a few words. */
  said = "";
  /** The work as it was last saved or opened. */
  saved = NO_WORK;
  onChange: () => void = () => undefined;
  readonly #readings = new Map<string, Reading>();
  readonly #answers = new Map<string, Answer>();
  readonly #shown = new Map<Step, Answer>();
  readonly #sheets = new WeakMap<object, SolutionSheet>();
  /** Each job has a worker of its own, so that none waits for a search or ends with one. */
  readonly #reader = new Client();
  readonly #writer = new Client();
  readonly #solver = new Client((news) => this.#hear(news));
  #read: Promise<void> = Promise.resolve();
  #inputKey = keyOf(inputOf(NO_WORK));

  get work(): Work {
    return this.history.present;
  }

  /** The terminals that a network still lacks. */
  get missing(): ("source" | "sink")[] {
    const { reading } = this;
    const settings = reading && settingsOf(this.work, reading);
    return (["source", "sink"] as const).filter(
      (end) => reading?.places && listOf(settings?.[end] ?? reading.places[end]).length === 0,
    );
  }

  get job(): Job | undefined {
    return this.reading && !this.isReading && this.missing.length === 0 ? jobOf(this.work, this.reading) : undefined;
  }

  /** The answer to the work as it is now. */
  get answer(): Answer | undefined {
    const { job } = this;
    return job && this.#answers.get(keyOf(job));
  }

  /** That answer, or else the last one of this step, which is stale. */
  get shown(): Answer | undefined {
    return this.answer ?? this.#shown.get(this.work.step);
  }

  /** An element for people, from its spelling in `require`. */
  nameOf(element: string): string {
    const outcome = this.shown?.outcome;
    if (!outcome) return element;
    const sheet = this.#sheets.get(outcome) ?? describe(outcome.problem).sheet(outcome.result, outcome.instance);
    this.#sheets.set(outcome, sheet);
    return elementName(sheet, element);
  }

  /** Changes the work. With words for the change, it can be undone. */
  edit(work: Work, change?: string): void {
    this.history.set(work, change);
    this.#changed(change ?? "");
  }

  /** Changes the work and solves again. */
  act(work: Work, change?: string): Promise<void> {
    this.edit(work, change);
    return this.#refresh();
  }

  /** Puts other work in the place of this, which Undo brings back. */
  begin(work: Work, change: string, effort?: number): Promise<void> {
    this.#solver.stop();
    this.#shown.clear();
    this.reading = undefined;
    this.#inputKey = "";
    this.edit(work, change);
    return this.#refresh(effort);
  }

  /** Undo, or Redo. */
  move(by: 1 | -1): Promise<void> {
    const change = by < 0 ? `Undone: ${this.history.undoable}` : this.history.redoable;
    this.history.move(by);
    this.#changed(change ?? "");
    return this.#refresh();
  }

  /** Answers the work as it is. If the files are not ready for that, it shows them. */
  async run(effort?: number): Promise<void> {
    if (!this.reading) this.#changed(this.said);
    await this.#settled();
    if (!this.reading) return;
    const { job, work } = this;
    const afterFiles = work.decision ? "decision" : "alternatives";
    const onward = work.step === "files" ? afterFiles : work.step;
    this.history.set({ ...work, step: job ? onward : "files" });
    this.notice = undefined;
    const key = keyOf(job);
    if (!job || this.task?.key === key || (this.answer && !this.answer.isInterim)) return this.onChange();
    await this.#attempt({ title: "Searching", key }, async () => {
      this.#keep(key, await this.#solver.call("solve", { job, effort }));
    });
  }

  async whyNot(element: string): Promise<void> {
    const { job } = this;
    if (!job) return;
    await this.#attempt({ title: "Finding out" }, async () => {
      const verdict = await this.#solver.call("whyNot", { job, element });
      if (keyOf(job) === keyOf(this.job)) this.notice = { verdict };
    });
  }

  stop(): void {
    this.#solver.stop();
    this.said = "Stopped";
  }

  write({ outcome, command }: Answer, format: Format): Promise<Written> {
    return this.#writer.call("write", { outcome, format, command: command.line });
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.onChange();
  }

  say(words: string): void {
    this.said = words;
    this.onChange();
  }

  async #refresh(effort?: number): Promise<void> {
    await this.#settled();
    if (this.task?.key !== keyOf(this.job) && this.work.step !== "files") this.#solver.stop();
    if (this.work.step !== "files" && !this.answer) await this.run(effort);
  }

  async #settled(): Promise<void> {
    while (this.isReading) await this.#read;
  }

  #changed(change: string): void {
    this.said = change;
    this.notice = undefined;
    const key = keyOf(inputOf(this.work));
    if (key !== this.#inputKey) {
      this.#inputKey = key;
      this.#reader.stop();
      this.isReading = this.work.files.length > 0 && !this.#readings.has(key);
      if (this.isReading) this.#read = this.#readAs(key);
      else this.reading = this.#readings.get(key);
    }
    if (this.answer) this.#shown.set(this.work.step, this.answer);
    this.onChange();
  }

  async #readAs(key: string): Promise<void> {
    try {
      remember(this.#readings, key, await this.#reader.call("read", inputOf(this.work)));
    } catch (error) {
      const failure = failureIn(error);
      if (failure.code === "cancelled") return;
      this.notice = { failure };
      // The next change or run tries again.
      this.#inputKey = "";
    }
    this.reading = this.#readings.get(key);
    this.isReading = false;
    this.onChange();
  }

  #keep(key: string, answer: Answer): void {
    remember(this.#answers, key, answer);
    this.#shown.set(isDecided(answer.outcome) ? "decision" : "alternatives", answer);
  }

  #hear(news: News): void {
    if (this.task && "progress" in news) this.task.progress = news.progress;
    if (this.task?.key && "interim" in news) this.#keep(this.task.key, news.interim);
    this.onChange();
  }

  async #attempt(about: Omit<Task, "startedAt">, work: () => Promise<void>): Promise<void> {
    this.#solver.stop();
    const task = { ...about, startedAt: Date.now() };
    this.task = task;
    this.tell(undefined);
    try {
      await work();
    } catch (error) {
      const failure = failureIn(error);
      const isCurrent = task.key === undefined || task.key === keyOf(this.job);
      if (failure.code !== "cancelled" && isCurrent) this.notice = { failure };
    }
    if (this.task === task) this.task = undefined;
    this.onChange();
  }
}
