// The cells in the cone above a block.
import { checkLimit, option, say } from "@div/core";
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
export interface Step {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The same in the list of cells. */
  readonly cells: number;
  /** The step to the middle cell that last had a block, and so is tried first. A *basic* step has no middle cells: 0. */
  middle: number;
}

export class Cone {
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
        for (let x = 0 - reach; x <= reach; x++) this.steps.push({ x, y, z, cells: this.#cells(x, y, z), middle: 0 });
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
