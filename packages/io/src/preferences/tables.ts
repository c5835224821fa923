// Reads the tables of a matching. Each shows what is a name in the others.
import { InputError, option, say } from "@div/core";
import { peek } from "../table/header.js";
import { joinWords } from "../table/side-words.js";
import { type Table, tableError } from "../table/table.js";
import { choiceFor } from "./beside.js";
import { hasAmounts, optionsFor, type Tables } from "./kinds.js";
import { type LimitTable, readLimits } from "./limits.js";
import { type IsKnown, namesBeside, namesIn } from "./list-header.js";
import { leftFromLists, preferencesFromLists } from "./lists.js";
import { leftFromMatrix, preferencesFromMatrices } from "./matrices.js";
import { readMerit } from "./merit.js";
import { among } from "./names.js";
import { TO_ASSIGNMENTS } from "./one-sided.js";
import { hasPairRows, pairColumns } from "./pair-rows.js";
import { capacitiesOf, onlyOne, projectsOf } from "./seats.js";
import type { Extras, Limits, NamedPreferences, PreferenceReadOptions, Sides } from "./types.js";

/** Reads the tables that come with the two sides' lists. `knownIn` gives the test of whether those use a name in one of them. */
export function readExtras(tables: Tables, knownIn: (table: Table) => IsKnown, options: PreferenceReadOptions): Extras {
  const read = (role: LimitTable): Limits | undefined =>
    tables[role] && readLimits(tables[role], role, false, knownIn(tables[role]), options);
  const limits = read("projects");
  const projects = limits && projectsOf(limits, tables.projects as Table, options);
  return {
    projects,
    supervisors: limits?.supervisors,
    leftCapacities: read("leftCapacities"),
    merit: tables.merit && readMerit(tables.merit, knownIn(tables.merit), options),
  };
}

/** Reads the left table, where one ranking is to stand for the right side's. */
function readOneSide(
  table: Table,
  seats: Limits | undefined,
  { projects, merit }: Extras,
  given: PreferenceReadOptions,
): Sides {
  const options = optionsFor(table, given);
  const stated = (projects ?? seats?.rows)?.map(({ name }) => name);
  const choice = { ...choiceFor("left", options), isAlone: !merit };
  const known = merit?.choices.map(String) ?? [];
  const sides =
    hasAmounts(options) && !isLong(table, among(stated ?? []), options)
      ? leftFromMatrix(table, { ...choice, isKnown: among([...(stated ?? []), ...known]) }, options)
      : leftFromLists(table, choice, stated ?? [], known, options);
  const offered = stated ?? sides.capacities?.rows.map(({ name }) => name) ?? sides.targets;
  if (!offered) {
    const reason = say`also give a table of the right side's names and capacities, or ${option("projects")}; ${TO_ASSIGNMENTS}`;
    throw tableError(table, reason, 0);
  }
  const names = projects
    ? [...projects.map(({ supervisor }) => supervisor), ...(seats?.rows ?? []).map(({ name }) => name)]
    : offered;
  const right = [...new Set(names)].map((name) => ({ name, choices: [], place: () => ({ file: table.file }) }));
  return {
    ...sides,
    right,
    ...joinWords({ right: seats?.word }, projects ? { left: sides.words?.left } : sides.words),
  };
}

function isLong(table: Table, isKnown: IsKnown, options: PreferenceReadOptions): boolean {
  return pairColumns(peek(table), (three) => hasPairRows(three, isKnown), options) !== undefined;
}

function readBothSides(
  tables: readonly Table[],
  seats: Limits | undefined,
  extras: Extras,
  options: PreferenceReadOptions,
): Sides {
  const choices = [choiceFor("left", options), choiceFor("right", options)];
  const isMatrix = tables.map((table, side) => {
    const own = optionsFor(table, options);
    return hasAmounts(own) && !isLong(table, namesIn(tables[1 - side], table), own);
  });
  if (isMatrix.every(Boolean)) return preferencesFromMatrices(tables, choices, seats, options);
  if (!isMatrix.includes(true) && (options.agents ?? options.rightAgents ?? options.rowNames) !== undefined) {
    const reason = say`${option("agents")}, ${option("rightAgents")} and ${option("rowNames", true)} need ${option("layout", "ranks")} or ${option("layout", "scores")}`;
    throw new InputError(reason);
  }
  return preferencesFromLists(tables, choices, seats === undefined && !extras.supervisors, extras, options);
}

/** The preferences with what came in other tables. */
export function withExtras(named: NamedPreferences, extras: Extras): NamedPreferences {
  const { projects = named.projects, merit = named.merit } = extras;
  return {
    ...named,
    projects,
    merit,
    capacities: capacitiesOf(extras.supervisors) ?? named.capacities,
    leftCapacities: capacitiesOf(extras.leftCapacities) ?? named.leftCapacities,
  };
}

/** Reads the left table, any right table and any others. */
export function preferencesFromTables(
  tables: Tables & { left: Table },
  options: PreferenceReadOptions,
): NamedPreferences {
  const { left, right, capacities } = tables;
  const extras = readExtras(tables, (own) => namesBeside(left, own), options);
  const supervisors = extras.projects?.map(({ supervisor }) => supervisor);
  const isKnown = (table: Table): IsKnown => {
    const tests = supervisors ? [among(supervisors)] : [left, right ?? left].map((side) => namesBeside(side, table));
    return (name) => tests.some((test) => test(name));
  };
  const seats = capacities && readLimits(capacities, "capacities", false, isKnown(capacities), options);
  const sides = right
    ? readBothSides([left, right], seats, extras, options)
    : readOneSide(left, seats, extras, options);
  if (sides.merit && extras.merit)
    throw new InputError("this table has a column of merit, and there is a merit list too", { file: left.file });
  return {
    left: sides.left,
    right: sides.right,
    words: sides.words,
    projects: extras.projects,
    merit: extras.merit ?? sides.merit,
    capacities: capacitiesOf(onlyOne("the right side's", seats, extras.supervisors, sides.capacities)),
    leftCapacities: capacitiesOf(extras.leftCapacities ?? sides.leftCapacities),
  };
}
