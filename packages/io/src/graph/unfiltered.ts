import { filterRows, pickColumns, type Table } from "../table/table.js";

/** An opened table with the rows of the whole one that the option `where` took from it. */
export function unfiltered(whole: Table, opened: Table): Table {
  if (opened.rows.length === whole.rows.length) return opened;
  const top = opened.stated?.isHeaded ? whole.lines.indexOf(opened.lines[0]) : 0;
  const columns = opened.positions.map((position) => whole.positions.indexOf(position));
  const rows = filterRows(whole, (_, row) => row >= top);
  return columns.length < whole.positions.length ? pickColumns(rows, columns) : rows;
}
