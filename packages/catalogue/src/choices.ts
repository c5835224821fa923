// Elements, moves and regrets in words, as text and reports share them.
import { exactSum, few, figure, rough, type SolutionSheet } from "@div/core";
import type { ChosenResult, Move, NearExplanation, Regret } from "@div/problem";

/** A comma between two names. One inside a name is nearly always followed by a space. */
const BETWEEN_NAMES = /,(?! )/;

/** An element for people, from its spelling in a result. `require` takes it back. */
export function elementName({ joint, labels: labelsOf }: SolutionSheet, spelling: string): string {
  const labels = labelsOf?.(spelling);
  if (labels?.length === 1) return `${labels[0]} (${spelling})`;
  const names = spelling.split(BETWEEN_NAMES);
  // A word between the names would not be read back as a pair.
  const ids = joint && names.length === 2 ? names.join(/\p{L}/u.test(joint) ? " – " : joint) : spelling;
  return labels ? `${ids} (${labels.join(" – ")})` : ids;
}

/** The title of a column of elements. */
export function elementTitle({ elements, titles }: SolutionSheet): string {
  return { pairs: "Pair", elements: "Choice" }[elements] ?? titles[0];
}

function moveClause({ who, from, to }: Move, isAgent: boolean, isGone: boolean): string {
  if (isGone) return `${who} has left ${few(from)}`;
  if (from.length === 0) return `${who} gets ${few(to)}`;
  if (to.length === 0) return `${who} loses ${few(from)}`;
  return `${who} ${isAgent ? "moves" : "changes"} from ${few(from)} to ${few(to)}`;
}

/** A clause for each move. One that gives up a place which the move before it takes begins with "so", or with "since" if it is `gone`. */
export function moveClauses(
  moves: readonly Move[],
  { elements }: Pick<SolutionSheet, "elements">,
  gone: readonly string[] = [],
): string[] {
  const absent = new Set(gone);
  // The chains of a lattice do not compete for elements, even where these have the same names.
  const isAgent = elements === "pairs";
  const follows = (at: number): boolean =>
    isAgent && at > 0 && at < moves.length && moves[at].from.some((place) => moves[at - 1].to.includes(place));
  return moves.map((move, at) => {
    const isGone = move.to.length === 0 && absent.has(move.who);
    const link = isGone ? "since " : "so ";
    return `${follows(at) ? link : ""}${moveClause(move, isAgent, isGone)}${follows(at + 1) ? "," : "."}`;
  });
}

/** The clauses of each chain of moves. */
export function moveChains(
  moves: readonly Move[],
  sheet: Pick<SolutionSheet, "elements">,
  gone?: readonly string[],
): string[][] {
  const chains: string[][] = [[]];
  for (const clause of moveClauses(moves, sheet, gone)) {
    chains[chains.length - 1].push(clause);
    if (clause.endsWith(".")) chains.push([]);
  }
  return chains.slice(0, -1);
}

/** Who moves, or else what is removed and added, as a table with a row of titles. */
export function changeRows(result: Partial<ChosenResult<unknown>>, sheet: SolutionSheet): string[][] {
  const { moves, removed = [], added = [] } = result;
  if (!moves) {
    const rows = (change: string, spellings: string[]): string[][] =>
      spellings.map((spelling) => [elementName(sheet, spelling), change]);
    return [[elementTitle(sheet), "Change"], ...rows("removed", removed), ...rows("added", added)];
  }
  const gone = new Set(result.gone);
  const came = new Set(result.came);
  const rows = moves.map(({ who, from, to }) => [
    who,
    from.join(", ") || (came.has(who) ? "(new)" : "(none)"),
    to.join(", ") || (gone.has(who) ? "(gone)" : "(none)"),
  ]);
  return [[sheet.titles[0], "From", "To"], ...rows];
}

/** An element that some solution within the budget may treat otherwise than the best does. */
export interface Call {
  /** As `require` spells it. */
  readonly element: string;
  readonly cost: number;
  readonly isBound: boolean;
  /** The element, whether the best has it, and the cost, for people. */
  readonly cells: readonly string[];
}

/** Whether an explanation is that of the solutions within a tolerance. */
export function isNearExplanation(result: object): result is NearExplanation {
  return "regrets" in result;
}

function callOf({ element, with: having, without, bound }: Regret, sheet: SolutionSheet): Call {
  const extra = exactSum([having ?? 0, -(without ?? 0)]);
  const cost = Math.abs(extra);
  const tie = bound ? "?" : "either";
  const held = extra === 0 ? tie : extra < 0 ? "yes" : "no";
  const cells = [elementName(sheet, element), held, `${bound ? "at least " : ""}${rough(cost, [], bound && "lower")}`];
  return { element, cost, isBound: bound === true, cells };
}

/** The first `most` of the closest calls, with their titles, their number in all and how to read them. */
export function closestCalls(
  { regrets }: NearExplanation,
  sheet: SolutionSheet,
  most: number,
): { titles: string[]; calls: Call[]; total: number; legend: string } {
  const open = regrets.filter((row) => row.with !== null && row.without !== null);
  // A bound that is no higher than the best says nothing, so such rows wait until the others are shown.
  const isIdle = (row: Regret): boolean => row.bound === true && row.with === row.without;
  const idle = open.filter(isIdle);
  const shown = [...open.filter((row) => !isIdle(row)), ...idle].slice(0, most);
  const calls = shown.map((row) => callOf(row, sheet));
  const hasTie = calls.some(({ cost, isBound }) => cost === 0 && !isBound);
  const steered = Math.min(open[0]?.with ?? 0, open[0]?.without ?? 0);
  const legend = [
    "The cost is how much must be given up, against the best, to decide the other way.",
    hasTie && `"either" is a tie between ${sheet.noun}s with it and without it.`,
    idle.length > 0 &&
      `The search learned nothing about ${figure(idle.length)} of the ${sheet.elements}, which may be closer still.`,
    steered > 0 && `Here the best is the best that meets the demands, which itself gives up ${rough(steered)}.`,
  ];
  return {
    titles: [elementTitle(sheet), "In the best", "Cost to change"],
    calls,
    total: open.length,
    legend: legend.filter(Boolean).join(" "),
  };
}
