// npm run bench -- [SUITE…] [--only REGEX] [--seed N] [--runs N] [--patience SECONDS] [--folder PATH] [--cases FILE]… [--file FILE]…

import { mkdirSync } from "node:fs";
import { cpus } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type AssignmentRow, timeAssignments } from "./assignments.js";
import { timeBlocks } from "./blocks.js";
import { instanceOf, type Job, jobOnFile, SUITES } from "./jobs.js";
import type { Measured } from "./measure.js";
import { findPeers, own } from "./peers.js";
import { type Row, runJob } from "./run-job.js";
import { timeSubmodular } from "./submodular.js";
import { timeSweeps } from "./sweeps.js";
import { questionsIn, runWithin } from "./within.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "" },
    cases: { type: "string", multiple: true, default: [] },
    file: { type: "string", multiple: true, default: [] },
    seed: { type: "string", default: "1" },
    runs: { type: "string", default: "3" },
    patience: { type: "string", default: "180" },
    folder: { type: "string", default: own("node_modules/.cache") },
  },
});
const OTHER_SUITES = ["files", "assignments", "blocks", "within", "sweeps"];
const files = values.file.map((file) => resolve(process.env.INIT_CWD ?? ".", file));
const suites = positionals.length > 0 ? positionals : [files.length > 0 ? "files" : "targets"];
const timing = { folder: values.folder, runs: Number(values.runs), patience: Number(values.patience) };
if (
  !suites.every((suite) => Object.hasOwn(SUITES, suite) || OTHER_SUITES.includes(suite)) ||
  !(timing.runs >= 1 && timing.patience > 0)
) {
  console.error(
    `The suites are ${[...Object.keys(SUITES), ...OTHER_SUITES].join(", ")}, and --runs and --patience take positive numbers.`,
  );
  process.exit(2);
}

const titleOf = ({ family, size, k, summary }: Job): string =>
  `${family}${size > 0 ? ` ${size}` : ""}, k = ${k}${summary ? ", summary" : ""}`;
const figure = (value: number): string => String(Number(value.toPrecision(value < 1 ? 2 : 3)));
const time = (seconds: number): string => (seconds === Infinity ? `over ${timing.patience}` : figure(seconds));
const print = (...cells: readonly (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function printHeader(...cells: readonly string[]): void {
  console.log();
  print(...cells);
  print(...cells.map(() => "---"));
}

const ROW_TITLES = ["Job", "Optimum", "div (s)", "Peak (MB)", "Baseline (s)", "Ratio", "At most"];

function printRow({ title, target, div, megabytes, baseline }: AssignmentRow): void {
  const ratio = baseline ? div.seconds / baseline.seconds : Number.NaN;
  const verdict = target && baseline ? `${target}, ${ratio <= target ? "met" : "MISSED"}` : "";
  const { best = "", diversity = best, upperBound } = div.printed;
  const against = baseline ? `${baseline.name} ${time(baseline.seconds)}` : "";
  print(
    title,
    upperBound === undefined ? diversity : `${diversity} to ${upperBound}`,
    time(div.seconds),
    Math.round(megabytes),
    against,
    ratio > 0 ? figure(ratio) : "",
    verdict,
  );
}

function printStages({ job, stages, passes, flow }: Row): void {
  const times = Object.entries(stages).filter(([, seconds]) => seconds >= 0.005);
  const peer = flow ? `${flow.name} ${figure(flow.seconds)}` : "";
  print(
    titleOf(job),
    times.map(([stage, seconds]) => `${stage} ${figure(seconds)}`).join(", "),
    passes ?? "",
    peer,
    flow ? figure(stages["maximum flow"] / flow.seconds) : "",
  );
}

async function printWithin(): Promise<void> {
  const { file } = instanceOf({ family: "roads", size: 1e6, k: 5 }, Number(values.seed), values.folder);
  const questions = [
    ...values.cases.flatMap(questionsIn),
    { name: "roads 1000000", words: ["cuts", file], percent: 10 },
  ];
  const found = (run?: Measured): string =>
    run ? `${Math.round(run.printed.overlap ?? run.printed.diversity ?? Number.NaN)} in ${time(run.seconds)} s` : "";
  printHeader("Question", "div", "Bound", "Peak (MB)", "÷ best", "explain ÷ best", "Greedy", "HiGHS");
  for (const question of questions.filter(({ name }) => new RegExp(values.only).test(name))) {
    const { best, div, megabytes, explain, greedy, highs } = await runWithin(question, timing);
    const bound = Math.round(div.printed.lowerBound ?? div.printed.upperBound ?? Number.NaN);
    const title = `${question.name}, ${question.percent}%`;
    print(
      title,
      found(div),
      bound,
      Math.round(megabytes),
      figure(div.seconds / best.seconds),
      explain ? figure(explain.seconds / best.seconds) : "",
      found(greedy),
      found(highs),
    );
  }
}

mkdirSync(values.folder, { recursive: true });
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, seed ${values.seed}`);
const peers = findPeers(values.folder);
for (const suite of suites) {
  console.log(`\n## ${suite}`);
  if (suite === "within") {
    await printWithin();
    continue;
  }
  if (suite === "assignments") {
    printHeader(...ROW_TITLES);
    for (const row of timeAssignments(new RegExp(values.only), Number(values.seed), peers, timing)) printRow(row);
    continue;
  }
  if (suite === "blocks") {
    printHeader(...ROW_TITLES);
    printRow(timeBlocks(Number(values.seed), timing));
    continue;
  }
  if (suite === "sweeps") {
    printHeader("Sweep", "Figure");
    for (const network of files.length > 0 ? files : [undefined]) {
      const lines = timeSweeps(network, Number(values.seed), peers, timing, new RegExp(values.only));
      for await (const line of lines) print(...line);
    }
    continue;
  }
  const jobs = suite === "files" ? files.map(jobOnFile) : SUITES[suite];
  printHeader(...ROW_TITLES);
  const rows: Row[] = [];
  for (const job of jobs.filter((each) => new RegExp(values.only).test(titleOf(each)))) {
    rows.push(runJob(job, instanceOf(job, Number(values.seed), values.folder), peers, timing));
    printRow({ ...rows[rows.length - 1], title: titleOf(job), target: job.target });
  }
  printHeader("Job", "Stages (s)", "Passes", "Fastest peer's maximum flow (s)", "Ratio");
  for (const row of rows) printStages(row);
}
if (suites.includes("targets") && values.only === "") {
  printHeader("Submodular function", "Minimum", "Oracle calls", "Time (s)", "Target (s)");
  for (const { name, value, calls, seconds } of timeSubmodular(Number(values.seed))) {
    print(name, value, calls, figure(seconds), `1, ${seconds <= 1 ? "met" : "MISSED"}`);
  }
}
