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
import { type NamedAgent, type NamedCapacity, type NamedProject, Packer } from "./packer.js";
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

/** Reads each entry of an object that goes by names. */
function eachNamed<T>(value: unknown, field: string, read: (field: string, name: string, entry: unknown) => T): T[] {
  const record = expectRecord(value, field);
  return Object.keys(record).map((name) => read(field, name, record[name]));
}

function agentOf(field: string, name: string, list: unknown): NamedAgent {
  return {
    name,
    choices: Array.isArray(list) ? list : expectList(list, pathTo(field, name)),
    place: (...steps) => ({ path: pathTo(field, name) + steps.map((step) => `[${step}]`).join("") }),
  };
}

function capacityOf(field: string, name: string, value: unknown): NamedCapacity {
  const path = pathTo(field, name);
  return { name, seats: expectInteger(value, 0, path), place: () => ({ path }) };
}

function projectOf(field: string, name: string, value: unknown): NamedProject {
  const path = pathTo(field, name);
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
    left: eachNamed(left, "left", agentOf),
    right: eachNamed(right, "right", agentOf),
    capacities: capacities === undefined ? undefined : eachNamed(capacities, "capacities", capacityOf),
    leftCapacities: leftCapacities == null ? undefined : eachNamed(leftCapacities, "leftCapacities", capacityOf),
    projects: projects == null ? undefined : eachNamed(projects, "projects", projectOf),
    merit: merit == null ? undefined : agentOf("preferences", "merit", merit),
  };
  const packer = new Packer(named, skipUnknown);
  const packed = packer.pack();
  const remark = new Remark();
  remark.count = packer.skipped;
  remark.example = `${quote(packer.firstSkipped?.name)} at ${packer.firstSkipped?.place.path}`;
  notes.push(...remark.note("unknown-names", "Skipped", "unknown name"));
  return packed;
}
