// The fewest requirements that imply the cone above each block.
//
// The cone is convex, so a chain of requirements that rises no more than the benches never leaves it. A requirement is therefore
// implied by others just if a *middle* block exists: one in the cone of the lower block, with the upper block in its own.
import { checkLimit, LIMITS, option, type Rows, say } from "@div/core";
import type { Ruler } from "./grid.js";

/** A centre on the wall of the cone is in it, whatever the last digits of the tangent and the sizes. */
const ON_THE_WALL = 1 + 1e-6;
/** The most cells in a cone. Each is a few objects, and 20° on blocks twice as high as wide takes 20,000. */
const MOST_CELLS = 2_000_000;

/** Blocks on a grid. */
export interface Grid {
  readonly rulers: readonly [x: Ruler, y: Ruler, z: Ruler];
  /** One more than the number of the block in each cell, or 0. Cells go by x, then y, then z. */
  readonly cells: Int32Array;
}

/** A step from a cell to one in its cone. */
interface Step {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The same in the list of cells. */
  readonly cells: number;
  /** The step to the middle cell that last had a block, and so is tried first. A *basic* step has no middle cells: 0. */
  middle: number;
}

class Cone {
  readonly steps: Step[] = [];
  /** For each level and each distance in y, the greatest distance in x. */
  readonly #reach: number[][] = [];
  readonly #width: number;
  readonly #area: number;

  constructor([xs, ys, zs]: Grid["rulers"], slope: number, benches: number) {
    this.#width = xs.count;
    this.#area = xs.count * ys.count;
    let count = 0;
    for (let z = 1; z <= Math.min(benches, zs.count - 1); z++) {
      const radius = (ON_THE_WALL * z * zs.size) / Math.tan((slope * Math.PI) / 180);
      const rows = Math.min(ys.count - 1, Math.floor(radius / ys.size)) + 1;
      this.#reach[z] = Array.from({ length: rows }, (_, y) =>
        Math.min(xs.count - 1, Math.floor(Math.sqrt(Math.max(0, radius ** 2 - (y * ys.size) ** 2)) / xs.size)),
      );
      for (let y = 1 - rows; y < rows; y++) {
        const reach = this.#reach[z][Math.abs(y)];
        count += 2 * reach + 1;
        checkLimit(count, MOST_CELLS, say`blocks in the cone, which fewer ${option("benches")} would lessen`);
        for (let x = -reach; x <= reach; x++) this.steps.push({ x, y, z, cells: this.#cells(x, y, z), middle: 0 });
      }
    }
  }

  /**
   * The first step to a middle cell of `step` that passes a test, or 0. It keeps to the cells from `low` to `high` in x and y,
   * which must hold both ends.
   */
  findMiddle(step: Step, low: readonly number[], high: readonly number[], fits: (cells: number) => boolean): number {
    for (let z = 1; z < step.z; z++) {
      const below = this.#reach[z];
      const above = this.#reach[step.z - z];
      const last = Math.min(high[1], below.length - 1, step.y + above.length - 1);
      for (let y = Math.max(low[1], 1 - below.length, step.y + 1 - above.length); y <= last; y++) {
        const near = below[Math.abs(y)];
        const far = above[Math.abs(step.y - y)];
        const end = Math.min(high[0], near, step.x + far);
        for (let x = Math.max(low[0], -near, step.x - far); x <= end; x++) {
          if (fits(this.#cells(x, y, z))) return this.#cells(x, y, z);
        }
      }
    }
    return 0;
  }

  /** The same among the cells between the two ends, which are on the grid wherever the ends are. */
  findBetween(step: Step, fits: (cells: number) => boolean): number {
    const low = [Math.min(0, step.x), Math.min(0, step.y)];
    return this.findMiddle(step, low, [Math.max(0, step.x), Math.max(0, step.y)], fits);
  }

  #cells(x: number, y: number, z: number): number {
    return x + this.#width * y + this.#area * z;
  }
}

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

/**
 * What each block requires, less all that follows from other requirements. A block with no gap at any basic step needs only
 * those, since every other step has a basic one between its ends. That takes O(basic steps), and any other block O(cone).
 */
export function coneRequirements({ rulers, cells }: Grid, slope: number, benches: number): Rows {
  const [xs, ys, zs] = rulers;
  const cone = new Cone(rulers, slope, benches);
  for (const step of cone.steps) step.middle = cone.findBetween(step, () => true);
  const basic = cone.steps.filter(({ middle }) => middle === 0);
  const further = cone.steps.filter(({ middle }) => middle !== 0);
  const count = xs.places.length;
  const start = new Int32Array(count + 1);
  const needs = new Needs(count * basic.length);
  let cell = 0;
  const hasBlock = (step: number): boolean => cells[cell + step] > 0;
  const hasMiddle = (step: Step, x: number, y: number): boolean => {
    if (hasBlock(step.middle)) return true;
    const between = cone.findBetween(step, hasBlock);
    if (between !== 0) step.middle = between;
    return between !== 0 || cone.findMiddle(step, [-x, -y], [xs.count - 1 - x, ys.count - 1 - y], hasBlock) !== 0;
  };
  const isOnGrid = (step: Step, x: number, y: number): boolean =>
    (x + step.x) >>> 0 < xs.count && (y + step.y) >>> 0 < ys.count;
  for (let block = 0; block < count; block++) {
    const x = xs.places[block];
    const y = ys.places[block];
    const levels = zs.count - zs.places[block];
    cell = x + xs.count * (y + ys.count * zs.places[block]);
    let hasGap = false;
    for (let at = 0; at < basic.length && basic[at].z < levels; at++) {
      if (!isOnGrid(basic[at], x, y)) continue;
      if (hasBlock(basic[at].cells)) needs.push(cells[cell + basic[at].cells] - 1);
      else hasGap = true;
    }
    for (let at = 0; hasGap && at < further.length && further[at].z < levels; at++) {
      const step = further[at];
      if (isOnGrid(step, x, y) && hasBlock(step.cells) && !hasMiddle(step, x, y))
        needs.push(cells[cell + step.cells] - 1);
    }
    start[block + 1] = needs.length;
  }
  return { start, items: needs.items.subarray(0, needs.length) };
}
