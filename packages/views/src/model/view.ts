// A result as the views show it. It is plain data that JSON holds without loss, and its numbers are rounded in text.

/** A result for people. It holds the result and never the whole input, since reports get passed around. */
export interface View {
  readonly title: string;
  /** The main figures, in sentences. */
  readonly summary: string;
  readonly notes: readonly string[];
  /** The base names of the inputs. */
  readonly files: readonly string[];
  readonly words: ViewWords;
  /** A solution holds rows (`set`), gives each row partners (`allocation`) or gives each row one value (`vector`). */
  readonly kind: "set" | "allocation" | "vector";
  /** The best comes first, if it is shown. An explanation has none. */
  readonly solutions: readonly ViewSolution[];
  /** The position in `solutions` of the one to show first. */
  readonly focus?: number;
  /** The titles of each solution's `figures`, and how to read them. */
  readonly figures: { readonly titles: readonly string[]; readonly legend: string };
  /** What the solutions hold. */
  readonly table: Table;
  /** For each `Row.pattern` and each solution, the positions in `entries` of what the row has there. */
  readonly patterns: readonly (readonly (readonly number[])[])[];
  readonly entries: readonly Entry[];
  /** What is fixed and what varies, and what each change costs. */
  readonly explanation?: Table;
  /** How the solution of `best` differs from a saved one or from the best. */
  readonly changes?: { readonly title: string; readonly chains: readonly (readonly string[])[]; readonly table: Table };
  /** The right side of an allocation. */
  readonly hosts?: { readonly titles: readonly string[]; readonly list: readonly Host[] };
  readonly map?: CutMap;
  readonly plan?: PitPlan;
  readonly tradeoff?: Tradeoff;
  /** Finished SVG pictures. A leading one stands beside the figures. */
  readonly pictures: readonly {
    readonly id: string;
    readonly title: string;
    readonly svg: string;
    readonly leads?: true;
  }[];
}

/** The nouns of a problem, in lower case unless they are titles. */
export interface ViewWords {
  /** Such as "cut". */
  readonly solution: string;
  /** Such as "edge" and "edges", or "student" and "students". */
  readonly row: string;
  readonly rows: string;
  /** What an entry is, such as "project" and "projects". */
  readonly entry: string;
  readonly entries: string;
  /** Stands for no entry, such as "unplaced". */
  readonly absent: string;
  /** The title of `Row.amount`, such as "Capacity". */
  readonly amount?: string;
}

export interface ViewSolution {
  /** "Best", or its number from 1. */
  readonly mark: string;
  /** Such as "Best" or "Cut 2". */
  readonly name: string;
  readonly isBest: boolean;
  /** The name of an earlier one that it equals. */
  readonly sameAs?: string;
  readonly figures: readonly string[];
}

/** Rows in groups. */
export interface Table {
  /** The titles of a row's cells. */
  readonly titles: readonly string[];
  readonly groups: readonly Group[];
  readonly legend: string;
}

export interface Group {
  readonly title: string;
  /** The positions of the solutions that hold all its rows, where only some do. They follow the title. */
  readonly holders?: readonly number[];
  readonly rows: readonly Row[];
}

export interface Row {
  /** The first names it. */
  readonly cells: readonly string[];
  /** Its position in `View.patterns`, in the table of the solutions. */
  readonly pattern?: number;
  /** Where it can be steered, how `require` spells it or its part of a pair. `true` stands for the first cell. */
  readonly element?: string | true;
  readonly amount?: number;
  /** The number of its edge or vertex in the network. */
  readonly place?: number;
  /** In an explanation, whether the best holds it, and what it costs to decide the other way. */
  readonly isHeld?: boolean;
  readonly regret?: number;
}

/** What a row has in a solution: a partner, a price, or only a mark. */
export interface Entry {
  readonly name: string;
  readonly rank?: number;
  /** What follows the name, such as the rank or the score. */
  readonly detail?: string;
}

/** A project, or whatever else is filled. */
export interface Host {
  readonly name: string;
  readonly places?: string;
  /** Its kept columns. */
  readonly cells: readonly string[];
}

/** A network in the plane, with y pointing down and coordinates that are whole numbers. */
export interface Geometry {
  /** Each vertex's position, or null where it has none. */
  readonly x: readonly (number | null)[];
  readonly y: readonly (number | null)[];
  readonly tails: readonly number[];
  readonly heads: readonly number[];
  /** The courses of the edges that are not straight, by their numbers, as x, y, x, y and so on. */
  readonly courses: Readonly<Record<number, readonly number[]>>;
  /** Pairs of vertices that are joined by paths which are not drawn. */
  readonly shortcuts: readonly number[];
  readonly caption: string;
}

/** A whole network, to pick terminals on. */
export interface PickerNetwork extends Geometry {
  readonly ids: readonly string[];
  readonly labels?: readonly string[];
}

/** Bare geometry, with the names of only those vertices that the result has. */
export interface CutMap extends Geometry {
  /** Whether a row's place is a vertex or an edge. */
  readonly cut: "edges" | "vertices";
  readonly directed: boolean;
  /** Where it holds only a part of the network: the number there of each of its edges, or for vertex cuts its vertices. */
  readonly numbers?: readonly number[];
  readonly sources: readonly number[];
  readonly sinks: readonly number[];
  readonly names: Readonly<Record<number, string>>;
}

/** A block model from above, on a grid whose first row is the northernmost. */
export interface PitPlan {
  readonly columns: number;
  readonly rows: number;
  /** A cell's height on the plan over its width. */
  readonly aspect: number;
  /** For each solution and each cell, row by row, how far down it digs, in levels. */
  readonly depths: readonly (readonly number[])[];
  /** The height of a level, in the model's units. */
  readonly level: number;
}

/** What a tolerance buys. */
export interface Tradeoff {
  /** x is how far the mean is from the best, and y the overlap or diversity, in per cent of the greatest. */
  readonly points: readonly { readonly x: number; readonly y: number }[];
  /** The result itself. */
  readonly own?: { readonly x: number; readonly y: number };
  /** False where the best is 0, so that x is an amount and not in per cent. */
  readonly isRelative: boolean;
  readonly titles: readonly [x: string, y: string];
  readonly legend: string;
}
