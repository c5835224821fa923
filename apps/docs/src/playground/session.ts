import { CancelledError, type Progress } from "@div/core";
import { describe as describeProblem } from "@div/runner";
import { type Ref, ref, shallowRef } from "vue";
import { Client } from "./client.js";
import type { DownloadFormat, Request, Selection, Summary } from "./protocol.js";

/** A picture as the page shows it. It is an image, so nothing in it can act on the page. */
export interface Shown {
  readonly url: string;
  readonly description: string;
  readonly lines: readonly string[];
}

function describe(svg: string): string {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
  return ["title", "desc"].map((name) => picture.querySelector(name)?.textContent).join(". ");
}

/** The current run and its result. */
export class Session {
  readonly outcome: Ref<Summary | undefined> = shallowRef();
  readonly shown: Ref<Shown | undefined> = shallowRef();
  readonly selection: Ref<Selection> = shallowRef({ picture: "solutions" });
  readonly progress: Ref<Progress | undefined> = shallowRef();
  /** The number of calls to the worker that are open. */
  readonly busy: Ref<number> = ref(0);
  readonly status: Ref<string> = ref("");
  readonly error: Ref<string> = ref("");
  /** What one solution is called. */
  readonly noun: Ref<string> = ref("");
  readonly #client = new Client((progress) => {
    this.progress.value = progress;
  });
  #fileName = "";

  async run(job: Request): Promise<void> {
    this.clear();
    this.status.value = "Running…";
    this.noun.value = describeProblem(job.problem).words.short.replace(/./, (letter) => letter.toUpperCase());
    this.#fileName = `${job.files[0]?.name.replace(/\.[^.]*$/, "")}-${job.problem}`;
    await this.#attempt(async () => {
      this.outcome.value = await this.#client.call("solve", job);
      this.status.value = "Drawing…";
      await this.#draw({ picture: "solutions" });
      this.status.value = "Done.";
    });
  }

  select(change: Partial<Selection>): Promise<void> {
    return this.#attempt(() => this.#draw({ ...this.selection.value, ...change }));
  }

  /** Moves the focus round the solutions, passing through the view of them all. */
  step(by: 1 | -1): Promise<void> {
    const stops = (this.outcome.value?.count ?? 0) + 1;
    const next = ((this.selection.value.focus ?? -1) + 1 + by + stops) % stops;
    return this.select({ focus: next === 0 ? undefined : next - 1 });
  }

  download(format: DownloadFormat): Promise<void> {
    return this.#attempt(async () => {
      const href = URL.createObjectURL(await this.#client.call("save", { ...this.selection.value, format }));
      Object.assign(document.createElement("a"), { href, download: `${this.#fileName}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    });
  }

  cancel(): void {
    this.clear();
    this.status.value = "Cancelled.";
  }

  /** Forgets the result, and ends any work on it. */
  clear(): void {
    if (this.busy.value > 0) this.#client.stop();
    this.#show(undefined);
    this.outcome.value = undefined;
    this.status.value = "Set the options and press Run.";
    this.error.value = "";
  }

  close(): void {
    this.clear();
    this.#client.stop();
  }

  async #draw(selection: Selection): Promise<void> {
    this.selection.value = selection;
    try {
      const { svg, lines } = await this.#client.call("view", selection);
      if (this.selection.value !== selection) return;
      const url = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
      this.#show({ url, description: describe(svg), lines });
    } catch (error) {
      this.#show(undefined);
      throw error;
    }
  }

  #show(shown: Shown | undefined): void {
    if (this.shown.value) URL.revokeObjectURL(this.shown.value.url);
    this.shown.value = shown;
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    this.busy.value++;
    this.error.value = "";
    try {
      await work();
    } catch (error) {
      if (error instanceof CancelledError) return;
      this.status.value = "";
      this.error.value = error instanceof Error ? error.message : String(error);
    } finally {
      this.busy.value--;
      this.progress.value = undefined;
    }
  }
}
