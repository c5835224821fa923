// The suite for --within: real questions from a file of cases, and a generated network of a million arcs.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readGraph, type Source } from "@div/io";
import { type Measured, measure, type Timing } from "./measure.js";
import { script } from "./peers.js";
import { DIV, megabytesOf } from "./run-job.js";

/** An instance as the words that follow the action on a command line, and a tolerance in percent. */
export interface Question {
  readonly name: string;
  readonly words: readonly string[];
  readonly percent: number;
}

const K = "5";
/** HiGHS gets this long, on networks of up to this many arcs. */
const HIGHS = { seconds: "30", arcs: 3000 };

/** The questions in a file of JSON lines, each with a `name`, a `problem`, `files`, `flags` and `runs` that have `args`. */
export function questionsIn(file: string): Question[] {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  return lines.flatMap((line) => {
    const { name, problem, files, flags, runs } = JSON.parse(line);
    const words = [problem, ...files, ...flags].map((word) =>
      word.startsWith(".") ? resolve(dirname(file), word) : word,
    );
    const tolerances = (runs as { args: string[] }[]).flatMap(({ args }) => args.filter((arg) => arg.endsWith("%")));
    return tolerances.map((within) => ({ name, words, percent: Number.parseFloat(within) }));
  });
}

/** A network as the lines of a DIMACS file for the peers, with its terminals merged and no way through a zone. */
async function mergedArcs({ words }: Question): Promise<string[]> {
  const open = (name: string): Source => ({ name, bytes: readFileSync(name) });
  const after = (flag: string): Source => open(words[words.indexOf(flag) + 1]);
  const { instance } = await readGraph(open(words[1]), { sources: after("--sources"), sinks: after("--sinks") });
  const { ids = [], zones, tails, heads, capacities = [] } = instance;
  const [sources, sinks] = [instance.source, instance.sink].map((side) => new Set(side as string[]));
  const number = ids.map((id, vertex) => (sources.has(id) ? 1 : sinks.has(id) ? 2 : zones?.[vertex] ? 0 : vertex + 3));
  return Array.from(tails, (tail, arc) => [number[tail], number[heads[arc]], capacities[arc]])
    .filter(([tail, head, capacity]) => tail * head * capacity > 0 && tail !== head)
    .map((arc) => `a ${arc.join(" ")}`);
}

/** The figures of one question. The peers run only on networks with files of terminals. */
export interface WithinRow {
  readonly best: Measured;
  readonly div: Measured;
  readonly megabytes: number;
  /** `explain` at half the tolerance. */
  readonly explain?: Measured;
  readonly greedy?: Measured;
  readonly highs?: Measured;
}

/** Times `div diverse --within` beside `div best`, greedy penalties and HiGHS. */
export async function runWithin(question: Question, timing: Timing): Promise<WithinRow> {
  const { words, percent } = question;
  const best = measure([...DIV, "best", ...words, "--json"], timing);
  const div = measure([...DIV, "diverse", ...words, "-k", K, "--within", `${percent}%`, "--json"], timing);
  const row = { best, div, megabytes: megabytesOf(div) };
  if (!words.includes("--sources")) return row;
  const arcs = await mergedArcs(question);
  const file = join(timing.folder, "merged.max");
  writeFileSync(file, arcs.join("\n"));
  const peer = (name: string, ...more: string[]): Measured =>
    measure([...script(name), file, K, String(percent), ...more], { ...timing, runs: 1 });
  return {
    ...row,
    explain: measure([...DIV, "explain", ...words, "--within", `${percent / 2}%`, "--json"], timing),
    greedy: peer("greedy"),
    highs: arcs.length <= HIGHS.arcs ? peer("highs", HIGHS.seconds) : undefined,
  };
}
