import { InputError, type Note, type SideWords } from "@div/core";
import { JsonDocument } from "../json/document.js";
import { type JsonPath, keysInOrder } from "../json/parse.js";
import { TO_ASSIGNMENTS } from "./one-sided.js";
import type { Agent, Capacity, NamedPreferences, Project } from "./types.js";

/** A list of names, in which a nested list is a tie. */
export function readAgent(json: JsonDocument, path: JsonPath, name: string, value: unknown): Agent {
  const choices = json.list(value, path).map((entry, at) => {
    if (typeof entry === "string") return entry;
    return Array.isArray(entry) ? json.names(entry, [...path, at]) : json.name(entry, [...path, at]);
  });
  return { name, choices, place: (...steps) => json.place([...path, ...steps]) };
}

function readCapacities(json: JsonDocument, value: unknown, field: string): Capacity[] {
  const record = json.object(value, [field]);
  return keysInOrder(record).map((name) => ({
    name,
    seats: json.number(record[name], [field, name]),
    place: () => json.place([field, name]),
  }));
}

function readProjects(json: JsonDocument, value: unknown): Project[] {
  const record = json.object(value, ["projects"]);
  return keysInOrder(record).map((name) => {
    const path = ["projects", name];
    const { supervisor, capacity } = json.fields(record[name], path, ["supervisor", "capacity"]);
    return {
      name,
      supervisor: json.name(supervisor, [...path, "supervisor"]),
      seats: json.number(capacity ?? 1, [...path, "capacity"]),
      place: () => json.place(path),
    };
  });
}

/** The field `words`, which says what the sides are called. */
export function readWords(json: JsonDocument, value: unknown): SideWords {
  const words = json.fields(value, ["words"], ["left", "right"]);
  const sides = ["left", "right"].filter((side) => words[side] != null);
  return Object.fromEntries(sides.map((side) => [side, json.name(words[side], ["words", side])]));
}

/** Reads preferences from JSON, with the agents in the order of the file even where their names are numbers. */
export function preferencesFromJson(text: string, file: string, notes: Note[]): NamedPreferences {
  const json = new JsonDocument(text, file);
  const root = json.fields(
    json.root,
    [],
    ["left", "right", "capacities"],
    ["leftCapacities", "projects", "merit", "words"],
  );
  if (root.right === undefined && (root.left ?? root.scores) !== undefined) {
    const reason = 'there is no "right", and a stable matching needs both sides\' preferences';
    throw new InputError(`${reason}; ${TO_ASSIGNMENTS}`, { file });
  }
  const [left, right] = ["left", "right"].map((side) => {
    const lists = json.object(root[side], [side]);
    return keysInOrder(lists).map((name) => readAgent(json, [side, name], name, lists[name]));
  });
  const given = <T>(field: string, read: (value: unknown) => T): T | undefined =>
    (root[field] ?? undefined) === undefined ? undefined : read(root[field]);
  const named = {
    left,
    right,
    capacities: given("capacities", (value) => readCapacities(json, value, "capacities")),
    leftCapacities: given("leftCapacities", (value) => readCapacities(json, value, "leftCapacities")),
    projects: given("projects", (value) => readProjects(json, value)),
    merit: given("merit", (value) => readAgent(json, ["merit"], "merit", value)),
    words: given("words", (value) => readWords(json, value)),
  };
  notes.push(...json.notes());
  return named;
}
