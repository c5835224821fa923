import {
  didYouMean,
  expectInteger,
  expectList,
  expectName,
  expectObject,
  InputError,
  type Note,
  quote,
} from "@div/core";
import type { PackedPreferences } from "../types.js";
import { type NamedCapacity, type NamedProject, type NamedSide, Packer } from "./packer.js";
import { Remark } from "./remark.js";

function pathTo(field: string, name: string): string {
  return /^[A-Za-z_]\w{0,40}$/.test(name) ? `${field}.${name}` : `${field}[${quote(name)}]`;
}

/** A `Map` or a `Set` has no keys of its own, so it would pass for an empty side. */
function expectRecord(value: unknown, path: string): Record<string, unknown> {
  const record = expectObject(value, path);
  if (Symbol.iterator in record) throw new InputError("expected a plain object, got a collection", { path });
  return record;
}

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
  const project = expectObject(value, path);
  checkFields(project, ["supervisor", "capacity"]);
  const supervisor = expectName(project.supervisor, `${path}.supervisor`);
  const seats = expectInteger(project.capacity ?? 1, 0, `${path}.capacity`);
  return { name, supervisor, seats, place: () => ({ path: `${path}.supervisor` }) };
}

/** A misspelt `capacities` would quietly give everyone one seat. */
function checkFields(record: Record<string, unknown>, fields: readonly string[]): void {
  const missing = fields.filter((field) => record[field] === undefined);
  for (const field of Object.keys(record)) {
    const hint = fields.includes(field) || field === "leftCapacities" ? "" : didYouMean(field, missing);
    if (hint) throw new InputError(`unknown field ${quote(field)}${hint}`);
  }
}

/** Validates preferences in their JSON shape and numbers the names. O(entries). */
export function pack(preferences: Record<string, unknown>, skipUnknown: boolean, notes: Note[]): PackedPreferences {
  checkFields(preferences, ["left", "right", "capacities"]);
  const { left, right, capacities, leftCapacities, projects, merit } = preferences;
  const named = {
    left: sideOf(expectRecord(left, "left"), "left"),
    right: sideOf(expectRecord(right, "right"), "right"),
    capacities: capacities === undefined ? undefined : capacitiesOf(capacities, "capacities"),
    leftCapacities: leftCapacities == null ? undefined : capacitiesOf(leftCapacities, "leftCapacities"),
    projects: projects == null ? undefined : Object.entries(expectRecord(projects, "projects")).map(projectOf),
    merit: merit == null ? undefined : sideOf({ merit }, "preferences"),
  };
  const packer = new Packer(named, skipUnknown);
  const packed = packer.pack();
  const remark = new Remark();
  remark.count = packer.skipped;
  remark.example = `${quote(packer.firstSkipped?.name)} at ${packer.firstSkipped?.place.path}`;
  notes.push(...remark.note("unknown-names", "Skipped", "unknown name"));
  return packed;
}
