// The columns of a block model's coordinates. They get their roles first, so that they never pass for values or requirements.
import { option, type Phrase, say } from "@div/core";
import { type Plan, states } from "../../plan/plan.js";
import { addNote } from "../../source.js";
import { AXES, IS_COORDINATE, IS_INDEX, isCost, isDepth, isId, isValue } from "../headings.js";
import { allLinks } from "../links.js";
import type { ItemReadOptions } from "../options.js";

/** The slope that a message gives as an example. */
const SLOPE = option("slope", "45");

/** The options that make three columns x, y and z. */
function axisHints(plan: Plan, columns: readonly (number | undefined)[]): Phrase {
  return AXES.map((axis, at) => [at > 0 ? " " : "", plan.hint(axis, columns[at])]);
}

/** The columns whose headings name the axes, or −1. Lengths go before indexes, and the two are not mixed. */
function headedAxes(plan: Plan): number[] {
  const [lengths, indexes] = [IS_COORDINATE, IS_INDEX].map((tests) =>
    AXES.map((axis) => {
      const first = (fits: (heading: string) => boolean): number | undefined =>
        plan.free.find((column) => fits(plan.header[column]) && plan.isNumeric(column));
      const depth = axis === "z" && tests === IS_COORDINATE ? first(isDepth) : undefined;
      return plan.of(axis)[0] ?? first(tests[axis]) ?? depth ?? -1;
    }),
  );
  const count = (columns: readonly number[]): number => columns.filter((column) => column >= 0).length;
  return count(indexes) === AXES.length && count(lengths) < AXES.length ? indexes : lengths;
}

/** Whether a table has no header, and a number in every cell. */
function isBareNumbers(plan: Plan): boolean {
  const isFull = (column: number): boolean =>
    plan.isNumeric(column) && plan.cells(column).length === plan.table.rows.length - 1;
  return plan.keys.every((key) => key === "") && plan.free.every(isFull);
}

/** Without a slope, coordinates give no requirements, and every block of any worth would be taken alone. */
function doubtCoordinates(plan: Plan, axes: readonly number[]): void {
  const found = axes.filter((column) => column >= 0);
  const blocks = say`give the slope of the pit's walls in degrees, such as ${SLOPE}`;
  if (plan.free.length >= 4 && isBareNumbers(plan) && !states(plan.table, "requires", "required-by")) {
    const lists = option("role", `requires=${plan.table.positions[plan.free[2]]}-`);
    throw plan.refusal(say`these numbers could be blocks or lists of requirements; ${blocks}, or ${lists}`);
  }
  if (found.length < 2) return;
  for (const [at, axis] of AXES.entries()) plan.propose(axis, [axes[at]]);
  const names = plan.names(found);
  if (axes[2] >= 0 && allLinks(plan).length === 0) {
    const ignore = found.map((column) => [" ", plan.hint("ignore", column)]);
    throw plan.refusal(say`${names} look like the coordinates of blocks; ${blocks}, or if they are not, give${ignore}`);
  }
  const code = allLinks(plan).length > 0 ? "columns-skipped" : "coordinates-unused";
  addNote(plan.table, code, say`did not use the coordinates ${names}; if the items are blocks, ${blocks}`);
}

/** Gives the roles x, y and z. A section of a pit may lack x or y. */
export function takeCoordinates(plan: Plan, { slope }: ItemReadOptions): void {
  let axes = headedAxes(plan);
  if (slope === undefined) {
    doubtCoordinates(plan, axes);
    return;
  }
  const { header, free } = plan;
  if (!states(plan.table, ...AXES) && isBareNumbers(plan) && (free.length === 4 || free.length === 5)) {
    axes = free.slice(-4, -1);
    plan.propose("name", free.slice(0, -4));
    const said = say`found no header, and took ${plan.names(axes)} as x, y and z; ${axisHints(plan, [])} say otherwise`;
    addNote(plan.table, "columns-guessed", said);
  }
  const isKnown = (heading: string): boolean => isId(heading) || isValue(heading) || isCost(heading);
  const others = free.filter((column) => plan.isNumeric(column) && !axes.includes(column) && !isKnown(header[column]));
  const spare = header.some(isValue) || plan.of("value").length > 0 ? others : others.slice(0, -1);
  const missing = axes.filter((column) => column < 0).length;
  if (missing === 1 && axes[2] < 0 && spare.length === 0)
    throw plan.refusal(
      say`blocks need a z; if ${plan.names([axes[1]])} points upwards, give ${plan.hint("z", axes[1])}`,
    );
  // With a spare column of numbers, two axes are more likely three of which one has an unknown heading.
  const isSection = missing === 1 && axes[2] >= 0 && (spare.length === 0 || states(plan.table, "z"));
  if (missing > 0 && !isSection) {
    const likely = axes.map((column) => (column >= 0 ? column : spare.shift()));
    throw plan.refusal(
      say`cannot tell which columns are x, y and z, with z upwards; name them, as in ${axisHints(plan, likely)}`,
    );
  }
  for (const [at, axis] of AXES.entries()) plan.propose(axis, [axes[at]]);
}
