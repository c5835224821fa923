// A block model: centres on a grid, and what the slope makes each block require.
import { checkLimit, InputError, LIMITS, type Place, type Rows } from "@div/core";
import type { Plan } from "../../plan/plan.js";
import { addNote } from "../../source.js";
import { AXES, type Axis, IS_INDEX, isDepth } from "../headings.js";
import type { ItemReadOptions } from "../options.js";
import type { Grid } from "./cone.js";
import { type Ruler, rulerOf } from "./grid.js";
import { coneRequirements } from "./requirements.js";

export type Centres = Readonly<Record<Axis, Float64Array>>;

/** Where a block, or its cell in a column, stands in the file. */
type Locate = (block: number, column?: number) => Place;

const USUAL_BENCHES = 8;

/** A size without the digits that only rounding gave it. */
function shown({ size }: Ruler): number {
  return Number(size.toPrecision(5));
}

/** The names of blocks that have none, such as `15_25_-5`. They last when rows are sorted, added or dropped. */
function namesByCentre(plan: Plan, centres: Centres, { rulers }: Grid): string[] {
  const [first, ...others] = AXES.filter((axis) => plan.one(axis) >= 0);
  const [xs, ys, zs] = rulers.map(({ places }) => places);
  const places = first === "x" ? xs : ys;
  // Each beginning and each end is spelled once, so that a name is the only string that is made for a block.
  const beginnings: string[] = [];
  const ends = new Map<number, string>();
  const names = new Array<string>(zs.length);
  for (let block = 0; block < names.length; block++) {
    const line = first === "x" ? ys[block] + rulers[1].count * zs[block] : zs[block];
    let end = ends.get(line);
    if (end === undefined) {
      end = ["", ...others.map((axis) => centres[axis][block])].join("_");
      ends.set(line, end);
    }
    beginnings[places[block]] ??= String(centres[first][block]);
    names[block] = beginnings[places[block]] + end;
  }
  return names;
}

function gridOf(plan: Plan, centres: Centres, locate: Locate): Grid {
  const [xs, ys, zs] = AXES.map((axis) => {
    const ruler = rulerOf(centres[axis]);
    if (ruler.stray < 0) return ruler;
    const reason = `this block is off the grid, on which the others are ${shown(ruler)} apart in ${axis}; all blocks must have one size, with sides along the axes`;
    throw new InputError(reason, locate(ruler.stray, plan.one(axis)));
  });
  const what = `cells in the grid of ${xs.count} × ${ys.count} × ${zs.count} that holds the blocks`;
  checkLimit(xs.count * ys.count * zs.count, LIMITS.entries, what, { file: plan.table.file });
  const cells = new Int32Array(xs.count * ys.count * zs.count);
  for (let block = 0; block < xs.places.length; block++) {
    const cell = xs.places[block] + xs.count * (ys.places[block] + ys.count * zs.places[block]);
    if (cells[cell] > 0)
      throw new InputError(`the block on line ${locate(cells[cell] - 1).line} has the same centre`, locate(block));
    cells[cell] = block + 1;
  }
  return { rulers: [xs, ys, zs], cells };
}

function noteGrid(plan: Plan, { rulers }: Grid): void {
  const axes = AXES.filter((axis) => plan.one(axis) >= 0);
  const columns = axes.map((axis) => plan.one(axis));
  if (axes.every((axis, at) => IS_INDEX[axis](plan.header[columns[at]]))) {
    const said = `${plan.names(columns)} only number the blocks, so took them as cubes, with the highest number on top; if they are not, give their coordinates`;
    addNote(plan.table, "blocks-as-cubes", said);
    return;
  }
  const sizes = AXES.flatMap((axis, at) => (rulers[at].count > 1 ? `${shown(rulers[at])} in ${axis}` : []));
  const isUnit = rulers.every(({ size }) => size === 1);
  if (!isUnit) addNote(plan.table, "block-size", `the blocks measure ${sizes.join(", ")}`);
}

/** The centres with z upwards, the requirements, and names if the table has none. Throws at a block that is off the grid or comes twice. */
export function blockModel(
  plan: Plan,
  given: Centres,
  { slope = 90, benches = USUAL_BENCHES }: ItemReadOptions,
  locate: Locate,
): { centres: Centres; cone: Rows; names?: string[] } {
  // Depths that are nowhere above 0 are heights already.
  const isDownwards = isDepth(plan.header[plan.one("z")]) && given.z.some((depth) => depth > 0);
  if (isDownwards) addNote(plan.table, "depth", `took ${plan.names(plan.of("z"))} to grow downwards`);
  const centres = isDownwards ? { ...given, z: given.z.map((depth) => 0 - depth) } : given;
  const grid = gridOf(plan, centres, locate);
  noteGrid(plan, grid);
  const names = plan.one("name") < 0 ? namesByCentre(plan, given, grid) : undefined;
  return { centres, cone: coneRequirements(grid, slope, benches), names };
}
