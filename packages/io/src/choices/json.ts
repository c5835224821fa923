// Choices in JSON. They mean what they mean to the solver, and also keep the file's order and have lines for errors.
import { DESCRIPTIONS } from "@div/catalogue";
import { InputError, IntList, Labels, type Note, quote } from "@div/core";
import { unusedNote } from "../account.js";
import { JsonDocument } from "../json/document.js";
import { type JsonPath, keysInOrder } from "../json/parse.js";
import { readAgent, readWords } from "../preferences/json.js";
import { spellingKey } from "../preferences/names.js";
import { listingOfAgents } from "./lists.js";
import type { Bounds, Limit, Listing } from "./types.js";

type Fields = Record<string, unknown>;

function readLists(json: JsonDocument, value: unknown, file: string): Listing {
  const lists = json.object(value, ["left"]);
  const agents = keysInOrder(lists).map((name) => readAgent(json, ["left", name], name, lists[name]));
  return listingOfAgents(agents, file, "json");
}

function readScores(json: JsonDocument, value: unknown, file: string): Listing {
  const rows = json.object(value, ["scores"]);
  const agents = keysInOrder(rows);
  const targets = new Labels();
  const start = new Int32Array(agents.length + 1);
  const chosen = new IntList();
  const scores: number[] = [];
  for (const [agent, name] of agents.entries()) {
    const row = json.object(rows[name], ["scores", name]);
    for (const choice of keysInOrder(row)) {
      if (row[choice] === null) continue;
      scores.push(json.number(row[choice], ["scores", name, choice]));
      chosen.push(targets.intern(choice));
    }
    start[agent + 1] = chosen.length;
  }
  const choices = chosen.done();
  const placeOfEntry: Listing["placeOfEntry"] = (entry) =>
    json.place(["scores", agents[start.findLastIndex((from) => from <= entry)], targets.names[choices[entry]]]);
  return {
    file,
    shape: "json",
    agents,
    targets: targets.names,
    start,
    choices,
    entryScores: Float64Array.from(scores),
    placeOfEntry,
    placeOfTarget: (target) => placeOfEntry(choices.indexOf(target)),
  };
}

/** The limits in a field of capacities and any field of minimums. */
function readAmounts(json: JsonDocument, root: Fields, upper: string, lower = ""): Limit[] {
  const [capacities, minimums] = [upper, lower].map((field) =>
    json.object(field === "" ? {} : (root[field] ?? {}), [field]),
  );
  const amount = (record: Fields, field: string, name: string): number =>
    Object.hasOwn(record, name) ? json.number(record[name], [field, name]) : NaN;
  return [...new Set([...keysInOrder(capacities), ...keysInOrder(minimums)])].map((name) => ({
    name,
    capacity: amount(capacities, upper, name),
    minimum: amount(minimums, lower, name),
    place: (field) => json.place([field === "minimum" || !Object.hasOwn(capacities, name) ? lower : upper, name]),
  }));
}

function readProjects(json: JsonDocument, value: unknown): Limit[] {
  const projects = json.object(value, ["projects"]);
  return keysInOrder(projects).map((name) => {
    const path: JsonPath = ["projects", name];
    const { supervisor, capacity, minimum } = json.fields(projects[name], path, ["supervisor", "capacity", "minimum"]);
    return {
      name,
      supervisor: supervisor == null ? undefined : json.name(supervisor, [...path, "supervisor"]),
      capacity: capacity == null ? NaN : json.number(capacity, [...path, "capacity"]),
      minimum: minimum == null ? NaN : json.number(minimum, [...path, "minimum"]),
      place: (field) => json.place(field ? [...path, field] : path),
    };
  });
}

/**
 * The stated right agents, then the others that are chosen or are among `keys`. Throws if a choice differs only in case or
 * spacing from a stated name that nobody chose. Names as near as `p1` and `p2` are too common to doubt.
 */
function withUnstated(rows: readonly Limit[], listing: Listing, keys: readonly string[]): Limit[] {
  const { targets, placeOfTarget, file } = listing;
  const chosen = new Set(targets);
  const stated = new Set(rows.map(({ name }) => name));
  const unchosen = new Map([...stated].flatMap((name) => (chosen.has(name) ? [] : [[spellingKey(name), name]])));
  for (const [target, name] of targets.entries()) {
    const meant = stated.has(name) ? undefined : unchosen.get(spellingKey(name));
    if (meant === undefined || keys.includes(name)) continue;
    const reason = `${quote(name)} has no limits, and nobody chose ${quote(meant)}, which has; spell them alike`;
    throw new InputError(reason, placeOfTarget(target));
  }
  const others = [...new Set([...targets, ...keys])].filter((name) => !stated.has(name));
  return [...rows, ...others.map((name) => ({ name, capacity: NaN, minimum: NaN, place: () => ({ file }) }))];
}

/** Reads choices and their limits from JSON. The tables in `given` stand in place of its own fields. */
export function choicesFromJson(
  text: string,
  file: string,
  given: (listing: Listing) => Bounds,
  notes: Note[],
): [Listing, Bounds] {
  const json = new JsonDocument(text, file);
  const root = json.fields(json.root, [], DESCRIPTIONS.assignments.fields, ["right", "words"]);
  if ((root.left == null) === (root.scores == null))
    throw new InputError('expected either "left", with lists of choices, or "scores"', json.place([]));
  const listing = root.left == null ? readScores(json, root.scores, file) : readLists(json, root.left, file);
  const keys = root.right == null ? [] : keysInOrder(json.object(root.right, ["right"]));
  if (root.right != null)
    notes.push(unusedNote(file, "list", ["right"], 'only "matchings" follows both sides\' preferences'));
  const tables = given(listing);
  const projects = tables.projects ?? (root.projects == null ? undefined : { rows: readProjects(json, root.projects) });
  const rows = readAmounts(json, root, "capacities", "minimums");
  const bounds = {
    projects,
    places: { rows: projects ? rows : withUnstated(rows, listing, keys) },
    leftCapacities: tables.leftCapacities ?? { rows: readAmounts(json, root, "leftCapacities") },
  };
  const words = root.words == null ? undefined : readWords(json, root.words);
  notes.push(...json.notes());
  return [{ ...listing, words }, bounds];
}
