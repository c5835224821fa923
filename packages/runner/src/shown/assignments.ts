import type { PackedChoices } from "@div/catalogue";
import { type Fields, firstOf, firstRows, type Glance } from "./json.js";
import { amountsOf, counting, listOf, listText, total } from "./lists.js";

/** An agent's score for each of its choices. */
function scoresOf({ start, choices, entryScores, rightSide }: PackedChoices, agent: number): Map<string, number> {
  const scores = new Map<string, number>();
  for (let entry = start[agent]; entry < start[agent + 1]; entry++) {
    if (choices[entry] >= 0) scores.set(rightSide.names[choices[entry]], Number(entryScores?.[entry]));
  }
  return scores;
}

function given(figures: Float64Array | undefined, at: number): number | undefined {
  return Number(figures?.[at]) >= 0 ? figures?.[at] : undefined;
}

export function glance(instance: PackedChoices): Glance {
  const { leftSide, rightSide, supervisors, choices, entryScores, words } = instance;
  const left = words?.left ?? "Left";
  const right = words?.right ?? "Right";
  const choicesOf = (agent: number): string =>
    entryScores
      ? firstOf([...scoresOf(instance, agent)].map(([name, score]) => `${name}: ${score}`))
      : listText(listOf(instance, agent, rightSide.names));
  const limitsOf = (title: string, agents: PackedChoices["rightSide"], more: (at: number) => string): string[][] =>
    firstRows(agents.names.length).map((at) => {
      const figures = [agents.capacities, agents.minimums].map((all) => String(given(all, at) ?? ""));
      return [title, agents.names[at], ...figures, more(at)];
    });
  const ownerOf = (at: number): string => supervisors?.names[supervisors.owner[at]] ?? "";
  return {
    facts: [
      counting(words?.left, "left", leftSide.names),
      counting(words?.right, "right", rightSide.names),
      ...(supervisors ? [["Supervisors", supervisors.names.length] as const] : []),
      [entryScores ? "Pairs with a number" : "Choices", choices.filter((choice) => choice >= 0).length],
      ...total("Places stated", rightSide.capacities),
      ...total("Sum of minimums", rightSide.minimums),
    ],
    rows: [
      ["Side", "Name", "Capacity", "Minimum", supervisors ? "Choices or supervisor" : "Choices"],
      ...limitsOf(left, leftSide, choicesOf),
      ...limitsOf(right, rightSide, ownerOf),
      ...(supervisors ? limitsOf("Supervisor", supervisors, () => "") : []),
    ],
  };
}

export function plain(instance: PackedChoices): Fields {
  const { leftSide, rightSide, supervisors, entryScores, words } = instance;
  const byAgent = (make: (agent: number) => unknown): Map<string, unknown> =>
    new Map(leftSide.names.map((name, agent) => [name, make(agent)]));
  const project = (at: number): object => ({
    supervisor: supervisors?.names[supervisors.owner[at]],
    capacity: given(rightSide.capacities, at),
    minimum: given(rightSide.minimums, at),
  });
  const limited = supervisors ?? rightSide;
  return {
    left: entryScores ? undefined : byAgent((agent) => listOf(instance, agent, rightSide.names)),
    scores: entryScores && byAgent((agent) => scoresOf(instance, agent)),
    capacities: amountsOf(limited.names, limited.capacities),
    minimums: amountsOf(limited.names, limited.minimums),
    leftCapacities: amountsOf(leftSide.names, leftSide.capacities),
    projects: supervisors && new Map(rightSide.names.map((name, at) => [name, project(at)])),
    words,
  };
}
