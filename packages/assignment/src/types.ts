import type { Figures, SideWords } from "@div/core";

type Name = string | number;
type Amounts = Readonly<Record<string, number>>;

/** A project, which takes from 0 to 1 partners by default. */
export interface AssignmentProject {
  readonly supervisor?: Name;
  readonly capacity?: number;
  readonly minimum?: number;
}

/** What one side wants of the other, as plain JSON. It has `left` or `scores`, and a pair that is not listed is not allowed. */
export interface Choices {
  /** Each left agent's choices, best first. A nested list is a tie. */
  readonly left?: Readonly<Record<string, readonly (Name | readonly Name[])[]>>;
  /** Each left agent's score for each of its choices. High is good, unless the option `costs` is set. */
  readonly scores?: Readonly<Record<string, Readonly<Record<string, number | null>>>>;
  /** The most and the fewest partners of each right agent: 1 and 0 by default. */
  readonly capacities?: Amounts;
  readonly minimums?: Amounts;
  /** The most partners of each left agent: 1 by default. */
  readonly leftCapacities?: Amounts;
  /** With these, the choices are projects, and `capacities` and `minimums` are about their supervisors, who have no limit by default. */
  readonly projects?: Readonly<Record<string, AssignmentProject>>;
  readonly words?: SideWords;
}

/** Agents in typed arrays. NaN, or no array, stands for a figure that is not given. */
export interface PackedAgents {
  readonly names: readonly string[];
  readonly capacities?: Float64Array;
  readonly minimums?: Float64Array;
}

/** The same in typed arrays. Left agent `a` lists `choices[start[a]]` up to, but without, `choices[start[a + 1]]`. */
export interface PackedChoices {
  readonly leftSide: Omit<PackedAgents, "minimums">;
  readonly rightSide: PackedAgents;
  readonly start: Int32Array;
  /** Right agents by number. −1 only keeps the position of an entry that was left out. */
  readonly choices: Int32Array;
  /** The score of each entry. Without these, each list is in order, best first. */
  readonly entryScores?: Float64Array;
  /** In lists, a 1 for each entry that is tied with the one before it. */
  readonly tied?: Uint8Array;
  /** `owner` gives the supervisor of each right agent, or −1. */
  readonly supervisors?: PackedAgents & { readonly owner: Int32Array };
  readonly words?: SideWords;
}

/** Choices in either form. */
export type AnyChoices = Choices | PackedChoices;

/** How to take the choices. */
export interface AssignmentOptions {
  /**
   * What is optimal among the assignments with the most pairs: the best `total`, which is the default, the most first choices
   * and then second ones (`greedy`), or the fewest at the worst rank and then at the next (`generous`).
   */
  readonly by?: "total" | "greedy" | "generous";
  /** Low scores are good. */
  readonly costs?: boolean;
  /** The capacity of each right agent, that of each left agent, and the minimum of each right agent, that has none of its own. */
  readonly places?: number;
  readonly leftPlaces?: number;
  readonly minimum?: number;
  /** Drop every choice after this rank. */
  readonly worst?: number;
  /** Let whatever has a minimum take nobody at all instead. */
  readonly mayClose?: boolean;
  /** Decides among equally good answers. 1 by default. */
  readonly seed?: number;
  /** Drop a choice that is none of the `projects`, where that would be an error. */
  readonly skipUnknown?: boolean;
}

/** Who gets what. */
export interface Assignment {
  /** Left agent and right agent, in the order of the left side. */
  pairs: [string, string][];
  /** The sum of its ranks, or of its scores. */
  value: number;
  /** The rank of each pair, from 1. Tied choices and equal scores share one. */
  ranks: number[];
  /** The score of each pair, where there are scores. */
  scores?: number[];
  /** The left agents with no partner. */
  unplaced: string[];
  /** Under `mayClose`, whatever has a minimum and takes nobody. */
  closed?: string[];
}

/** `placed` and `unplaced` count left agents. `profile` counts the pairs of each rank, and the first three also have names. */
export type AssignmentFigures = Figures &
  Record<"placed" | "unplaced" | "value" | "firstChoices" | "secondChoices" | "thirdChoices" | "worstRank", number> & {
    profile: number[];
  };

/** What every result for assignments says about the instance. */
export interface AssignmentFacts {
  by: "total" | "greedy" | "generous";
  /** What a `value` adds up. */
  amount: "rank" | "score" | "cost";
  /** The number of pairs in every solution, and the value of the best. */
  pairCount: number;
  best: number;
  seed: number;
  /** The options that change the limits and the choices, where they were given. */
  places?: number;
  leftPlaces?: number;
  minimum?: number;
  worst?: number;
  costs?: boolean;
  mayClose?: boolean;
  /** Under `mayClose`, what the solutions keep closed. */
  closed?: string[];
}
