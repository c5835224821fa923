import { describe, idOf, type PackedChoices, type PackedGraph, type PackedPreferences } from "@div/catalogue";
import { nounOf } from "@div/core";
import { INPUTS, type Inspection, inspect, networkOf, optionsOf } from "@div/runner";
import type { Reading } from "../protocol.js";
import { type Input, listOf, type Values } from "../work/work.js";
import { nameColumnOf, peopleIn, withoutPeople } from "./withdraw.js";

const FIRST_COUNT = 3;
/** The best cut or selection is nearly always the only one, so alternatives need some room from the start. */
const FIRST_TOLERANCE = "5%";

function hasTies({ leftSide, rightSide, meritSide }: PackedPreferences): boolean {
  return [leftSide, rightSide, meritSide].some((side) => side?.tied?.includes(1));
}

/** Allocations start with those that are as good as the best. Without ties, every stable matching is. */
function startOf({ problem, instance }: Inspection): Values {
  if (problem === "cuts" || problem === "closures") return { within: FIRST_TOLERANCE };
  const isTied = problem === "matchings" && instance !== undefined && hasTies(instance as PackedPreferences);
  return problem === "assignments" || isTied ? { within: "0%" } : {};
}

async function placesOf(graph: PackedGraph): Promise<Reading["places"]> {
  return {
    ids: Array.from({ length: graph.vertexCount }, (_, vertex) => idOf(graph, vertex)),
    labels: graph.labels,
    source: listOf(graph.source),
    sink: listOf(graph.sink),
    hasPositions: graph.x !== undefined,
    map: await networkOf(graph),
  };
}

function peopleOf(inspection: Inspection): Reading["people"] {
  const names = peopleIn(inspection);
  const noun = nounOf((inspection.instance as PackedChoices | undefined)?.words?.left ?? "person");
  return names && { noun, names, canWithdraw: nameColumnOf(inspection) !== undefined };
}

export async function read({ files, problem: asked, reading, withdrawn }: Input): Promise<Reading> {
  const whole = await inspect({ sources: files, problem: asked, options: reading });
  const inspection = await withoutPeople(whole, withdrawn);
  const { instance, ...plain } = inspection;
  const { problem } = inspection;
  if (!problem)
    return { ...plain, specs: INPUTS.cuts.options, readerOptions: Object.keys(INPUTS.cuts.options), start: {} };
  const specs = optionsOf(problem);
  const own = describe(problem).options;
  return {
    ...plain,
    specs,
    readerOptions: Object.keys(specs).filter((name) => name in INPUTS[problem].options || own[name]?.changesReading),
    start: { k: FIRST_COUNT, ...startOf(inspection) },
    people: peopleOf(inspection),
    places: problem === "cuts" && instance ? await placesOf(instance as PackedGraph) : undefined,
  };
}
