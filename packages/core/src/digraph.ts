/** @internal Lists in compressed sparse rows: list `v` is `items[start[v]]` up to, but without, `items[start[v + 1]]`. */
export interface Rows {
  readonly start: Int32Array;
  readonly items: Int32Array;
}

/** @internal Lists of numbers as rows. */
export function toRows(lists: readonly ArrayLike<number>[]): Rows {
  const start = new Int32Array(lists.length + 1);
  for (const [i, list] of lists.entries()) start[i + 1] = start[i] + list.length;
  const items = new Int32Array(start[lists.length]);
  for (const [i, list] of lists.entries()) items.set(list, start[i]);
  return { start, items };
}

/**
 * @internal A stable counting sort: row `v` lists each `i` with `keys[i] === v`, or `values[i]` in its place.
 * So `groupBy(n, tails, heads)` is a digraph's successor lists. O(count + keys).
 */
export function groupBy(count: number, keys: Int32Array, values?: Int32Array): Rows {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i]]++;
  for (let v = 0; v < count; v++) start[v + 1] += start[v];
  const items = new Int32Array(keys.length);
  if (values) for (let i = keys.length - 1; i >= 0; i--) items[--start[keys[i]]] = values[i];
  else for (let i = keys.length - 1; i >= 0; i--) items[--start[keys[i]]] = i;
  return { start, items };
}

/** @internal The values at some positions. On a long array this is several times as fast as `map`. */
export function gather(values: Int32Array, positions: Int32Array): Int32Array {
  const found = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) found[at] = values[positions[at]];
  return found;
}

/** @internal Groups some numbers by their entries in `keys`, and keeps their order within each row. */
export function regroup(count: number, keys: Int32Array, order: Int32Array): Rows {
  return groupBy(count, gather(keys, order), order);
}

/** @internal A partition of a digraph's nodes. */
export interface Components {
  readonly count: number;
  /** The component of each node. */
  readonly of: Int32Array;
}

/**
 * @internal The strong components of a digraph given by successor lists, numbered so that no arc leads to a lower number.
 * Tarjan's algorithm without recursion. O(nodes + arcs).
 */
export function strongComponents({ start, items }: Rows): Components {
  const size = start.length - 1;
  // 0 before a visit, then the lowest stack position reached (from 1), then a number above every position.
  const low = new Int32Array(size);
  const open = new Int32Array(size);
  const path = new Int32Array(size);
  const resume = new Int32Array(size);
  let height = 0;
  let closed = 2 * size;

  for (let root = size - 1; root >= 0; root--) {
    if (low[root] !== 0) continue;
    let depth = 0;
    let v = root;
    let arc = start[v];
    open[height++] = v;
    low[v] = height;
    while (true) {
      if (arc < start[v + 1]) {
        const next = items[arc];
        if (low[next] === 0) {
          path[depth] = v;
          resume[depth++] = arc;
          v = next;
          arc = start[v];
          open[height++] = v;
          low[v] = height;
        } else {
          if (low[next] < low[v]) low[v] = low[next];
          arc++;
        }
        continue;
      }
      const position = low[v] - 1;
      if (open[position] === v) {
        while (height > position) low[open[--height]] = closed;
        closed--;
      }
      if (depth === 0) break;
      v = path[--depth];
      arc = resume[depth];
    }
  }
  for (let v = 0; v < size; v++) low[v] -= closed + 1;
  return { count: 2 * size - closed, of: low };
}

/**
 * @internal Numbers the connected pieces of the nodes on which two sets differ, in the order of their first nodes, and
 * gives their count. Only the arcs that lead to higher nodes are read. O(nodes) and the arcs at the pieces.
 * @param label Gets the piece of each such node. Until the last pass it holds a union-find forest.
 */
export function labelPieces({ start, items }: Rows, a: Uint8Array, b: Uint8Array, label: Int32Array): number {
  for (let v = a.length - 1; v >= 0; v--) {
    if (a[v] === b[v]) continue;
    label[v] = v;
    for (let arc = start[v]; arc < start[v + 1]; arc++) {
      let root = items[arc];
      if (root < v || a[root] === b[root]) continue;
      while (label[root] !== root) root = label[root] = label[label[root]];
      label[root] = v;
    }
  }
  let count = 0;
  for (let v = 0; v < a.length; v++) if (a[v] !== b[v]) label[v] = label[v] === v ? count++ : label[label[v]];
  return count;
}

/** @internal Among rising values, the first index from `from` up to `to` whose value is at least `least`, or `to`. */
export function firstAtLeast(values: Int32Array | Float64Array, from: number, to: number, least: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
