import type { Figures, SideWords } from "@div/core";
import type { ResultOptions } from "@div/lattice";

/** An agent's choices, best first. A nested list is a tie. */
export type PreferenceList = readonly (string | number | readonly (string | number)[])[];

/** Two-sided preferences as plain JSON. The two sides' names are separate. */
export interface Preferences {
  readonly left: Readonly<Record<string, PreferenceList>>;
  readonly right: Readonly<Record<string, PreferenceList>>;
  /** The right side's capacities, 1 by default. */
  readonly capacities?: Readonly<Record<string, number>>;
  /** How many partners each left agent may have, 1 by default. */
  readonly leftCapacities?: Readonly<Record<string, number>>;
  /** With these, the left lists name projects, and `right` and `capacities` are about their supervisors. */
  readonly projects?: Readonly<Record<string, Project>>;
  /** One ranking of the left agents, for each right agent whose own list is empty. */
  readonly merit?: PreferenceList;
  /** What text and pictures call the two sides. */
  readonly words?: SideWords;
}

/** A project, which takes one student by default. */
export interface Project {
  readonly supervisor: string | number;
  readonly capacity?: number;
}

/** Projects in typed arrays. */
export interface PackedProjects {
  readonly names: readonly string[];
  /** The right agent who supervises each. */
  readonly owner: Int32Array;
  readonly seats: Float64Array;
}

/** One side's lists in typed arrays. Agent `a` lists `choices[start[a]]` up to, but without, `choices[start[a + 1]]`. */
export interface PackedSide {
  readonly names: readonly string[];
  readonly start: Int32Array;
  /** Agents of the other side by number, best first. −1 only keeps the position of an entry that was left out. */
  readonly choices: Int32Array;
  /** A 1 for each entry of `choices` that is tied with the one before it. Absent when there are no ties. */
  readonly tied?: Uint8Array;
}

/** Two-sided preferences in typed arrays, with no object for each entry. */
export interface PackedPreferences {
  readonly leftSide: PackedSide;
  readonly rightSide: PackedSide;
  /** The capacity of each right agent. All 1 by default. */
  readonly seats?: Float64Array;
  /** The capacity of each left agent. All 1 by default. */
  readonly leftSeats?: Float64Array;
  /** With these, the left side's `choices` are projects. */
  readonly packedProjects?: PackedProjects;
  /** A side of one list, which stands in for each empty list of the right side. */
  readonly meritSide?: PackedSide;
  /** What text and pictures call the two sides. */
  readonly words?: SideWords;
}

/** Preferences in either form. */
export type AnyPreferences = Preferences | PackedPreferences;

/** What the lotteries of a result drew, by name and best first. */
export interface LotteryOrder {
  /** The ranking of the left agents that `lottery` drew. */
  readonly ranking?: readonly string[];
  /** For each agent with ties, the order in which `ties: "lottery"` put its tied entries. */
  readonly left?: Readonly<Record<string, readonly string[]>>;
  readonly right?: Readonly<Record<string, readonly string[]>>;
}

/** How to take the preferences. */
export interface MatchingOptions {
  /** How to break ties. `explore` by default for diverse matchings, for sizes and under `like`, and `order` (as listed) elsewhere. */
  readonly ties?: "explore" | "order" | "lottery";
  /** Makes `explore` and `lottery` reproducible. 1 by default. */
  readonly seed?: number;
  /** Drop a name that the other side does not have, where that would be an error. */
  readonly skipUnknown?: boolean;
  /** Let one lottery, drawn from `seed`, rank the left agents for each right agent whose own list is empty. */
  readonly lottery?: boolean;
  /** The `lotteryOrder` of an earlier result. Those who are in it keep their relative order, and only newcomers are drawn. By default it is that of `like` or `unlike`. */
  readonly lotteryOrder?: LotteryOrder;
}

/** A left and a right agent, as `require` and `forbid` take them. */
export type Pair = readonly [left: string | number, right: string | number];

/** How a matching treats the two sides. `empty` and `unfilled` count the right agents with no partner, and with a place free. */
export type MatchingFigures = Figures &
  Record<
    "placed" | "unplaced" | "firstChoices" | `${"mean" | "worst"}Rank${"Left" | "Right"}` | "empty" | "unfilled",
    number
  >;

/** A stable matching. */
export interface Matching {
  /** Left agent and right agent, in the order of the left side. */
  pairs: [string, string][];
  /** The agents with no partner. */
  unmatched: { left: string[]; right: string[] };
  /** For each of `pairs`, the rank that each side gives the other: 1 is a first choice, and tied entries share a rank. */
  ranks: { left: number[]; right: number[] };
  /** Its total rank or its number of pairs, under `within`. */
  value?: number;
}

/** What every result for matchings says about the instance. */
export interface MatchingFacts {
  /** How ties were broken, or null when there are none. With ties, the matchings are weakly stable. */
  ties: "explore" | "order" | "lottery" | null;
  /** Present where chance played a part. */
  seed?: number;
  /** Present where a lottery was drawn, in a result that holds its matchings. */
  lotteryOrder?: LotteryOrder;
  /** What a tolerance is about, or what made a matching the best. */
  by?: string;
}

/** What a tolerance is about. */
export interface ToleranceBasis {
  /** The least sum of both sides' ranks, which is the default without ties, or the most pairs, which is that with ties. */
  readonly by?: "egalitarian" | "size";
  /** In place of `by`: the least total of the pairs' costs. */
  readonly cost?: PairCost;
}

/** The cost of matching two agents: any finite number. `ranks` holds the rank that each side gives the other. */
export type PairCost = (left: string, right: string, ranks: { left: number; right: number }) => number;

/** Options of `bestStableMatching`. */
export interface BestMatchingOptions extends ResultOptions, MatchingOptions {
  /** The side that does best, `egalitarian` for the least sum of both sides' ranks, or `size` for the most pairs. */
  readonly by?: "left" | "right" | "egalitarian" | "size";
  /** In place of `by`: choose the matching whose pairs cost the least in total. */
  readonly cost?: PairCost;
}

/** The two ends of the lattice. */
export interface OptimalMatchings extends MatchingFacts {
  /** The stable matching that is best for every left agent. */
  left: Matching;
  /** The stable matching that is best for every right agent. */
  right: Matching;
  notes: string[];
}
