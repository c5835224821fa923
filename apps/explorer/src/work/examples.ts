import type { ProblemName } from "@div/runner";
import { held } from "./files.js";
import { NO_WORK, type Values, type Work } from "./work.js";

/** Files from the repository's `examples` folder, with options that suit them. */
export interface Example {
  readonly title: string;
  readonly about: string;
  readonly problem: ProblemName;
  readonly files: readonly string[];
  readonly reading?: Values;
  readonly options: Values;
}

export const EXAMPLES: readonly Example[] = [
  {
    title: "Students and projects",
    about: "Twelve students rank five projects.",
    problem: "assignments",
    files: ["choices.csv", "places.csv"],
    options: { within: "10%" },
  },
  {
    title: "A cordon through a town",
    about: "Which roads to close, or to count traffic on.",
    problem: "cuts",
    files: ["roads.json"],
    options: { k: 4, within: "10%" },
  },
  {
    title: "A release plan",
    about: "Features with benefits, costs and dependencies.",
    problem: "closures",
    files: ["release.csv"],
    options: { within: "15%" },
  },
  {
    title: "Residents and hospitals",
    about: "Both sides rank each other.",
    problem: "matchings",
    files: ["residents.json"],
    options: {},
  },
  {
    title: "Projects with tied scores",
    about: "Students and supervisors score each other.",
    problem: "matchings",
    files: ["projects-students.csv", "projects-supervisors.csv", "projects-places.csv"],
    reading: { layout: "scores" },
    options: {},
  },
  {
    title: "Rents for flats",
    about: "Rents at which nobody envies another.",
    problem: "prices",
    files: ["flats.csv"],
    options: {},
  },
  {
    title: "A water pipeline",
    about: "The bottlenecks between a reservoir and a town.",
    problem: "cuts",
    files: ["pipeline.csv"],
    options: { source: ["reservoir"], sink: ["town"] },
  },
  {
    title: "Server builds",
    about: "Parts whose sizes depend on each other.",
    problem: "solutions",
    files: ["server.json"],
    options: {},
  },
];

export function workOf({ problem, files, reading = {}, options }: Example, textOf: (name: string) => string): Work {
  return { ...NO_WORK, problem, reading, options, files: files.map((name) => held(name, textOf(name))) };
}
