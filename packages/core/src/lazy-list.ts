/** @internal A list whose entries are built each time that they are read. */
export interface LazyList<T> extends Array<T> {
  /** An entry as JSON that is safe for a terminal, where that is quicker than building it. */
  readonly json?: (at: number) => Iterable<string>;
}

/** @internal A {@link LazyList} that looks like any other array. */
export function lazyList<T>(length: number, get: (at: number) => T, json?: LazyList<T>["json"]): LazyList<T> {
  const list: T[] = [];
  for (let at = 0; at < length; at++) Object.defineProperty(list, at, { get: () => get(at), enumerable: true });
  return Object.defineProperty(list, "json", { value: json });
}
