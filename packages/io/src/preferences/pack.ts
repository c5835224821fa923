import { type NamedSide, type PackedPreferences, type PackedSide, Packer, type Role } from "@div/catalogue";
import { counted, figure, InputError, type Note, option, type Place, quote, say } from "@div/core";
import { noteOn } from "../source.js";
import { matchedNote, Roster } from "./names.js";
import type { Agent, NamedPreferences } from "./types.js";

/** From this many choices on, skipping most of them shows a misread table and not a few typing errors. */
const MANY = 4;

/** How to number names. */
export interface PackOptions {
  readonly skipUnknown?: boolean;
  /** Whether `7.0` finds `7`, as it should between tables. */
  readonly loose?: boolean;
}

function sideOf(agents: readonly Agent[]): NamedSide {
  return {
    names: agents.map(({ name }) => name),
    lists: agents.map(({ choices }) => choices),
    tied: agents.map(({ tied }) => tied),
    place: (agent, ...steps) => agents[agent].place(...steps),
  };
}

/** Adds what only files need: names that come twice or are spelled in two ways, and signs of a misread table. */
class FilePacker extends Packer {
  /** The note on the first name that was matched loosely. */
  respelled?: Note;
  readonly #loose: boolean;
  readonly #rosters: Partial<Record<Role, Roster>> = {};

  constructor(named: NamedPreferences, { skipUnknown = false, loose = false }: PackOptions) {
    const { left, right, merit } = named;
    super({ ...named, left: sideOf(left), right: sideOf(right), merit: merit && sideOf([merit]) }, skipUnknown);
    this.#loose = loose;
    for (const role of ["left", "right", "projects"] as const) {
      const agents = named[role] ?? [];
      const again = agents.find(({ name }, number) => this.labels[role].find(name) !== number);
      if (again === undefined) continue;
      const { line } = agents[this.labels[role].find(again.name)].place();
      throw new InputError(`${quote(again.name)} has a list already, on line ${line}; keep one of them`, again.place());
    }
  }

  protected override side(named: NamedSide, role: Role): PackedSide {
    const before = this.skipped;
    const side = super.side(named, role);
    const skipped = this.skipped - before;
    const total = side.choices.length;
    if (!this.firstSkipped || 2 * skipped <= total || total < MANY) return side;
    const { name, place } = this.firstSkipped;
    const most = `${counted(skipped, "choice")} of ${figure(total)} name nobody on the other side, from ${quote(name)}`;
    const reason = say`${most}; check the order of the files, ${option("layout")} and ${option("columns")}`;
    throw new InputError(reason, place);
  }

  protected override unknown(name: string, role: Role, place: () => Place, maySkip: boolean): number {
    const { names } = this.labels[role];
    const isOwn = this.labels[role === "left" ? "right" : "left"].find(name) >= 0;
    if (this.#loose) this.#rosters[role] ??= new Roster(names);
    // Where one side is a, b and the other A, B, the case tells them apart.
    const number = isOwn && /\p{L}/u.test(name) ? -1 : (this.#rosters[role]?.find(name) ?? -1);
    if (number < 0) {
      const hint = say` but on the other; check the order of the files and ${option("layout")}`;
      return super.unknown(name, role, place, maySkip, isOwn ? hint : undefined);
    }
    this.respelled ??= matchedNote(place(), name, names[number]);
    return number;
  }
}

/** Numbers the agents in the order of the file, and notes the names that were skipped or matched loosely. */
export function packPreferences(named: NamedPreferences, options: PackOptions, notes: Note[]): PackedPreferences {
  const packer = new FilePacker(named, options);
  const packed = packer.pack();
  if (packer.respelled) notes.push(packer.respelled);
  if (packer.firstSkipped) {
    const { name, place } = packer.firstSkipped;
    const said = `skipped ${counted(packer.skipped, "unknown name")}, from ${quote(name)} on line ${place.line}`;
    notes.push(noteOn(place.file ?? "", "unknown-names", said));
  }
  return packed;
}
