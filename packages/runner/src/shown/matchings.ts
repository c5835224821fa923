import type { PackedPreferences, PackedSide } from "@div/catalogue";
import { type Fields, firstRows, type Glance } from "./json.js";
import { amountsOf, counting, listOf, listText, total } from "./lists.js";

export function glance(instance: PackedPreferences): Glance {
  const { leftSide, rightSide, seats, leftSeats, packedProjects: projects, meritSide, words } = instance;
  const left = words?.left ?? "Left";
  const right = words?.right ?? (projects ? "Supervisor" : "Right");
  const rowsOf = (title: string, side: PackedSide, others: readonly string[], places?: Float64Array): string[][] =>
    firstRows(side.names.length).map((at) => [
      title,
      side.names[at],
      String(places?.[at] ?? 1),
      listText(listOf(side, at, others)),
    ]);
  const projectRows = firstRows(projects?.names.length ?? 0).map((at) => [
    "Project",
    String(projects?.names[at]),
    String(projects?.seats[at]),
    `as ${rightSide.names[Number(projects?.owner[at])]}`,
  ]);
  return {
    facts: [
      counting(words?.left, "left", leftSide.names),
      counting(words?.right, "right", rightSide.names),
      ...(projects ? [["Projects", projects.names.length] as const] : []),
      ["Places", total("", projects?.seats ?? seats)[0]?.[1] ?? rightSide.names.length],
      ["Choices on the left", leftSide.choices.length],
      ["Choices on the right", rightSide.choices.length],
      ...(meritSide ? [["On the merit list", meritSide.choices.length] as const] : []),
    ],
    rows: [
      ["Side", "Name", "Capacity", "Choices"],
      ...rowsOf(left, leftSide, (projects ?? rightSide).names, leftSeats),
      ...projectRows,
      ...rowsOf(right, rightSide, leftSide.names, seats),
      ...(meritSide ? [["Merit", "", "", listText(listOf(meritSide, 0, leftSide.names))]] : []),
    ],
  };
}

export function plain(instance: PackedPreferences): Fields {
  const { leftSide, rightSide, seats, leftSeats, packedProjects: projects, meritSide, words } = instance;
  const listsOf = (side: PackedSide, others: readonly string[]): Map<string, unknown> =>
    new Map(side.names.map((name, agent) => [name, listOf(side, agent, others)]));
  const described = projects?.names.map(
    (name, at) => [name, { supervisor: rightSide.names[projects.owner[at]], capacity: projects.seats[at] }] as const,
  );
  return {
    left: listsOf(leftSide, (projects ?? rightSide).names),
    right: listsOf(rightSide, leftSide.names),
    capacities: amountsOf(rightSide.names, seats),
    leftCapacities: amountsOf(leftSide.names, leftSeats),
    projects: described && new Map(described),
    merit: meritSide && listOf(meritSide, 0, leftSide.names),
    words,
  };
}
