// The suite for --each: pairs of nodes on a TNTP network, a very long table, and what a chunk costs Redis.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { seededRandom } from "@div/core";
import { type Measured, measure, type Timing } from "./measure.js";
import { own, type Peers } from "./peers.js";
import { roadMap } from "./road-map.js";
import { DIV, megabytesOf } from "./run-job.js";

/** What was measured, and the figure. */
export type Line = [what: string, figure: string];

/** The most that pairs of a real city's junctions may take, as a share of SciPy's loop. A grid is far easier for SciPy. */
const TARGET = 0.5;

const seconds = ({ seconds }: Pick<Measured, "seconds">): string => `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;

function table(folder: string, header: string, count: number, row: () => string): string {
  const file = join(folder, `${header.replace(",", "-")}-${count}.csv`);
  writeFileSync(file, `${[header, ...Array.from({ length: count }, row)].join("\n")}\n`);
  return file;
}

/** A table of random pairs of the zones, or of the junctions, that a network's links start from. */
function pairs(network: string, kind: "zones" | "junctions", count: number, seed: number, folder: string): string {
  const [head, body] = readFileSync(network, "utf8").split("<END OF METADATA>");
  const zones = Number(/<NUMBER OF ZONES>\s*(\d+)/.exec(head)?.[1]);
  const all = [...new Set(body.match(/^[ \t]*\d+/gm)?.map(Number))];
  const nodes = all.filter((node) => node <= zones === (kind === "zones"));
  // In some networks every node is a zone.
  const among = nodes.length > 1 ? nodes : all;
  const random = seededRandom(seed);
  return table(folder, "source,sink", count, () => {
    const source = Math.floor(random() * among.length);
    const sink = (source + 1 + Math.floor(random() * (among.length - 1))) % among.length;
    return `${among[source]},${among[sink]}`;
  });
}

function sweepOf(network: string, rows: string): string[] {
  return [...DIV, "best", "cuts", network, "--each", rows, "--summary", "--json"];
}

/** The whole process of a sweep beside SciPy's loop alone. Throws if SciPy finds another value for any pair. */
function besideScipy(network: string, rows: string, { scipy }: Peers, timing: Timing, target?: number): string {
  const div = measure(sweepOf(network, rows), timing);
  if (!scipy) return seconds(div);
  const command = [scipy[0], own("peers/pairs.py"), network, rows];
  const runs = Array.from({ length: timing.runs }, () => measure(command, { ...timing, runs: 1 }));
  const values = div.text
    ?.trim()
    .split("\n")
    .map((line) => JSON.parse(line).result.cutValue);
  if (values?.join("\n") !== runs[0].text?.trim()) throw new Error("SciPy's flows differ from div's cuts");
  const loops = runs.map(({ stderr }) => Number(stderr.trim().split("\n").at(-1))).sort((a, b) => a - b);
  const loop = loops[loops.length >> 1];
  const ratio = div.seconds / loop;
  const verdict = target ? `, at most ${target}, ${ratio <= target ? "met" : "MISSED"}` : "";
  return `${seconds(div)}; SciPy's loop ${seconds({ seconds: loop })}; ratio ${ratio.toFixed(2)}${verdict}`;
}

/** Runs a sweep through a Redis and a worker of its own, and reads Redis's account of its processor time. */
async function onQueue(command: readonly string[], timing: Timing): Promise<Line[]> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const port = String((probe.address() as AddressInfo).port);
  await once(probe.close(), "close");
  const redis = spawn("redis-server", ["--port", port, "--bind", "127.0.0.1", "--save", ""]);
  for await (const data of redis.stdout.iterator({ destroyOnReturn: false }))
    if (String(data).includes("Ready to accept")) break;
  const queue = ["--queue", `redis://127.0.0.1:${port}`];
  const worker = spawn(DIV[0], [...DIV.slice(1), "worker", ...queue]);
  try {
    await once(worker.stderr, "data");
    const run = measure([...command, ...queue], { ...timing, runs: 1 });
    const info = execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", port, "info", "all"], { encoding: "utf8" });
    const read = (name: string): number => Number(new RegExp(`^${name}([\\d.]+)`, "m").exec(info)?.[1]);
    const chunks = read("cmdstat_rpush:calls=");
    const busy = read("used_cpu_sys:") + read("used_cpu_user:");
    return [
      ["The same through the queue", `${seconds(run)} in ${chunks} chunks`],
      ["Redis's processor time for each chunk", `${((1000 * busy) / chunks).toFixed(1)} ms`],
    ];
  } finally {
    worker.kill("SIGKILL");
    redis.kill("SIGKILL");
  }
}

/** Times the sweeps whose titles match, on a TNTP network with whole capacities, or else on a generated one. */
export async function* timeSweeps(
  given: string | undefined,
  seed: number,
  peers: Peers,
  timing: Timing,
  only: RegExp = /(?:)/,
): AsyncGenerator<Line> {
  const network = given ?? join(timing.folder, `road-map-${seed}.tntp`);
  if (given === undefined) writeFileSync(network, roadMap(seed));
  for (const kind of ["junctions", "zones"] as const) {
    const title = `600 pairs of ${kind}`;
    if (!only.test(title)) continue;
    const rows = pairs(network, kind, 600, seed, timing.folder);
    yield [title, besideScipy(network, rows, peers, timing, kind === "junctions" && given ? TARGET : undefined)];
  }
  const many = "6,000 pairs of zones";
  if (only.test(many)) {
    const sweep = sweepOf(network, pairs(network, "zones", 6000, seed, timing.folder));
    for (const threads of ["1", "2"]) {
      yield [`${many}, --threads ${threads}`, seconds(measure([...sweep, "--threads", threads], timing))];
    }
    yield* await onQueue(sweep, timing);
  }
  for (const count of [1e5, 1e6]) {
    const title = `${count.toLocaleString("en")} small rows`;
    if (!only.test(title)) continue;
    const rows = table(timing.folder, "by", count, () => "low");
    const run = measure(
      [...DIV, "best", "prices", own("../../examples/flats.csv"), "--each", rows, "--summary", "--csv"],
      { ...timing, runs: 1 },
    );
    yield [title, `${seconds(run)}, ${Math.round(megabytesOf(run))} MB`];
  }
}
