/** A state, with the words for the change that led to it. */
interface Entry<T> {
  readonly state: T;
  readonly change: string;
}

/** States to go back and forth between. */
export class History<T> {
  readonly #entries: Entry<T>[];
  #at = 0;

  constructor(first: T) {
    this.#entries = [{ state: first, change: "" }];
  }

  get present(): T {
    return this.#entries[this.#at].state;
  }

  /** What Undo would take back, if anything. */
  get undoable(): string | undefined {
    return this.#at > 0 ? this.#entries[this.#at].change : undefined;
  }

  get redoable(): string | undefined {
    return this.#entries[this.#at + 1]?.change;
  }

  /** Without words for it, the change is no step of its own. */
  set(state: T, change?: string): void {
    if (change === undefined) this.#entries[this.#at] = { ...this.#entries[this.#at], state };
    else this.#entries.splice(++this.#at, Infinity, { state, change });
  }

  move(by: 1 | -1): void {
    this.#at = Math.max(0, Math.min(this.#entries.length - 1, this.#at + by));
  }
}
