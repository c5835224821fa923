// Which column of a table of items holds what. The cells decide where they can, and the headings where they cannot.
import { option, type Phrase, say } from "@div/core";
import { Plan, states } from "../plan/plan.js";
import type { TableKind } from "../plan/types.js";
import { addNote } from "../source.js";
import { countsUp } from "../table/form.js";
import { resolveColumns, withoutTitles } from "../table/header.js";
import { looksNumeric } from "../table/numbers.js";
import { type Table, withEmptyHeader } from "../table/table.js";
import { isNameHeading, isRemarkHeading } from "../table/vocabulary.js";
import { takeCoordinates } from "./blocks/columns.js";
import { AXES, isCost, isId, isNet, isOtherRelation, isRequiredBy, isTitle, isValue, keyOf } from "./headings.js";
import { allLinks, LINK_ROLES, linkHint, takeHeadedLinks, takeOtherLinks } from "./links.js";
import { Names } from "./names.js";
import type { ItemReadOptions } from "./options.js";

export const ITEMS: TableKind = { name: "items", roles: ["name", "label", "value", "cost", ...LINK_ROLES, ...AXES] };

/** Whether a column has a different cell in every row, but for a last row of sums. */
export function tellsRowsApart(plan: Plan, column: number): boolean {
  const cells = plan.cells(column);
  return cells.length >= Math.max(1, plan.table.rows.length - 2) && new Set(cells).size === cells.length;
}

/** The column of the names: the one that the requirements name, or else the first that could be it. */
function takeName(plan: Plan): void {
  const { header, keys, table } = plan;
  const links = [...allLinks(plan), ...plan.free.filter((column) => isRequiredBy(header[column]))];
  const candidates = plan.free.filter(
    (column) => !isValue(header[column]) && !isCost(header[column]) && !links.includes(column),
  );
  const shares = candidates.map((column) => {
    if (plan.cells(column).length < table.rows.length - 2) return -1;
    const naming = links.length > 0 ? links : plan.free.filter((other) => other > column && !plan.isNumeric(other));
    const names = new Names(plan.cells(column));
    return Math.max(0, ...naming.map((other) => names.shareOf(plan.cells(other))));
  });
  const most = Math.max(...shares);
  const tied = candidates.filter((_, at) => shares[at] === most);
  // A column that picks rows or is kept may differ in every row by chance, as teams do, so another of names comes first.
  const surest = tied.find(
    (column) => keys[column] === "name" || (isNameHeading(header[column]) && !plan.isAside(column)),
  );
  const namesItems = (column: number): boolean => isNameHeading(header[column]) && column === (surest ?? column);
  const isKey = (column: number): boolean =>
    (isId(header[column]) || namesItems(column)) && tellsRowsApart(plan, column);
  const isLikely = (column: number): boolean => keys[column] !== "" && (!plan.isAside(column) || isKey(column));
  const name = tied.find((column) => keys[column] === "issuekey") ?? tied.find(isLikely) ?? tied[0];
  if (name === undefined) throw plan.refusal(say`expected a column of names; ${plan.hint("name")} says which it is`);
  plan.propose("name", [name]);
  const differs = (column: number): boolean => plan.cells(column).join() !== plan.cells(name).join();
  const rivals = most > 0 ? tied.filter((column) => differs(column) && tellsRowsApart(plan, column)) : [];
  if (rivals.length === 0) return;
  const said = say`took ${plan.names([name])} as what the requirements name; give ${plan.hints("name", rivals)} if it is not`;
  addNote(table, "columns-guessed", said);
}

/** Whether cells rise by one from row to row, as ids do. */
function isSerial(cells: readonly string[]): boolean {
  return cells.length > 2 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at);
}

function refuseValues(plan: Plan, candidates: readonly number[]): never {
  const numeric = [...plan.header.keys()].filter((column) => plan.isNumeric(column));
  const found = numeric.length > 0 ? `the numbers are under ${plan.names(numeric)}` : "no column holds numbers";
  const cost = plan.of("cost").length > 0 ? "" : say`, and name any cost to take off it with ${plan.hint("cost")}`;
  throw plan.refusal(
    say`cannot tell which column holds the values: ${found}; give ${plan.hints("value", candidates)}${cost}`,
  );
}

function guessValue(plan: Plan): void {
  const { header, keys } = plan;
  const numeric = plan.free.filter(
    (column) => plan.isNumeric(column) && !isId(header[column]) && !isCost(header[column]) && !plan.isAside(column),
  );
  const likely = numeric.filter((column) => numeric.length === 1 || !countsUp(plan.cells(column)));
  if (likely.length !== 1) refuseValues(plan, likely);
  const [value] = plan.propose("value", likely);
  const isLikeIds = isSerial(plan.cells(value));
  if (keys[value] === "" && !isLikeIds && plan.of("cost").length === 0) return;
  const doubt = isLikeIds ? ", although they count up as ids do" : "";
  const said = say`took ${plan.names([value])} as the values, where high is good${doubt}; ${plan.hint("value")} picks another`;
  addNote(plan.table, "columns-guessed", said);
}

function takeAmounts(plan: Plan, options: ItemReadOptions): void {
  const { header } = plan;
  const headed = plan.of("value").length > 0 ? [] : plan.free.filter((column) => isValue(header[column]));
  const net = headed.filter((column) => isNet(header[column]));
  const values = net.length > 0 ? net : headed;
  if (values.length > 1) refuseValues(plan, values);
  plan.propose("value", values);
  const isNetValue = plan.of("value").some((column) => isNet(header[column]));
  if (plan.of("cost").length === 0 && !isNetValue && options.valueColumn === undefined) {
    const costs = plan.free.filter((column) => isCost(header[column]));
    if (costs.length > 1) {
      const advice = say`give ${plan.hints("cost", costs)}, or several to add them up`;
      throw plan.refusal(say`${plan.names(costs)} could each be the cost; ${advice}`, costs[1]);
    }
    plan.propose("cost", costs);
  }
  if (plan.one("value") < 0) guessValue(plan);
}

/** The roles that the options `columns`, `valueColumn` and `costColumn` give. Returns the columns that may be read. */
function followOptions(plan: Plan, options: ItemReadOptions): number[] | undefined {
  for (const role of ["value", "cost"] as const) {
    const name = `${role}Column` as const;
    const wanted = options[name];
    if (wanted === undefined) continue;
    if (states(plan.table, role)) throw plan.refusal(say`give ${option(name)} or ${plan.hint(role)}, and not both`);
    plan.propose(role, resolveColumns(plan.table, [wanted], option(name)));
  }
  const chosen = options.columns && resolveColumns(plan.table, options.columns);
  if (chosen) plan.take("ignore", (_, column) => !chosen.includes(column));
  if (chosen && options.slope === undefined) plan.propose("name", chosen.slice(0, 1));
  return chosen;
}

/** Notes the columns without a role that could change the answer. */
function noteRest(plan: Plan, noted: readonly number[], names: Names, isBlocks: boolean): void {
  const hasLinks = isBlocks || allLinks(plan).length > 0;
  const settled = [...noted, ...allLinks(plan)];
  const couldMatter = (column: number): boolean => {
    const cells = plan.cells(column);
    if (cells.length === 0 || plan.isAside(column) || settled.includes(column)) return false;
    if (plan.isNumeric(column)) return !countsUp(cells) && !isId(plan.header[column]);
    return (!hasLinks && !isRemarkHeading(plan.header[column])) || names.shareOf(cells) > 0;
  };
  const unused = plan.free.filter(couldMatter);
  const numbers = unused.filter((column) => plan.isNumeric(column));
  const relations = unused.filter((column) => !numbers.includes(column) && isOtherRelation(plan.header[column]));
  const texts = unused.filter((column) => !numbers.includes(column) && !relations.includes(column));
  const lone = (columns: readonly number[]): number | undefined => (columns.length === 1 ? columns[0] : undefined);
  const note = (columns: readonly number[], advice: Phrase, code = "columns-skipped"): void => {
    if (columns.length > 0) addNote(plan.table, code, say`did not use ${plan.names(columns)}; ${advice}`);
  };
  const costs = plan.of("cost").map((column) => [plan.hint("cost", column), " "]);
  const asCost = say`${costs}${plan.hint("cost", lone(numbers))} takes a cost off the value`;
  const couldBeLinks = numbers.filter((column) => !hasLinks && names.shareOf(plan.cells(column)) === 1);
  // Without any loss, or without any requirement, there is nothing to weigh up.
  const isAllGain = costs.length === 0 && !plan.cells(plan.one("value")).some((cell) => /[-−(]/.test(cell));
  if (!hasLinks && numbers.length >= AXES.length) {
    note(numbers, say`${asCost}, and ${option("slope", "45")} reads a block model`, "amounts-unused");
  } else if (couldBeLinks.length > 0) {
    note(numbers, say`${asCost}, and ${linkHint(plan, "requires", couldBeLinks)} reads requirements`, "amounts-unused");
  } else note(numbers, asCost, isAllGain ? "amounts-unused" : undefined);
  const role = texts.length === 1 && isRequiredBy(plan.header[texts[0]]) ? "required-by" : "requires";
  note(texts, say`${texts.length === 1 ? linkHint(plan, role, texts) : plan.hint(role)} reads requirements`);
  note(relations, "such links are no requirements");
}

/** The plan of an opened table of items. It notes each guess, and each unused column that could matter. */
export function itemPlan(opened: Table, options: ItemReadOptions): Plan {
  const titled = withoutTitles(opened);
  const hasHeader = options.header ?? (titled.stated?.isHeaded || !titled.rows[0].some(looksNumeric));
  const plan = new Plan(hasHeader ? titled : withEmptyHeader(titled));
  if (plan.table.rows.length < 2) throw plan.refusal("there are no items under the header");
  const chosen = followOptions(plan, options);
  takeHeadedLinks(plan);
  takeCoordinates(plan, options);
  const isBlocks = options.slope !== undefined;
  const isBlockName = (heading: string, column: number): boolean =>
    (isId(heading) || /^(name|block)$/.test(keyOf(heading))) && tellsRowsApart(plan, column);
  if (isBlocks) plan.takeFirst("name", isBlockName);
  else if (plan.one("name") < 0) takeName(plan);
  const id = plan.one("name");
  const names = new Names(id < 0 || isBlocks ? [] : plan.cells(id));
  if (!hasHeader && !isBlocks) plan.propose("requires", plan.free.slice(plan.of("value").length > 0 ? 0 : 1));
  takeAmounts(plan, options);
  const isList = (_: string, column: number): boolean =>
    !isRequiredBy(plan.header[column]) && (!plan.isNumeric(column) || names.shareOf(plan.cells(column)) > 0);
  if (chosen && !isBlocks) plan.take("requires", isList);
  const noted = isBlocks ? [] : takeOtherLinks(plan, names, id);
  const isLabel = (heading: string, column: number): boolean =>
    (isNameHeading(heading) || isTitle(heading)) && !plan.isNumeric(column) && !noted.includes(column);
  plan.takeFirst("label", isLabel);
  noteRest(plan, noted, names, isBlocks);
  return plan;
}
