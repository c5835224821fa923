// The fewest requirements that imply the cone above each block.
//
// The cone is convex, so a chain of requirements that rises no more than the benches never leaves it. A requirement is therefore
// implied by others just if a *middle* block exists: one in the cone of the lower block, with the upper block in its own.
import { checkLimit, LIMITS, type Rows } from "@div/core";
import { Cone, type Grid, type Step } from "./cone.js";

/** A list of requirements that grows up to the limit. */
class Needs {
  items: Int32Array;
  length = 0;

  /** Room that is never written takes no memory. */
  constructor(room: number) {
    this.items = new Int32Array(Math.min(room, LIMITS.entries));
  }

  push(block: number): void {
    if (this.length === this.items.length) {
      checkLimit(this.length + 1, LIMITS.entries, "requirements");
      const items = new Int32Array(Math.min(2 * this.length + 16, LIMITS.entries));
      items.set(this.items);
      this.items = items;
    }
    this.items[this.length++] = block;
  }
}

/** Lists the requirements of one block after another. */
class Lister {
  readonly needs: Needs;
  readonly #grid: Grid;
  readonly #cone: Cone;
  readonly #basic: readonly Step[];
  readonly #further: readonly Step[];

  constructor(grid: Grid, cone: Cone) {
    for (const step of cone.steps) step.middle = cone.findBetween(step, () => true);
    this.#grid = grid;
    this.#cone = cone;
    this.#basic = cone.steps.filter(({ middle }) => middle === 0);
    this.#further = cone.steps.filter(({ middle }) => middle !== 0);
    this.needs = new Needs(grid.rulers[0].places.length * this.#basic.length);
  }

  /** Every further step has a basic one between its ends, so a block with no gap at any basic step needs only those. */
  add(x: number, y: number, z: number): void {
    const { rulers, cells } = this.#grid;
    const width = rulers[0].count;
    const depth = rulers[1].count;
    const levels = rulers[2].count - z;
    const cell = x + width * (y + depth * z);
    const basic = this.#basic;
    let hasGap = false;
    for (let at = 0; at < basic.length; at++) {
      const step = basic[at];
      if (step.z >= levels || (x + step.x) >>> 0 >= width || (y + step.y) >>> 0 >= depth) continue;
      if (cells[cell + step.cells] > 0) this.needs.push(cells[cell + step.cells] - 1);
      else hasGap = true;
    }
    if (hasGap) this.#addFurther(x, y, levels, cell);
  }

  #addFurther(x: number, y: number, levels: number, cell: number): void {
    const { rulers, cells } = this.#grid;
    const width = rulers[0].count;
    const depth = rulers[1].count;
    const hasBlock = (step: number): boolean => cells[cell + step] > 0;
    for (const step of this.#further) {
      if (step.z >= levels) return;
      const isOnGrid = (x + step.x) >>> 0 < width && (y + step.y) >>> 0 < depth;
      if (!isOnGrid || !hasBlock(step.cells) || hasBlock(step.middle)) continue;
      const between = this.#cone.findBetween(step, hasBlock);
      if (between !== 0) step.middle = between;
      else if (this.#cone.findMiddle(step, [-x, -y], [width - 1 - x, depth - 1 - y], hasBlock) === 0)
        this.needs.push(cells[cell + step.cells] - 1);
    }
  }
}

/** What each block requires, less all that follows from other requirements. A block takes O(basic steps), and one under a gap O(cone). */
export function coneRequirements(grid: Grid, slope: number, benches: number): Rows {
  const [xs, ys, zs] = grid.rulers.map(({ places }) => places);
  const lister = new Lister(grid, new Cone(grid.rulers, slope, benches));
  const { needs } = lister;
  const start = new Int32Array(xs.length + 1);
  for (let block = 0; block < xs.length; block++) {
    lister.add(xs[block], ys[block], zs[block]);
    start[block + 1] = needs.length;
  }
  return { start, items: needs.items.subarray(0, needs.length) };
}
