/** No node, or no slot. */
export const NONE = -1;

// A node's fields lie side by side, so that a visit to it costs one cache miss.
const PARENT = 0;
const UP = 1;
const FIRST_CHILD = 2;
const NEXT_SIBLING = 3;
const PREVIOUS_SIBLING = 4;
const FIRST_SLOT = 5;
const CURRENT_SLOT = 6;
const END_SLOT = 7;
const FIELD_BITS = 3;

/** Rooted trees on a network's nodes, in which a node can be moved in constant time. Each node also has a current slot. */
export class Forest {
  readonly #fields: Int32Array;

  constructor(size: number) {
    this.#fields = new Int32Array(size << FIELD_BITS);
  }

  /** Makes every node a tree of its own, at the first of its slots. */
  clear(start: Int32Array): void {
    const fields = this.#fields;
    for (let v = 0; v < start.length - 1; v++) {
      const at = v << FIELD_BITS;
      fields[at | PARENT] = NONE;
      fields[at | FIRST_CHILD] = NONE;
      fields[at | FIRST_SLOT] = start[v];
      fields[at | CURRENT_SLOT] = start[v];
      fields[at | END_SLOT] = start[v + 1];
    }
  }

  parent(v: number): number {
    return this.#fields[(v << FIELD_BITS) | PARENT];
  }

  /** The slot that leads from a node to its parent. */
  up(v: number): number {
    return this.#fields[(v << FIELD_BITS) | UP];
  }

  firstChild(v: number): number {
    return this.#fields[(v << FIELD_BITS) | FIRST_CHILD];
  }

  nextSibling(v: number): number {
    return this.#fields[(v << FIELD_BITS) | NEXT_SIBLING];
  }

  currentSlot(v: number): number {
    return this.#fields[(v << FIELD_BITS) | CURRENT_SLOT];
  }

  /** Just past a node's last slot. */
  endSlot(v: number): number {
    return this.#fields[(v << FIELD_BITS) | END_SLOT];
  }

  advance(v: number, slot: number): void {
    this.#fields[(v << FIELD_BITS) | CURRENT_SLOT] = slot;
  }

  rewind(v: number): void {
    this.advance(v, this.#fields[(v << FIELD_BITS) | FIRST_SLOT]);
  }

  /** Parts a node from its parent. */
  cut(v: number): void {
    const fields = this.#fields;
    const at = v << FIELD_BITS;
    const before = fields[at | PREVIOUS_SIBLING];
    const after = fields[at | NEXT_SIBLING];
    if (before === NONE) fields[(fields[at | PARENT] << FIELD_BITS) | FIRST_CHILD] = after;
    else fields[(before << FIELD_BITS) | NEXT_SIBLING] = after;
    if (after !== NONE) fields[(after << FIELD_BITS) | PREVIOUS_SIBLING] = before;
    fields[at | PARENT] = NONE;
  }

  /** Makes a root the child of `parent`, to which `slot` leads. */
  #attach(root: number, slot: number, parent: number): void {
    const fields = this.#fields;
    const at = root << FIELD_BITS;
    const sibling = this.firstChild(parent);
    fields[at | PARENT] = parent;
    fields[at | UP] = slot;
    fields[at | PREVIOUS_SIBLING] = NONE;
    fields[at | NEXT_SIBLING] = sibling;
    if (sibling !== NONE) fields[(sibling << FIELD_BITS) | PREVIOUS_SIBLING] = root;
    fields[(parent << FIELD_BITS) | FIRST_CHILD] = root;
  }

  /** Turns the tree of `tail` so that it is on top, and hangs it by its current slot from `head`. */
  hang(tail: number, head: number, mate: Int32Array): void {
    let v = tail;
    let slot = this.currentSlot(tail);
    let parent = head;
    for (let old = this.parent(v); old !== NONE; old = this.parent(v)) {
      const back = mate[this.up(v)];
      this.cut(v);
      this.#attach(v, slot, parent);
      parent = v;
      slot = back;
      v = old;
    }
    this.#attach(v, slot, parent);
  }
}
