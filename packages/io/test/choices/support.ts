import type { PackedAgents, PackedChoices } from "@div/assignment";
import { type AssignmentReadOptions, readAssignments } from "../../src/index.js";
import { file } from "../support.js";

type Content = string | Uint8Array;

export type Options = Omit<AssignmentReadOptions, "projects" | "leftCapacities"> & {
  projects?: string;
  leftCapacities?: string;
};

/** Agents on one line: `x 1..3, y ..2, z`, with the minimum and the capacity where they are given. */
function limits({ names, capacities, minimums }: PackedAgents): string {
  const figure = (amount = NaN): string => (Number.isNaN(amount) ? "" : String(amount));
  const spell = (name: string, at: number): string => `${name} ${figure(minimums?.[at])}..${figure(capacities?.[at])}`;
  return names.map((name, at) => spell(name, at).replace(/ \.\.$/, "")).join(", ");
}

/** Choices on one line: `a: x y=z; b: x(5)`, with `=` for a tie and a score in brackets. */
function lists({ leftSide, rightSide, start, choices, tied, entryScores }: PackedChoices): string {
  const lines = leftSide.names.map((name, agent) => {
    let line = `${name}:`;
    for (let at = start[agent]; at < start[agent + 1]; at++) {
      line += `${tied?.[at] ? "=" : " "}${rightSide.names[choices[at]] ?? "?"}`;
      if (entryScores) line += `(${entryScores[at]})`;
    }
    return line;
  });
  return lines.join("; ");
}

export function shown(instance: PackedChoices) {
  const { leftSide, rightSide, supervisors, words } = instance;
  return {
    lists: lists(instance),
    left: limits(leftSide),
    right: limits(rightSide),
    supervisors: supervisors && `${limits(supervisors)} | ${supervisors.owner.join()}`,
    words,
  };
}

export async function read(contents: Content | Content[], { projects, leftCapacities, ...options }: Options = {}) {
  const names = ["choices", "places", "third"];
  const { instance, notes, format } = await readAssignments(
    (Array.isArray(contents) ? contents : [contents]).map((content, at) => file(content, names[at])),
    {
      ...options,
      projects: projects === undefined ? undefined : file(projects, "projects"),
      leftCapacities: leftCapacities === undefined ? undefined : file(leftCapacities, "left"),
    },
  );
  return { ...shown(instance), notes: notes.join("\n"), format };
}
