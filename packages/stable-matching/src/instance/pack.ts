import {
  expectFields,
  expectInteger,
  expectList,
  expectName,
  expectRecord,
  InputError,
  type Note,
  pathTo,
  quote,
} from "@div/core";
import type { PackedPreferences } from "../types.js";
import { checkWords } from "./check-packed.js";
import { type NamedCapacity, type NamedProject, type NamedSide, Packer } from "./packer.js";
import { Remark } from "./remark.js";

function sideOf(record: Record<string, unknown>, field: string): NamedSide {
  const names = Object.keys(record);
  const lists = names.map((name) => {
    const list = record[name];
    return Array.isArray(list) ? list : expectList(list, pathTo(field, name));
  });
  const place: NamedSide["place"] = (agent, ...steps) => ({
    path: pathTo(field, names[agent]) + steps.map((step) => `[${step}]`).join(""),
  });
  return { names, lists, place };
}

function capacitiesOf(value: unknown, field: string): NamedCapacity[] {
  return Object.entries(expectRecord(value, field)).map(([name, seats]) => {
    const path = pathTo(field, name);
    return { name, seats: expectInteger(seats, 0, path), place: () => ({ path }) };
  });
}

function projectOf([name, value]: [string, unknown]): NamedProject {
  const path = pathTo("projects", name);
  const project = expectFields(value, ["supervisor", "capacity"], path);
  const supervisor = expectName(project.supervisor, `${path}.supervisor`);
  const seats = expectInteger(project.capacity ?? 1, 0, `${path}.capacity`);
  return { name, supervisor, seats, place: () => ({ path: `${path}.supervisor` }) };
}

/** Validates preferences in their JSON shape and numbers the names. O(entries). */
export function pack(preferences: Record<string, unknown>, skipUnknown: boolean, notes: Note[]): PackedPreferences {
  // A misspelt `capacities` would quietly give everyone one seat.
  expectFields(preferences, ["left", "right", "capacities"], "preferences", ["leftCapacities", "words"]);
  checkWords(preferences.words);
  const { left, right, capacities, leftCapacities, projects, merit } = preferences;
  if (left !== undefined && right === undefined) {
    const reason = "expected an object, got nothing; where only the left side has preferences, use @div/assignment";
    throw new InputError(reason, { path: "right" });
  }
  const named = {
    left: sideOf(expectRecord(left, "left"), "left"),
    right: sideOf(expectRecord(right, "right"), "right"),
    capacities: capacities === undefined ? undefined : capacitiesOf(capacities, "capacities"),
    leftCapacities: leftCapacities == null ? undefined : capacitiesOf(leftCapacities, "leftCapacities"),
    projects: projects == null ? undefined : Object.entries(expectRecord(projects, "projects")).map(projectOf),
    merit: merit == null ? undefined : sideOf({ merit }, "preferences"),
    words: preferences.words as PackedPreferences["words"],
  };
  const packer = new Packer(named, skipUnknown);
  const packed = packer.pack();
  const remark = new Remark();
  remark.count = packer.skipped;
  remark.example = `${quote(packer.firstSkipped?.name)} at ${packer.firstSkipped?.place.path}`;
  notes.push(...remark.note("unknown-names", "Skipped", "unknown name"));
  return packed;
}
