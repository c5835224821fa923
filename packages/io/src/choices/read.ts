import type { PackedChoices } from "@div/catalogue";
import type { Reading, Source } from "../source.js";

export async function readAssignments(sources: readonly Source[]): Promise<Reading<PackedChoices>> {
  return { instance: JSON.parse(new TextDecoder().decode(sources[0].bytes)), format: "json", notes: [] };
}
