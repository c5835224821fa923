import { counted, InputError, option, quote, say } from "@div/core";
import { addNote, type Table, tableError } from "../table/table.js";
import { readCapacities } from "./capacities.js";
import { preferencesFromLists } from "./lists.js";
import { labelsOf, preferencesFromMatrices } from "./matrices.js";
import { nameKey, Roster } from "./names.js";
import type { NamedPreferences, PreferenceReadOptions } from "./types.js";

function readSides(tables: readonly Table[], options: PreferenceReadOptions): NamedPreferences {
  const choices = [
    { wanted: options.columns, flag: option("columns"), isKnown: () => false },
    { wanted: options.rightColumns, flag: option("rightColumns"), isKnown: () => false },
  ];
  const [, , seats] = tables;
  if (options.layout === "ranks" || options.layout === "scores") {
    const labels = labelsOf(tables[1]);
    const capacities = seats && readCapacities(seats, (name) => labels.has(nameKey(name)), options);
    return { ...preferencesFromMatrices(tables.slice(0, 2), choices, capacities ?? [], options), capacities };
  }
  if ((options.agents ?? options.rightAgents ?? options.rowNames) !== undefined) {
    throw new InputError(
      say`${option("agents")}, ${option("rightAgents")} and ${option("rowNames", true)} need ${option("layout", "ranks")} or ${option("layout", "scores")}`,
    );
  }
  const named = preferencesFromLists(tables, choices, options);
  if (seats === undefined) return named;
  if (named.capacities)
    throw tableError(tables[1], "this table has a column of capacities, and there is a table of them too", 0);
  const roster = new Roster(
    named.right.map(({ name }) => name),
    true,
  );
  return { ...named, capacities: readCapacities(seats, (name) => roster.has(name), options) };
}

/** Reads the left table, the right table and any table of capacities. */
export function preferencesFromTables(tables: readonly Table[], options: PreferenceReadOptions): NamedPreferences {
  const named = readSides(tables, options);
  const roster = new Roster(
    named.right.map(({ name }) => name),
    true,
  );
  const choices = named.left.filter((agent) => agent.choices.length > 0);
  if (
    options.skipUnknown &&
    choices.length > 0 &&
    !choices.some((agent) => agent.choices.some((name) => roster.has(name ?? "")))
  ) {
    throw tableError(
      tables[0],
      say`none of these choices is on the right side; check ${option("layout")}, ${option("columns")} and the files`,
      0,
    );
  }
  if (named.capacities) {
    const seated = new Set(named.capacities.map(({ name }) => roster.find(name)));
    const others = roster.names.filter((_, number) => !seated.has(number));
    const note = `gave one seat to ${counted(others.length, "agent")} with no capacity, from ${quote(others[0])}`;
    if (others.length > 0) addNote(tables[2] ?? tables[1], "seats-missing", note);
  }
  return named;
}
