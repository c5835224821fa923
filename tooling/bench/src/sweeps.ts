// The suite for --each: pairs of zones on a TNTP network, a very long table, and what a chunk costs Redis.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { seededRandom } from "@div/core";
import { type Measured, measure, type Timing } from "./measure.js";
import { own, type Peers } from "./peers.js";
import { DIV, megabytesOf } from "./run-job.js";

/** What was measured, and the figure. */
export type Line = [what: string, figure: string];

const seconds = ({ seconds }: Measured): string => `${seconds.toFixed(1)} s`;

function table(folder: string, header: string, count: number, row: () => string): string {
  const file = join(folder, `${header.replace(",", "-")}-${count}.csv`);
  writeFileSync(file, `${[header, ...Array.from({ length: count }, row)].join("\n")}\n`);
  return file;
}

function pairs(network: string, count: number, seed: number, folder: string): string {
  const zones = Number(/<NUMBER OF ZONES>\s*(\d+)/.exec(readFileSync(network, "utf8"))?.[1]);
  const random = seededRandom(seed);
  return table(folder, "source,sink", count, () => {
    const source = Math.floor(random() * zones);
    const sink = (source + 1 + Math.floor(random() * (zones - 1))) % zones;
    return `${source + 1},${sink + 1}`;
  });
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

/** Times sweeps on a network. Throws if SciPy finds another value for any pair. */
export async function* timeSweeps(network: string, seed: number, peers: Peers, timing: Timing): AsyncGenerator<Line> {
  const sweep = (rows: string): string[] => [...DIV, "best", "cuts", network, "--each", rows, "--summary", "--json"];
  const [few, many] = [600, 6000].map((count) => pairs(network, count, seed, timing.folder));
  const div = measure(sweep(few), timing);
  yield ["600 pairs", seconds(div)];
  if (peers.scipy) {
    const scipy = measure([peers.scipy[0], own("peers/pairs.py"), network, few], timing);
    const values = div.text
      ?.trim()
      .split("\n")
      .map((line) => JSON.parse(line).result.cutValue);
    if (values?.join("\n") !== scipy.text?.trim()) throw new Error("SciPy's flows differ from div's cuts");
    yield ["600 pairs by a loop over SciPy's maximum_flow", seconds(scipy)];
  }
  for (const threads of ["1", "2"]) {
    yield [`6,000 pairs, --threads ${threads}`, seconds(measure([...sweep(many), "--threads", threads], timing))];
  }
  yield* await onQueue(sweep(many), timing);
  for (const count of [1e5, 1e6]) {
    const rows = table(timing.folder, "by", count, () => "low");
    const run = measure(
      [...DIV, "best", "prices", own("../../examples/flats.csv"), "--each", rows, "--summary", "--csv"],
      { ...timing, runs: 1 },
    );
    yield [`${count.toLocaleString("en")} small rows`, `${seconds(run)}, ${Math.round(megabytesOf(run))} MB`];
  }
}
