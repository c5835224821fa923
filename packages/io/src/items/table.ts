// Reads a table of items by its plan.
import type { PackedItems } from "@div/catalogue";
import { type Phrase, type Place, quote, type Rows, say, toRows } from "@div/core";
import { keepColumns, type Plan } from "../plan/plan.js";
import { noteLookAlikes } from "../table/look-alikes.js";
import { numberReader } from "../table/numbers.js";
import { placeOf, tableError } from "../table/table.js";
import { itemRows, netValue, netValues, readAmounts } from "./amounts.js";
import { blockModel, type Centres } from "./blocks/model.js";
import { tellsRowsApart } from "./columns.js";
import { AXES } from "./headings.js";
import { allLinks, LINK_ROLES, linkColumns } from "./links.js";
import { Names, noteSkipped } from "./names.js";
import type { ItemReadOptions } from "./options.js";

/** The items of a table. */
interface Listed {
  readonly names: Names;
  readonly rows: readonly number[];
  /** The item of each of those rows. */
  readonly itemOf: readonly number[];
}

/** An item may have further rows, each with more requirements. A block has only one. */
function listItems(plan: Plan, rows: readonly number[], isBlocks: boolean): Listed {
  const { table } = plan;
  const id = plan.one("name");
  const names = new Names();
  const itemOf = rows.map((row, at) => {
    const name = table.rows[row][id];
    if (!name) throw tableError(table, say`this item has no name${otherNames(plan)}`, row, id);
    const item = names.intern(name);
    if (isBlocks && item !== at) throw tableError(table, `${quote(name)} is listed twice`, row, id);
    return item;
  });
  return { names, rows, itemOf };
}

function otherNames(plan: Plan): Phrase {
  const rivals = [...plan.of("label"), ...plan.free].filter((column) => tellsRowsApart(plan, column));
  return rivals.length > 0 ? say`; if the names are in another column, give ${plan.hints("name", rivals)}` : "";
}

/** The amounts of each item. Its rows must agree, unless they are blank. */
function amountsOf(plan: Plan, { names, rows, itemOf }: Listed, amounts: readonly number[][]): number[][] {
  const merged: number[][] = [];
  for (const [at, row] of rows.entries()) {
    const known = merged[itemOf[at]];
    if (known === undefined || known.every(Number.isNaN)) merged[itemOf[at]] = amounts[row];
    else if (!amounts[row].every(Number.isNaN) && netValue(known) !== netValue(amounts[row])) {
      const reason = say`${quote(names.names[itemOf[at]])} is listed twice, with different values${otherNames(plan)}`;
      throw tableError(plan.table, reason, row);
    }
  }
  return merged;
}

/** What each item requires, after what `cone` gives it. */
function requirementsOf(plan: Plan, { names, rows, itemOf }: Listed, options: ItemReadOptions, cone?: Rows): Rows {
  const { table } = plan;
  const lists = names.names.map((_, item) => new Set(cone?.items.subarray(cone.start[item], cone.start[item + 1])));
  const skipped: string[] = [];
  for (const role of LINK_ROLES) {
    const columns = linkColumns(plan, role);
    for (const [at, row] of rows.entries()) {
      for (const column of columns) {
        for (const name of names.split(table.rows[row][column] ?? "")) {
          const other = names.find(name);
          if (other >= 0 && role === "requires") lists[itemOf[at]].add(other);
          else if (other >= 0) lists[other].add(itemOf[at]);
          else if (options.skipUnknown) skipped.push(name);
          else throw tableError(table, names.unknown(name), row, column);
        }
      }
    }
  }
  noteSkipped(table, skipped);
  return toRows(lists.map((list) => [...list]));
}

/** The coordinates of some rows. A section has no x or no y, which is then 0. */
function centresOf(plan: Plan, rows: readonly number[], options: ItemReadOptions): Centres {
  const columns = AXES.map((axis) => plan.one(axis));
  const read = numberReader(
    plan.table,
    columns.filter((column) => column >= 0),
    1,
    options,
  );
  const [x, y, z] = columns.map((column) =>
    Float64Array.from(rows, (row) => {
      const coordinate = column < 0 ? 0 : read(row, column);
      if (Number.isFinite(coordinate)) return coordinate;
      throw tableError(plan.table, "a block needs a finite number for each coordinate", row, column);
    }),
  );
  return { x, y, z };
}

/** Items from a table with a row for each. With the option `slope` they are blocks. */
export function itemsFromTable(plan: Plan, options: ItemReadOptions): PackedItems {
  const { table } = plan;
  const amounts = readAmounts(plan, options);
  const rows = itemRows(plan, amounts);
  const centres = options.slope === undefined ? undefined : centresOf(plan, rows, options);
  const locate = (block: number, column?: number): Place => placeOf(table, rows[block], column);
  const model = centres && blockModel(plan, centres, options, locate);
  const listed = model?.names
    ? { names: new Names(model.names), rows, itemOf: [...rows.keys()] }
    : listItems(plan, rows, centres !== undefined);
  const ids = listed.names.names;
  const values = netValues(plan, ids, amountsOf(plan, listed, amounts));
  if (!model) noteLookAlikes(table, ids);
  const isConeAlone = model && allLinks(plan).length === 0;
  const { start, items: needs } = isConeAlone ? model.cone : requirementsOf(plan, listed, options, model?.cone);
  const label = plan.one("label");
  const labels = ids.map((): string | undefined => undefined);
  for (const [at, row] of rows.entries()) labels[listed.itemOf[at]] ||= table.rows[row][label] || undefined;
  const nameOf = new Map(
    table.stated?.keep.length ? rows.map((row, at) => [table.rows[row], ids[listed.itemOf[at]]]) : [],
  );
  keepColumns(table, 1, [["items", (row) => nameOf.get(row)]]);
  return { ids, values, start, needs, ...(labels.some(Boolean) && { labels }), ...model?.centres };
}
