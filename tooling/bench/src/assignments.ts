// The suite for assignments: two families of long tables, against the faster of LEMON's two minimum-cost flows.

import type { Draw } from "./graphs.js";
import { generated } from "./jobs.js";
import { type Measured, measure, type Timing } from "./measure.js";
import type { Peers } from "./peers.js";
import { DIV, megabytesOf } from "./run-job.js";

const FINE = 2 ** 20;

/** A table with `length` rows for each left agent. `pick` draws a right agent, and `number` gives the last cell. */
function table(
  header: string,
  size: number,
  length: number,
  rowsOf: () => { pick(): number; number(right: number, at: number): number },
): string {
  const rows = Array.from({ length: size }, (_, left) => {
    const { pick, number } = rowsOf();
    const picked = new Set<number>();
    while (picked.size < length) picked.add(pick());
    return Array.from(picked, (right, at) => `a${left},b${right},${number(right, at)}\n`).join("");
  });
  return `${header}\n${rows.join("")}`;
}

/** Students rank 10 courses, of which there is one for every 50. A few courses are far more popular than the rest. */
function electives(size: number, draw: Draw): string {
  const pick = (): number => Math.floor((size / 50) * (draw(FINE) / FINE) ** 2);
  return table("student,course,rank", size, 10, () => ({ pick, number: (_, at) => at + 1 }));
}

/** Each paper has scores for 50 reviewers. Four in five are among the 200 nearest its topic, and those score up to 100 and not 60. */
function reviews(size: number, draw: Draw): string {
  return table("paper,reviewer,score", size, 50, () => {
    const topic = Math.floor(size * (draw(FINE) / FINE) ** 1.2);
    return {
      pick: () => (draw(5) === 0 ? draw(size) : (topic + draw(200)) % size),
      number: (reviewer) => 1 + draw((reviewer + size - topic) % size < 200 ? 100 : 60),
    };
  });
}

const FAMILIES = [
  { name: "electives", make: electives, size: 100_000, leftPlaces: "1", places: "55", bestTarget: 1.5 },
  { name: "reviews", make: reviews, size: 20_000, leftPlaces: "3", places: "4", bestTarget: undefined },
];

/** One timed question. `target` is the most that its time may be, as a multiple of the baseline's. */
export interface AssignmentRow {
  readonly title: string;
  readonly div: Measured;
  readonly megabytes: number;
  readonly baseline?: Measured & { readonly name: string };
  readonly target?: number;
}

/** Times `best`, `diverse` and `diverse --within 2%`. Throws if an optimum differs from LEMON's. */
export function* timeAssignments(
  only: RegExp,
  seed: number,
  { flows }: Peers,
  timing: Timing,
): Generator<AssignmentRow> {
  for (const { name, make, size, leftPlaces, places, bestTarget } of FAMILIES.filter((one) => only.test(one.name))) {
    const file = generated(`${name}-${size}-${seed}.csv`, timing.folder, seed, (draw) => make(size, draw));
    const run = (action: string, ...flags: string[]): Pick<AssignmentRow, "title" | "div" | "megabytes"> => {
      const div = measure(
        [...DIV, action, "assignments", file, "--left-places", leftPlaces, "--places", places, ...flags, "--json"],
        timing,
      );
      return { title: [`${name} ${size},`, action, ...flags].join(" "), div, megabytes: megabytesOf(div) };
    };
    const lemon = (k: string, { printed }: Measured): AssignmentRow["baseline"] => {
      const runs = ["simplex", "scaling"].flatMap((method) =>
        flows ? { ...measure([...flows, file, leftPlaces, places, k, method], timing), name: `LEMON ${method}` } : [],
      );
      const differs = runs.find(
        (one) => one.printed.best !== printed.best || one.printed.diversity !== printed.diversity,
      );
      if (differs) throw new Error(`${file}: div's optimum is not that of ${differs.name}, ${differs.text}`);
      return runs.sort((a, b) => a.seconds - b.seconds)[0];
    };
    const best = run("best");
    yield { ...best, baseline: lemon("1", best.div), target: bestTarget };
    const diverse = run("diverse", "-k", "5");
    yield { ...diverse, baseline: lemon("5", diverse.div), target: 0.7 };
    yield { ...run("diverse", "-k", "5", "--within", "2%"), baseline: { ...best.div, name: "div best" }, target: 15 };
  }
}
