import { readFileSync } from "node:fs";
import type { Instance, Job } from "./jobs.js";
import { type Measured, measure, type Printed, type Timing } from "./measure.js";
import { own, type Peers, script } from "./peers.js";

/** The figures of one job. */
export interface Row {
  readonly job: Job;
  readonly div: Measured;
  readonly megabytes: number;
  readonly stages: Readonly<Record<string, number>>;
  /** The passes that its flows made over their networks. */
  readonly passes?: number;
  readonly baseline?: Measured & { readonly name: string };
  /** The fastest peer on the maximum flow alone. */
  readonly flow?: { readonly name: string; readonly seconds: number };
}

const NODE = process.execPath;
/** The command, made to print its peak memory last. */
export const DIV = [NODE, "--require", own("src/print-peak.cjs"), own("../../apps/cli/dist/main.js")];
const PARSE = 'JSON.parse(require("fs").readFileSync(process.argv[1],"utf8"))';

function optionsOf({ k, summary }: Job, { problem }: Instance): Record<string, string | number | boolean> {
  return { k, ...(summary ? { summary } : {}), ...(problem === "prices" ? { measure: "abs", rule: "core" } : {}) };
}

function divArguments(job: Job, instance: Instance): string[] {
  const flags = Object.entries(optionsOf(job, instance)).flatMap(([name, value]) => {
    const flag = name === "k" ? "-k" : `--${name}`;
    return value === true ? [flag] : [flag, String(value)];
  });
  return [...DIV, "diverse", instance.problem, instance.file, ...flags, "--json"];
}

function baselineOf(job: Job, instance: Instance, peers: Peers): [name: string, command?: string[]] {
  const { against, k } = job;
  const { problem, file } = instance;
  if (against === undefined) return [""];
  if (against === "node") return ["node -e 0", [NODE, "-e", "0"]];
  if (against === "highs") return ["HiGHS", peers.highs?.concat(file, String(k))];
  if (against !== "peer") return [`div at k = ${against.k}`, divArguments({ ...job, ...against }, instance)];
  if (problem === "cuts") return ["LEMON", peers.lemon?.concat(file, String(k))];
  return problem === "prices" ? ["SciPy", peers.scipy?.concat(file)] : ["JSON.parse", [NODE, "-e", PARSE, file]];
}

/** The total value of div's assignment. A bidder or item is named by its position. */
function welfareOf({ assignment = [] }: Printed, file: string): number {
  const rows = readFileSync(file, "utf8").split("\n");
  const position = (name: string): number => 1 + Number(name.replace(/\D/g, ""));
  return assignment.reduce((sum, [bidder, item]) => sum + Number(rows[position(bidder)].split(",")[position(item)]), 0);
}

function checkAgreement(ours: Printed, name: string, theirs: Printed, { file }: Instance): void {
  for (const field of ["diversity", "cutValue", "welfare"] as const) {
    if (theirs[field] === undefined) continue;
    const value = field === "welfare" ? welfareOf(ours, file) : ours[field];
    if (value !== theirs[field])
      throw new Error(`${file}: div's ${field} is ${value}, but ${name} has ${theirs[field]}`);
  }
}

/** The peak memory of a run of {@link DIV}. */
export function megabytesOf({ stderr }: Measured): number {
  return (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6;
}

/** Times div and its baseline on one instance. Throws if a peer's optimum differs. */
export function runJob(job: Job, instance: Instance, peers: Peers, timing: Timing): Row {
  const once = { ...timing, runs: 1 };
  const div = measure(divArguments(job, instance), timing);
  if (div.seconds === Infinity) return { job, div, megabytes: Number.NaN, stages: {} };
  const staged = [...script("stages"), instance.problem, instance.file, JSON.stringify(optionsOf(job, instance))];
  const { stages = {}, passes } = measure(staged, once).printed;
  const row = { job, div, megabytes: megabytesOf(div), stages, passes };

  const [name, command] = baselineOf(job, instance, peers);
  const baseline = command && { name, ...measure(command, timing) };
  if (baseline && typeof job.against === "string") checkAgreement(div.printed, name, baseline.printed, instance);
  if (name !== "LEMON") return { ...row, baseline };

  const flows = [{ name: "LEMON", seconds: baseline?.printed.flowSeconds ?? Infinity }];
  for (const algorithm of peers.boost ? ["push-relabel", "boykov-kolmogorov"] : []) {
    const { printed } = measure([...(peers.boost ?? []), instance.file, algorithm], { ...once, patience: 20 });
    checkAgreement(div.printed, "Boost", printed, instance);
    flows.push({ name: `Boost ${algorithm}`, seconds: printed.flowSeconds ?? Infinity });
  }
  return {
    ...row,
    baseline,
    flow: flows.sort((a, b) => a.seconds - b.seconds).find(({ seconds }) => seconds < Infinity),
  };
}
