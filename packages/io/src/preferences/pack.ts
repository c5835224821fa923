import type { PackedPreferences, PackedSide } from "@div/catalogue";
import type { Note, Place } from "@div/core";
import { checkLimit, counted, didYouMean, InputError, LIMITS, option, quote, say } from "@div/core";
import { noteOn } from "../source.js";
import { Roster } from "./names.js";
import type { Agent, Capacity, NamedPreferences } from "./types.js";

type Side = "left" | "right";

/** How to number names. */
export interface PackOptions {
  readonly skipUnknown?: boolean;
  /** Whether `7.0` finds `7`, as it should between tables. */
  readonly loose?: boolean;
}

function rosterOf(agents: readonly Agent[], loose: boolean): Roster {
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

  constructor({ left, right }: NamedPreferences, options: PackOptions, notes: Note[]) {
    this.#rosters = { left: rosterOf(left, options.loose ?? false), right: rosterOf(right, options.loose ?? false) };
    this.#skipUnknown = options.skipUnknown ?? false;
    this.#notes = notes;
  }

  side(agents: readonly Agent[], other: Side): PackedSide {
    const total = agents.reduce((sum, { choices }) => sum + choices.length, 0);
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
    return { names: agents.map(({ name }) => name), start, choices, ...(tied.includes(1) && { tied }) };
  }

  seats(capacities: readonly Capacity[]): Float64Array {
    const seats = new Float64Array(this.#rosters.right.names.length).fill(1);
    const given = new Set<number>();
    for (const capacity of capacities) {
      if (!Number.isInteger(capacity.seats) || capacity.seats < 0) {
        throw new InputError(`a capacity is a whole number of at least 0, got ${capacity.seats}`, capacity.place());
      }
      const number = this.#find(capacity.name, "right", capacity.place);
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

  #find(name: string, side: Side, place: () => Place): number {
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
    if (!this.#skipUnknown) {
      const other = isOwn
        ? say` but on the other; check the order of the files and ${option("layout")}`
        : say`; ${option("skipUnknown", true)} drops such names`;
      const hint = (!isOwn && didYouMean(name, roster.names)) || other;
      throw new InputError(say`${quote(name)} is not on the ${side} side${hint}`, place());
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
  const sides = { leftSide: packer.side(named.left, "right"), rightSide: packer.side(named.right, "left") };
  const seats = named.capacities && packer.seats(named.capacities);
  packer.noteSkipped();
  return seats ? { ...sides, seats } : sides;
}
