// What a table of choices says about each agent beside its choices.
import { option } from "@div/core";
import { keepColumns, type Plan } from "../plan/plan.js";
import type { ColumnChoice } from "../table/form.js";
import { filterRows, isBlank, pickColumns, type Table } from "../table/table.js";
import { limitsIn, withoutSum } from "./limits.js";
import { meritColumn, meritIn } from "./merit.js";
import { withOneName, withoutRepeats } from "./people.js";
import type { Beside, PreferenceReadOptions } from "./types.js";

/** Which side a table of choices belongs to, beside how to tell its columns. */
export interface SideChoice extends ColumnChoice {
  readonly side: "left" | "right";
}

/** How to tell the columns of one side's table. */
export function choiceFor(
  side: SideChoice["side"],
  options: PreferenceReadOptions,
  isKnown: SideChoice["isKnown"] = () => false,
): SideChoice {
  const name = side === "left" ? "columns" : "rightColumns";
  return { side, wanted: options[name], flag: option(name), isKnown };
}

/**
 * Reads the capacities, the merit and the kept columns of a table with a row for each agent.
 * Returns them with a table of one column of names and then `columns`, which has one row for each agent.
 * @param whole The table before any of its columns were dropped.
 */
export function splitBeside(
  plan: Plan,
  columns: readonly number[],
  whole: Table,
  { isKnown, side }: SideChoice,
  options: PreferenceReadOptions,
): [Table, Beside] {
  const [joined, name] = withOneName(plan, isKnown);
  const capacity = plan.one("capacity");
  const minimum = plan.one("minimum");
  const table = withoutRepeats(withoutSum(joined, name, capacity, isKnown, options), name, whole, options);
  const named = (): Table => filterRows(table, (row, at) => at === 0 || !!row[name] || !isBlank(row[capacity]));
  keepColumns(table, 1, [[side, (row) => row[name]]]);
  const picked = [name, ...columns];
  const isSame = picked.length === table.positions.length && picked.every((column, at) => column === at);
  return [
    isSame ? table : pickColumns(table, picked),
    {
      own: capacity < 0 && minimum < 0 ? undefined : { rows: limitsIn(named(), { name, capacity, minimum }, options) },
      merit: meritColumn(plan) < 0 ? undefined : meritIn(plan, named(), name, options),
    },
  ];
}
