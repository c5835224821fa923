// Turns preferences in names into typed arrays, whether a program gave them or a file.
import {
  checkLimit,
  didYouMean,
  expectName,
  InputError,
  Labels,
  LIMITS,
  option,
  type Phrase,
  type Place,
  quote,
  type SideWords,
  say,
} from "@div/core";
import type { PackedPreferences, PackedProjects, PackedSide } from "../types.js";

/** One side's lists, still in names. There is no object for an agent, since a side may have millions. */
export interface NamedSide {
  readonly names: readonly string[];
  /** Each agent's choices, best first. A nested list is a tie. */
  readonly lists: readonly (readonly unknown[])[];
  /** For each list with no nesting, whether each choice is tied with the one before it. */
  readonly tied?: readonly (readonly boolean[] | undefined)[];
  /** Where a choice stands in the input: `steps` are its position in the list, and then in its tie. */
  place(agent: number, ...steps: number[]): Place;
}

export interface NamedCapacity {
  readonly name: string;
  readonly seats: number;
  place(): Place;
}

export interface NamedProject extends NamedCapacity {
  readonly supervisor: string;
}

/** Preferences before their names are numbered. */
export interface NamedSides {
  readonly left: NamedSide;
  readonly right: NamedSide;
  readonly capacities?: readonly NamedCapacity[];
  readonly leftCapacities?: readonly NamedCapacity[];
  readonly projects?: readonly NamedProject[];
  /** A side of one list. */
  readonly merit?: NamedSide;
  readonly words?: SideWords;
}

/** What a name may stand for. */
export type Role = "left" | "right" | "projects";

/** Numbers the entries from `from` on that are plain known names, and returns the position of the first that is not. */
function packNames(list: readonly unknown[], from: number, others: Labels, choices: Int32Array, shift: number): number {
  for (let i = from; i < list.length; i++) {
    const entry = list[i];
    const number = typeof entry === "string" ? others.find(entry) : -1;
    if (number < 0) return i;
    choices[shift + i] = number;
  }
  return list.length;
}

function entryCount(list: readonly unknown[]): number {
  let count = list.length;
  if (count > LIMITS.entries) return count;
  for (let i = 0; i < list.length; i++) {
    const entry = list[i];
    if (typeof entry === "object" && Array.isArray(entry) && entry.length > 1) count += entry.length - 1;
  }
  return count;
}

/**
 * Numbers the agents in the order given. A skipped name or an empty tie stays in its list as −1, so that every other
 * entry keeps its position. A reader of files extends it to match names loosely. O(entries).
 */
export class Packer {
  /** How many unknown names were skipped, and the first of them. */
  skipped = 0;
  firstSkipped?: { name: string; place: Place };
  protected readonly labels: Record<Role, Labels>;
  readonly #named: NamedSides;
  readonly #skipUnknown: boolean;

  constructor(named: NamedSides, skipUnknown: boolean) {
    const { left, right, projects } = named;
    checkLimit(left.names.length + right.names.length, LIMITS.nodes, "agents");
    const projectNames = projects?.map(({ name }) => name);
    this.labels = { left: new Labels(left.names), right: new Labels(right.names), projects: new Labels(projectNames) };
    this.#named = named;
    this.#skipUnknown = skipUnknown;
  }

  pack(): PackedPreferences {
    const { left, right, capacities, leftCapacities, projects, merit, words } = this.#named;
    return {
      leftSide: this.side(left, projects ? "projects" : "right"),
      rightSide: this.side(right, "left"),
      ...(capacities && { seats: this.#seats(capacities, "right") }),
      ...(leftCapacities && { leftSeats: this.#seats(leftCapacities, "left") }),
      ...(projects && { packedProjects: this.#projects(projects) }),
      ...(merit && { meritSide: this.side(merit, "left") }),
      ...(words && { words }),
    };
  }

  /** Packs lists whose names stand for `role`. */
  protected side({ names, lists, tied: flags, place }: NamedSide, role: Role): PackedSide {
    const start = new Int32Array(lists.length + 1);
    for (let a = 0; a < lists.length; a++) {
      const end = start[a] + entryCount(lists[a]);
      checkLimit(end, LIMITS.entries, "entries in the preference lists");
      start[a + 1] = end;
    }
    const others = this.labels[role];
    const choices = new Int32Array(start[lists.length]);
    let tied: Uint8Array | undefined;
    for (let a = 0; a < lists.length; a++) {
      const list = lists[a];
      let shift = start[a];
      if (flags?.[a]?.includes(true)) {
        tied ??= new Uint8Array(choices.length);
        tied.set(flags[a]?.map(Number) ?? [], shift);
      }
      let i = packNames(list, 0, others, choices, shift);
      for (; i < list.length; i = packNames(list, i + 1, others, choices, shift)) {
        const entry = list[i];
        choices[shift + i] = Array.isArray(entry) ? -1 : this.#number(entry, role, () => place(a, i));
        if (!Array.isArray(entry)) continue;
        tied ??= new Uint8Array(choices.length);
        for (let j = 0; j < entry.length; j++) {
          if (j > 0) tied[++shift + i] = 1;
          choices[shift + i] = this.#number(entry[j], role, () => place(a, i, j));
        }
      }
    }
    return { names, start, choices, ...(tied?.includes(1) && { tied }) };
  }

  /** The number for a name that no agent in the role has exactly: −1 if it is skipped. Otherwise it throws, with any `hint`. */
  protected unknown(name: string, role: Role, place: () => Place, maySkip: boolean, hint?: Phrase): number {
    if (this.#skipUnknown && maySkip) {
      this.skipped++;
      this.firstSkipped ??= { name, place: place() };
      return -1;
    }
    const what = role === "projects" ? "a project" : `on the ${role} side`;
    const skipping = maySkip ? say`; ${option("skipUnknown", true)} drops such names` : "";
    const advice = hint ?? (didYouMean(name, this.labels[role].names) || skipping);
    throw new InputError(say`${quote(name)} is not ${what}${advice}`, place());
  }

  #number(entry: unknown, role: Role, place: () => Place, maySkip = true): number {
    const isPlain = typeof entry === "string" || Number.isSafeInteger(entry);
    const name = isPlain ? String(entry) : expectName(entry, place().path ?? "");
    const number = this.labels[role].find(name);
    return number >= 0 ? number : this.unknown(name, role, place, maySkip);
  }

  #seats(capacities: readonly NamedCapacity[], role: Role): Float64Array {
    const all = new Float64Array(this.labels[role].names.length).fill(1);
    const isGiven = new Uint8Array(all.length);
    for (const { name, seats, place } of capacities) {
      if (!Number.isInteger(seats) || seats < 0) {
        throw new InputError(`a capacity is a whole number of at least 0, got ${seats}`, place());
      }
      const number = this.#number(name, role, place);
      if (number < 0) continue;
      if (isGiven[number]) throw new InputError(`${quote(name)} has a capacity already`, place());
      isGiven[number] = 1;
      all[number] = seats;
    }
    return all;
  }

  #projects(projects: readonly NamedProject[]): PackedProjects {
    const owner = Int32Array.from(projects, ({ supervisor, place }) => this.#number(supervisor, "right", place, false));
    return { names: this.labels.projects.names, owner, seats: this.#seats(projects, "projects") };
  }
}
