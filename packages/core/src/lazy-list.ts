/** @internal What can be had of an entry without building it. */
export interface Shortcuts {
  /** The entry as JSON that is safe for a terminal. */
  readonly json?: (at: number) => Iterable<string>;
  /** Enough of a solution to take its figures from. */
  readonly outline?: (at: number) => unknown;
}

/** @internal A list whose entries are built each time that they are read. */
export interface LazyList<T> extends Array<T> {
  readonly shortcuts?: Shortcuts;
}

/** @internal A {@link LazyList} that looks like any other array. */
export function lazyList<T>(length: number, get: (at: number) => T, shortcuts?: Shortcuts): LazyList<T> {
  const list: T[] = [];
  for (let at = 0; at < length; at++) Object.defineProperty(list, at, { get: () => get(at), enumerable: true });
  return Object.defineProperty(list, "shortcuts", { value: shortcuts });
}

/** @internal A function that builds its value when it is first called, and then keeps it. */
export function once<T extends object>(build: () => T): () => T {
  let value: T | undefined;
  return (): T => {
    value ??= build();
    return value;
  };
}
