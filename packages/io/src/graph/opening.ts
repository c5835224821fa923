// What the readers of a network's tables do with a table that a planner has opened.
import { Plan } from "../plan/plan.js";
import { filterRows, pickColumns, type Table, withEmptyHeader } from "../table/table.js";

/** The plan of a table. Without a header its columns go by position, since a first cell would be taken for a heading. */
export function planOf(table: Table, hasHeader: boolean, prefix = ""): Plan {
  if (hasHeader || !table.stated) return new Plan(hasHeader ? table : withEmptyHeader(table));
  const address = (position: number): string => `${prefix}${position}`;
  for (const column of table.stated.shown?.columns ?? []) column.address = address(column.position ?? 0);
  return new Plan(withEmptyHeader({ ...table, stated: { ...table.stated, address } }));
}

/** An opened table with the rows of the whole one that the option `where` took from it. */
export function unfiltered(whole: Table, opened: Table): Table {
  if (opened.rows.length === whole.rows.length) return opened;
  const top = opened.stated?.isHeaded ? whole.lines.indexOf(opened.lines[0]) : 0;
  const columns = opened.positions.map((position) => whole.positions.indexOf(position));
  const rows = filterRows(whole, (_, row) => row >= top);
  return columns.length < whole.positions.length ? pickColumns(rows, columns) : rows;
}
