import type { ProblemName } from "@div/runner";
import type { Values } from "./fields.js";

/** Files from the repository's `examples` folder, with options that suit them. */
export interface Example {
  readonly name: string;
  readonly problem: ProblemName;
  readonly files: readonly string[];
  readonly values: Values;
}

const TEXTS = import.meta.glob<string>("../../../../examples/*.{csv,gml,json}", {
  query: "?raw",
  import: "default",
  eager: true,
});

export const EXAMPLES: readonly Example[] = [
  { name: "Cuts: a town's roads, within 10%", problem: "cuts", files: ["roads.json"], values: { k: 4, within: "10%" } },
  { name: "Cuts: a fibre backbone", problem: "cuts", files: ["backbone.gml"], values: { k: 4 } },
  {
    name: "Cuts: a water pipeline",
    problem: "cuts",
    files: ["pipeline.csv"],
    values: { k: 3, source: "reservoir", sink: "town" },
  },
  {
    name: "Assignments: students and projects, within 10%",
    problem: "assignments",
    files: ["choices.csv", "places.csv"],
    values: { k: 3, within: "10%" },
  },
  { name: "Matchings: residents and hospitals", problem: "matchings", files: ["residents.json"], values: { k: 3 } },
  {
    name: "Matchings: projects, with ties",
    problem: "matchings",
    files: ["projects-students.csv", "projects-supervisors.csv", "projects-places.csv"],
    values: { k: 3, layout: "scores", within: "1%" },
  },
  { name: "Matchings: theses and supervisors", problem: "matchings", files: ["theses.json"], values: { k: 3 } },
  { name: "Prices: rents for flats", problem: "prices", files: ["flats.csv"], values: { k: 4 } },
  { name: "Closures: a release plan", problem: "closures", files: ["release.csv"], values: { k: 4, within: "15%" } },
  { name: "Own lattice: server builds", problem: "solutions", files: ["server.json"], values: { k: 4 } },
];

/** An example's files, as if the user had chosen them. */
export function filesOf({ files }: Example): File[] {
  return files.map((name) => new File([TEXTS[`../../../../examples/${name}`]], name));
}
