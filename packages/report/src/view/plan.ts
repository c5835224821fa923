// A block model from above.
import { packItems } from "@div/catalogue";
import type { PitPlan } from "@div/views/still";
import type { Scene, SubjectOf } from "../content/scene.js";

/** The most cells along a side of a plan. A finer model has several blocks in a cell, which shows the deepest. */
const MOST_CELLS = 200;

/** Equal steps along an axis, which are as wide as the blocks where these stand in a grid. */
function stepsOf(values: Float64Array, most: number): { count: number; width: number; at(value: number): number } {
  const sorted = Float64Array.from(new Set(values)).sort();
  const span = sorted[sorted.length - 1] - sorted[0];
  const gaps = sorted.subarray(1).map((value, at) => value - sorted[at]);
  const block = gaps.sort()[gaps.length >> 1] ?? 0;
  const width = Math.max(block, span / (most - 1));
  const at = (value: number): number => (width > 0 ? Math.round((value - sorted[0]) / width) : 0);
  return { count: at(sorted[sorted.length - 1]) + 1, width, at };
}

/** How deep each of some selections digs below the top of the model, if every item has a position. O(items · solutions). */
export function pitPlan(scene: Scene, { items }: SubjectOf<"closures">, shown: readonly number[]): PitPlan | undefined {
  const { x, y, z } = packItems(items);
  if (!x || !y || !z || shown.length === 0 || x.length === 0) return undefined;
  if (![x, y, z].every((axis) => axis.every(Number.isFinite))) return undefined;
  const across = stepsOf(x, MOST_CELLS);
  const along = stepsOf(y, MOST_CELLS);
  const levels = stepsOf(z, Infinity);
  const cellOf = (item: number): number => (along.count - 1 - along.at(y[item])) * across.count + across.at(x[item]);
  const surface = new Int32Array(across.count * along.count);
  for (let item = 0; item < z.length; item++)
    surface[cellOf(item)] = Math.max(surface[cellOf(item)], levels.at(z[item]));
  const depths = shown.map((index) => {
    const depth = new Array<number>(surface.length).fill(0);
    for (const item of scene.members(index) as number[]) {
      const cell = cellOf(item);
      depth[cell] = Math.max(depth[cell], surface[cell] - levels.at(z[item]) + 1);
    }
    return depth;
  });
  const aspect = across.width > 0 && along.width > 0 ? along.width / across.width : 1;
  return { columns: across.count, rows: along.count, aspect, depths, level: levels.width || 1 };
}
