import { InputError, type Place } from "@div/core";
import { addNote, type FileNotes } from "../source.js";
import { isBlank } from "../table/table.js";
import type { Roster } from "./names.js";
import type { Agent } from "./types.js";

/** What may stand between the names in one cell. */
export const SEPARATOR = /[,;|>=\n()[\]{}]/;
const SPLITTER = new RegExp(`(${SEPARATOR.source})`);
/** A name with 20 separators, and the 21 parts around them. It bounds the look-ups for each piece of a cell. */
const MOST_PIECES = 41;

type Token = { readonly name: string } | { readonly mark: string };

/** A piece of a cell without its quotes or its number in the list. */
export function bareName(piece: string): string {
  return piece
    .trim()
    .replace(/^\d+\.\s+/, "")
    .replace(/^(["'])(.*)\1$/, "$2");
}

/** How many pieces a name can split into, since it may itself hold separators, as "Smith, Ann (2)" does. */
export function mostPieces(names: readonly string[]): number {
  return names.reduce((most, name) => Math.max(most, name.split(SPLITTER, MOST_PIECES).length), 1);
}

/** The longest name of an agent that the pieces from `first` on spell, and how many pieces it takes. */
function nameAt(
  pieces: readonly string[],
  first: number,
  { others, longestName }: ListContext,
): [string, number] | undefined {
  for (let count = Math.min(longestName, pieces.length - first); count > 0; count--) {
    const text = pieces.slice(first, first + count).join("");
    const name = [text.trim(), bareName(text)].find((spelling) => others.has(spelling));
    if (name !== undefined) return [name, count];
  }
  return undefined;
}

/** Splits a cell that is no name itself. Where that shows no list, the whole cell is one unknown name. */
function tokensOf(cell: string, context: ListContext): Token[] {
  const { others } = context;
  const pieces = cell.split(SPLITTER);
  const tokens: Token[] = [];
  for (let at = 0; at < pieces.length; ) {
    const text = bareName(pieces[at]);
    const [name, count] = (at % 2 === 0 && text !== "" && nameAt(pieces, at, context)) || [undefined, 1];
    const words = text.split(/\s+/);
    if (name !== undefined) tokens.push({ name });
    else if (at % 2 === 1) tokens.push({ mark: pieces[at] });
    else if (words.every((word) => others.has(word))) for (const word of words) tokens.push({ name: word });
    else if (!isBlank(text)) tokens.push({ name: text });
    at += count;
  }
  const known = tokens.flatMap((token) => ("name" in token ? others.has(token.name) : []));
  const isList = !known.includes(false) || (known.includes(true) && /[,;|>=\n]/.test(cell));
  return isList ? tokens : [{ name: cell }];
}

/** Builds one agent's list from its cells. */
class ListBuilder {
  readonly choices: string[] = [];
  readonly tied: boolean[] = [];
  readonly cells: number[] = [];
  /** Whether names were tied only because they share a cell. */
  tiedByCell = false;
  /** Where the open bracket's tie starts, or −1. */
  tieStart = -1;

  /** Returns false if the brackets do not match. With `shared`, the names of the cell tie unless `>` orders them. */
  addCell(tokens: readonly Token[], cell: number, shared: boolean): boolean {
    const first = this.choices.length;
    let last = "";
    for (const token of tokens) {
      if ("name" in token) {
        const stated = last === "=" || (this.tieStart >= 0 && this.choices.length > this.tieStart);
        const implied = !stated && shared && this.choices.length > first && last !== ">";
        this.tiedByCell ||= implied;
        this.tied.push(this.choices.length > 0 && (stated || implied));
        this.choices.push(token.name);
        this.cells.push(cell);
        last = "";
      } else if ("([{)]}".includes(token.mark)) {
        const opens = "([{".includes(token.mark);
        if (opens === this.tieStart >= 0) return false;
        this.tieStart = opens ? this.choices.length : -1;
      } else last = token.mark;
    }
    return true;
  }
}

/** How to read the cells of one table of lists. */
export interface ListContext {
  readonly others: Roster;
  /** {@link mostPieces} of their names. */
  readonly longestName: number;
  /** Whether the table has one cell for each list, and not one for each rank. */
  readonly wholeLists: boolean;
  readonly unacceptable: string | undefined;
  readonly table: FileNotes;
}

/** Reads a name and its cells of choices. A cell that is an agent's name is never split or taken for a blank. */
export function readList(cells: readonly string[], place: (cell: number) => Place, context: ListContext): Agent {
  const { others, wholeLists } = context;
  const list = new ListBuilder();
  const unmatched = (at: number): InputError => new InputError("the brackets of a tie do not match", place(at));
  for (let at = 1; at < cells.length; at++) {
    const cell = cells[at];
    const isName = cell !== "" && others.has(cell);
    if (cell === context.unacceptable || (!isName && isBlank(cell))) continue;
    // Square brackets around a whole list are Python's or JSON's, and no tie.
    const inner = wholeLists ? cell.replace(/^\[(.*)\]$/s, "$1") : cell;
    const tokens = isName ? [{ name: cell }] : tokensOf(inner, context);
    if (!list.addCell(tokens, at, !wholeLists)) throw unmatched(at);
    if (wholeLists && list.choices.length > 1)
      addNote(context.table, "cell-as-list", "read each cell of choices as a whole list, best first");
  }
  if (list.tieStart >= 0) throw unmatched(cells.length - 1);
  if (list.tiedByCell)
    addNote(context.table, "cell-as-tie", 'read names that share a cell as a tie; write "a > b" for an order');
  return {
    name: cells[0],
    choices: list.choices,
    tied: list.tied,
    place: (at) => place(at === undefined ? 0 : list.cells[at]),
  };
}
