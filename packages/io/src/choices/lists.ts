import { InputError, IntList, Labels, option, type Place, quote, type SideWords, say } from "@div/core";
import { hintFor, states } from "../plan/plan.js";
import { choiceFor } from "../preferences/beside.js";
import { isHeading, numberIn, rankIn } from "../preferences/list-header.js";
import { knownAmong, listsIn, readAgents, refuseMatrix } from "../preferences/lists.js";
import { Roster } from "../preferences/names.js";
import type { Agent, Lists } from "../preferences/types.js";
import { looksNumeric } from "../table/numbers.js";
import { wordsOfLists } from "../table/side-words.js";
import { bodyOf, isBlank, type Table, tableError } from "../table/table.js";
import { isChoiceHeading } from "../table/vocabulary.js";
import { chosenIn, findOpenHeader } from "./open-lists.js";
import type { AssignmentReadOptions, Listing } from "./types.js";

const MARK = /^(?:x|yes|no|maybe|true|false|[✓✔✗✘])$/iu;
const NO = /^(?:no|false|[✗✘])$/u;

/** Numbers the choices of agents in the order in which they are first made. An empty tie keeps its rank as −1. */
export function listingOfAgents(
  agents: readonly Agent[],
  file: string,
  shape: Listing["shape"],
  words?: SideWords,
): Listing {
  const names = new Labels();
  const targets = new Labels();
  const firstPlaces: (() => Place)[] = [];
  const start = new Int32Array(agents.length + 1);
  const choices = new IntList();
  const tied = new IntList();
  for (const [number, agent] of agents.entries()) {
    const first = names.intern(agent.name);
    if (first < number) {
      const reason = `${quote(agent.name)} has a list already, on line ${agents[first].place().line}; keep one of them`;
      throw new InputError(reason, agent.place());
    }
    for (const [at, entry] of agent.choices.entries()) {
      const members = typeof entry === "string" ? [entry] : entry;
      for (let member = 0; member < Math.max(1, members.length); member++) {
        const target = members.length === 0 ? -1 : targets.intern(members[member]);
        if (target === firstPlaces.length)
          firstPlaces.push(() => (members === entry ? agent.place(at, member) : agent.place(at)));
        choices.push(target);
        tied.push(Number(member > 0 || agent.tied?.[at] === true));
      }
    }
    start[number + 1] = choices.length;
  }
  return {
    file,
    shape,
    agents: names.names,
    targets: targets.names,
    start,
    choices: choices.done(),
    tied: Uint8Array.from(tied.done()),
    words,
    placeOfEntry: (entry) => agents[start.findLastIndex((from) => from <= entry)].place(),
    placeOfTarget: (target) => firstPlaces[target](),
  };
}

/** Whether a header numbers its columns as choices. The headings of a form's grid name what is ranked. */
export function numbersChoices(header: readonly string[] = []): boolean {
  return header.some((cell) => rankIn(cell) > 0 && !cell.endsWith("]"));
}

/** Throws if the first row names the agents, so that the names below it are all choices. */
function refuseColumns({ table, header, lists }: Lists, targets: Roster): void {
  if (!header || header.some(isHeading) || !lists.every(([name]) => targets.has(name) && !looksNumeric(name))) return;
  throw tableError(table, say`this looks like a column for each agent; give ${option("layout", "columns")}`, 0);
}

/** Throws if the cells only tick the columns, whose headings are then the choices. */
function refuseMarks({ table, header, lists }: Lists): void {
  const cells = lists.flatMap((list) => list.slice(1).filter((cell) => !isBlank(cell)));
  if (!header || numbersChoices(header) || cells.length === 0 || !cells.every((cell) => MARK.test(cell))) return;
  const all = [...new Set(cells.map((cell) => cell.toLowerCase()))];
  const no = all.find((mark) => NO.test(mark));
  const marks = all.filter((mark) => mark !== no).sort((a, b) => Number(a === "maybe") - Number(b === "maybe"));
  const refusal = no === undefined ? "" : say`, and ${option("unacceptable", no)}`;
  const advice = say`give ${option("layout", "scores")} with ${option("scale", marks.join())}, best first${refusal}`;
  throw tableError(table, say`this looks like a matrix of marks such as ${quote(cells[0])}; ${advice}`, 0);
}

/** Throws if a choice or a second header would pass for an agent. */
function checkHeader({ table, header, lists, place }: Lists): void {
  if (header === undefined) return;
  if (!states(table, "name") && (rankIn(header[0]) > 0 || numberIn(header, 0) > 0)) {
    const reason = say`found no column of names before ${quote(header[0])}; add one, or pick it with ${hintFor(table, "name")}`;
    throw tableError(table, reason, 0);
  }
  const again = lists.findIndex((list) => list[0] === header[0] && list[1] === header[1]);
  if (again >= 0) throw new InputError("this row repeats the header; remove it", place(again, 0));
}

/** The cells under the headings of choices, which show what else in a form is a choice. */
function headedChoices(table: Table): string[] {
  return table.rows[0].flatMap((heading, column) => (isChoiceHeading(heading) ? bodyOf(table, column) : []));
}

/**
 * Reads a row or a column of choices for each agent.
 * @param stated The right agents, if a table names them.
 * @param known The left agents that another table names.
 */
export function readChoiceLists(
  whole: Table,
  stated: readonly string[] | undefined,
  known: readonly string[],
  options: AssignmentReadOptions,
): Listing {
  const isOpen = stated === undefined && options.layout !== "columns";
  const [table, header] =
    isOpen && !whole.stated?.isHeaded ? findOpenHeader(whole, options.header) : [whole, options.header];
  const names = stated ?? (header ? headedChoices(table) : []);
  const isKnown = knownAmong([...names, ...known], table);
  const choice = { ...choiceFor("left", options, isKnown), isAlone: known.length === 0 };
  const lists = listsIn(table, choice, false, { ...options, header });
  const targets = new Roster(stated ?? chosenIn(lists, options.unacceptable?.toString()));
  if (options.layout === undefined) {
    // Numbers are ids only if a table or the header says so.
    refuseMatrix(
      lists,
      stated || numbersChoices(lists.header) ? targets : new Roster([]),
      say`${option("costs", true)} for costs, `,
    );
    refuseColumns(lists, targets);
    refuseMarks(lists);
  }
  checkHeader(lists);
  const agents = readAgents(lists, targets, options);
  const listing = listingOfAgents(agents, table.file, "lists", wordsOfLists(lists.header));
  return { ...listing, leftCapacities: lists.own, places: lists.others };
}
