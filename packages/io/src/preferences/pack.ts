import type { PackedPreferences, PackedProjects, PackedSide } from "@div/catalogue";
import {
  checkLimit,
  counted,
  didYouMean,
  figure,
  InputError,
  LIMITS,
  type Note,
  option,
  type Place,
  quote,
  say,
} from "@div/core";
import { noteOn } from "../source.js";
import { Roster } from "./names.js";
import type { Agent, Capacity, NamedPreferences, Project } from "./types.js";

type Side = "left" | "right" | "projects";

/** From this many choices on, to skip most of them shows a misreading and not a few slips. */
const MANY = 4;

/** How to number names. */
export interface PackOptions {
  readonly skipUnknown?: boolean;
  /** Whether `7.0` finds `7`, as it should between tables. */
  readonly loose?: boolean;
}

function rosterOf(agents: readonly Pick<Agent, "name" | "place">[], loose: boolean): Roster {
  const names = agents.map(({ name }) => name);
  const roster = new Roster(names, loose);
  const twice = agents.find(({ name }, number) => roster.find(name) !== number);
  if (twice === undefined) return roster;
  const reason = `${quote(twice.name)} has a list already, on line ${twice.place().line}; keep one of them`;
  throw new InputError(reason, agents[roster.find(twice.name)].place());
}

/** Turns names into numbers, and remembers the first name of each kind that needs a note. */
class Packer {
  readonly #rosters: Record<Side, Roster>;
  readonly #skipUnknown: boolean;
  readonly #notes: Note[];
  #skipped = 0;
  #firstSkipped: [name: string, place: Place] | undefined;
  #respelled = false;

  constructor({ left, right, projects = [] }: NamedPreferences, options: PackOptions, notes: Note[]) {
    const { loose = false } = options;
    this.#rosters = { left: rosterOf(left, loose), right: rosterOf(right, loose), projects: rosterOf(projects, loose) };
    this.#skipUnknown = options.skipUnknown ?? false;
    this.#notes = notes;
  }

  side(agents: readonly Agent[], other: Side): PackedSide {
    const total = agents.reduce((sum, { choices }) => sum + choices.length, 0);
    const skippedBefore = this.#skipped;
    checkLimit(total, LIMITS.entries, "entries in the preference lists");
    const [start, choices, tied] = [new Int32Array(agents.length + 1), new Int32Array(total), new Uint8Array(total)];
    for (const [number, agent] of agents.entries()) {
      for (let at = 0; at < agent.choices.length; at++) {
        const name = agent.choices[at];
        choices[start[number] + at] = name === null ? -1 : this.#find(name, other, () => agent.place(at));
        tied[start[number] + at] = Number(agent.tied[at]);
      }
      start[number + 1] = start[number] + agent.choices.length;
    }
    if (2 * (this.#skipped - skippedBefore) > total && total >= MANY) {
      const [name, place] = this.#firstSkipped as [string, Place];
      const most = `${counted(this.#skipped - skippedBefore, "choice")} of ${figure(total)} name nobody on the other side, from ${quote(name)}`;
      throw new InputError(
        say`${most}; check the order of the files, ${option("layout")} and ${option("columns")}`,
        place,
      );
    }
    return { names: agents.map(({ name }) => name), start, choices, ...(tied.includes(1) && { tied }) };
  }

  projects(projects: readonly Project[]): PackedProjects {
    const owner = Int32Array.from(projects, ({ supervisor, place }) => this.#find(supervisor, "right", place, false));
    return { names: this.#rosters.projects.names, owner, seats: this.seats(projects, "projects") };
  }

  seats(capacities: readonly Capacity[], side: Side): Float64Array {
    const seats = new Float64Array(this.#rosters[side].names.length).fill(1);
    const given = new Set<number>();
    for (const capacity of capacities) {
      if (!Number.isInteger(capacity.seats) || capacity.seats < 0) {
        throw new InputError(`a capacity is a whole number of at least 0, got ${capacity.seats}`, capacity.place());
      }
      const number = this.#find(capacity.name, side, capacity.place);
      if (number < 0) continue;
      if (given.has(number)) throw new InputError(`${quote(capacity.name)} has a capacity already`, capacity.place());
      given.add(number);
      seats[number] = capacity.seats;
    }
    return seats;
  }

  noteSkipped(): void {
    if (this.#firstSkipped === undefined) return;
    const [name, { file = "", line }] = this.#firstSkipped;
    this.#notes.push(
      noteOn(
        file,
        "unknown-names",
        `skipped ${counted(this.#skipped, "unknown name")}, from ${quote(name)} on line ${line}`,
      ),
    );
  }

  #find(name: string, side: Side, place: () => Place, maySkip = true): number {
    const roster = this.#rosters[side];
    const own = this.#rosters[side === "left" ? "right" : "left"];
    // Where one side is a, b and the other A, B, the case tells them apart.
    const isOwn = !roster.hasExactly(name) && own.hasExactly(name);
    const number = isOwn && /\p{L}/u.test(name) ? -1 : roster.find(name);
    if (number >= 0 && roster.names[number] !== name && !this.#respelled) {
      this.#respelled = true;
      this.#notes.push(
        noteOn(
          place().file ?? "",
          "names-matched",
          `took names such as ${quote(name)} for ${quote(roster.names[number])}`,
        ),
      );
    }
    if (number >= 0) return number;
    if (!this.#skipUnknown || !maySkip) {
      const other = isOwn
        ? say` but on the other; check the order of the files and ${option("layout")}`
        : maySkip
          ? say`; ${option("skipUnknown", true)} drops such names`
          : "";
      const hint = (!isOwn && didYouMean(name, roster.names)) || other;
      throw new InputError(
        say`${quote(name)} is not ${side === "projects" ? "a project" : `on the ${side} side`}${hint}`,
        place(),
      );
    }
    this.#skipped++;
    this.#firstSkipped ??= [name, place()];
    return -1;
  }
}

/** Numbers the agents in the order of the file. A skipped name stays as −1, so that the others keep their positions. */
export function packPreferences(named: NamedPreferences, options: PackOptions, notes: Note[]): PackedPreferences {
  checkLimit(named.left.length + named.right.length, LIMITS.nodes, "agents");
  const packer = new Packer(named, options, notes);
  const { capacities, leftCapacities, projects, merit } = named;
  const packed = {
    leftSide: packer.side(named.left, projects ? "projects" : "right"),
    rightSide: packer.side(named.right, "left"),
    ...(capacities && { seats: packer.seats(capacities, "right") }),
    ...(leftCapacities && { leftSeats: packer.seats(leftCapacities, "left") }),
    ...(projects && { packedProjects: packer.projects(projects) }),
    ...(merit && { meritSide: packer.side([merit], "left") }),
  };
  packer.noteSkipped();
  return packed;
}
