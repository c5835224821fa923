// Sweeps against a real Redis on loopback, which each test starts for itself. Needs redis-server and openssl.
import { execFileSync, spawn } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launch, lines, main } from "./bundle.js";
import { freePort, listening, redis, worker } from "./queue-support.js";
import { file, folder } from "./support.js";
import { greedySweep, longSweep, SMALL_HEAP, slowSweep, until } from "./sweep-support.js";

let onThreads: string;

/** Runs a long sweep on the queue, does something once it is under way, and expects the output of threads. */
async function survives(url, meanwhile) {
  const { args } = longSweep();
  const { printed, ended } = launch([...args, "--queue", url]);
  await until(() => printed.out.includes('"row":20,'));
  expect(printed.out).not.toContain('"row":300,');
  await meanwhile();
  const { exit, out } = await ended;
  onThreads ??= (await launch(args).ended).out;
  expect([exit, out]).toEqual([0, onThreads]);
}

test("a killed worker loses no row, and no key is left", async () => {
  const { url, keys } = await redis();
  const [first, second] = [await worker(url), await worker(url)];
  await survives(url, () => first.child.kill("SIGKILL"));
  expect(keys()).not.toMatch(/^div:|[\da-f]{12}/m);
  second.child.kill("SIGTERM");
  expect([(await second.ended).exit, keys()]).toEqual([0, ""]);
});

test.each(["yes", "no"])("a restart of Redis loses no row, with appendonly %s", async (persistence) => {
  const server = await redis((port) => ["--port", port, "--appendonly", persistence]);
  await worker(server.url);
  await survives(server.url, () => server.kill().then(server.start));
});

test("a row that exhausts its worker's memory fails alone", async () => {
  const { url } = await redis();
  await worker(url, SMALL_HEAP);
  const { exit, out } = await launch([...greedySweep(), "--queue", url]).ended;
  expect([exit, lines(out).map(({ error, result }) => error?.code ?? result.diversity)]).toEqual([4, [4, "limit", 6]]);
});

test("Ctrl-C takes the jobs back", async () => {
  const { url, keys } = await redis();
  const { child, printed, ended } = launch([...longSweep().args, "--queue", url]);
  await until(() => printed.err.includes("waiting for a worker"));
  expect(keys()).toMatch(/^div:/m);
  child.kill("SIGINT");
  expect([(await ended).exit, keys()]).toEqual([130, ""]);
});

test("a password and TLS come from the URL or the environment, and are never printed", async () => {
  const [key, cert] = ["key.pem", "cert.pem"].map((name) => join(folder(), name));
  const subject = ["-subj", "/CN=test", "-addext", "subjectAltName=IP:127.0.0.1"];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", "-keyout", key, "-out", cert, ...subject], {
    stdio: "ignore",
  });
  const tls = ["--tls-cert-file", cert, "--tls-key-file", key, "--tls-auth-clients", "no"];
  const { port } = await redis((port) => ["--port", "0", "--tls-port", port, ...tls, "--requirepass", "s3cret@"]);
  const trust = { NODE_EXTRA_CA_CERTS: cert };
  const { args } = longSweep(3);
  const { printed } = await worker(`rediss://:s3cret%40@127.0.0.1:${port}`, trust);
  const good = await launch(args, { ...trust, DIV_QUEUE: `rediss://127.0.0.1:${port}`, DIV_QUEUE_PASSWORD: "s3cret@" })
    .ended;
  const wrong = await launch([...args, "--queue", `rediss://:s3cret@127.0.0.1:${port}`], trust).ended;
  const untrusted = await launch([...args, "--queue", `rediss://:s3cret%40@127.0.0.1:${port}`]).ended;
  expect([good.exit, lines(good.out).length, wrong.exit, untrusted.exit]).toEqual([0, 3, 2, 2]);
  expect(wrong.err).toMatch(/password is missing or wrong/);
  expect(printed.err + good.err + wrong.err + untrusted.err).not.toContain("s3cret");
});

test("a worker of another version refuses the job", async () => {
  const { url } = await redis();
  const other = folder();
  cpSync(dirname(main), other, { recursive: true });
  for (const name of readdirSync(other).filter((each) => each.startsWith("worker-"))) {
    writeFileSync(join(other, name), readFileSync(join(other, name), "utf8").replace(/`2\/(?=\$)/, "`0/"));
  }
  const child = spawn(process.execPath, [join(other, "main.js"), "worker", "--queue", url]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const { exit, err } = await launch([...longSweep(3).args, "--queue", url]).ended;
  expect([exit, err]).toEqual([2, expect.stringMatching(/a worker of version "0\/.*refused/)]);
});

test("a closed port and a silent one are errors", async () => {
  const silent = await listening();
  onTestFinished(() => void silent.close());
  for (const port of [await freePort(), silent.address().port]) {
    const { exit, err } = await launch([...longSweep(3).args, "--queue", `redis://127.0.0.1:${port}`]).ended;
    expect([exit, err]).toEqual([2, expect.stringMatching(/^div: cannot reach Redis at 127.0.0.1:\d+: .+\n$/)]);
  }
});

/** Starts a sweep of one very long row, and waits until a worker has it. */
async function underWay({ url, ask }) {
  const started = launch([...slowSweep(10_000), "--queue", url]);
  await until(() => ask("llen", "bull:div:active") === "1" && /cmdstat_hget:/.test(ask("info", "commandstats")));
  return started;
}

test.each(["SIGINT", "SIGKILL"])("a worker drops the row of a sweep that got %s", async (signal) => {
  const server = await redis();
  await worker(server.url);
  const { child, ended } = await underWay(server);
  child.kill(signal);
  await ended;
  // This spares the test the wait for the lease to run out.
  for (const key of server.keys().match(/^.*:lease$/gm) ?? []) server.ask("pexpire", key, "1", "xx");
  const { printed } = launch([...slowSweep(2), "--queue", server.url]);
  await until(() => printed.out.includes('"diversity":4'));
});

test("one SIGTERM ends a busy worker, and its row goes back to the queue", async () => {
  const server = await redis();
  const { child, ended } = await worker(server.url);
  const sweep = await underWay(server);
  child.kill("SIGTERM");
  await until(() => child.exitCode !== null);
  expect([(await ended).exit, server.ask("llen", "bull:div:wait"), sweep.child.exitCode]).toEqual([0, "1", null]);
});

test("--time-limit bounds a row on a worker", async () => {
  const { url } = await redis();
  await worker(url);
  const { exit, out } = await launch([...slowSweep(10_000, 2), "--time-limit", "0.1", "--queue", url]).ended;
  expect([exit, lines(out).map(({ error, result }) => error?.code ?? result.diversity)]).toEqual([4, ["limit", 4]]);
});

/** A sweep on a network of `bytes` whose last row has a result of 40 times that. */
function bulkySweep(bytes) {
  const source = "s".repeat(bytes);
  const network = file({ source, sink: "t", edges: [{ source, target: "t" }] });
  return ["diverse", "cuts", network, "--each", file("k\n1\n40\n", "rows.csv"), "--json"];
}

test.each([
  ["a result", "maxmemory", "8mb", 200_000, /OOM command not allowed/],
  ["a result", "proto-max-bulk-len", "1mb", 200_000, /invalid bulk length|proto-max-bulk-len/],
  ["an input", "proto-max-bulk-len", "1mb", 600_000, /invalid bulk length|proto-max-bulk-len/],
])("%s past Redis's %s stops the sweep, and --resume goes on", async (_, setting, value, bytes, message) => {
  const { url, ask } = await redis((port) => ["--port", port, `--${setting}`, value]);
  await worker(url);
  const [args, output] = [bulkySweep(bytes), join(folder(), "out.jsonl")];
  const stopped = await launch([...args, "--queue", url, "-o", output]).ended;
  expect([stopped.exit, stopped.err]).toEqual([2, expect.stringMatching(message)]);
  ask("config", "set", setting, "500mb");
  expect((await launch([...args, "--queue", url, "-o", output, "--resume"]).ended).exit).toBe(0);
  expect(readFileSync(output, "utf8") === (await launch(args).ended).out).toBe(true);
});

test("a Redis too full for workers to take a job stops the sweep", async () => {
  const { url, ask } = await redis();
  const { ended } = launch([...slowSweep(2), "--queue", url]);
  await until(() => ask("llen", "bull:div:wait") === "1");
  ask("config", "set", "maxmemory", "1");
  expect(await ended).toMatchObject({ exit: 2, out: "", err: expect.stringMatching(/OOM command not allowed/) });
});

test("every key of a killed sweep expires with no worker, and a later worker passes over what is left", async () => {
  const { url, ask, keys } = await redis();
  const { child, printed, ended } = launch([...longSweep(20).args, "--queue", url]);
  await until(() => printed.err.includes("waiting for a worker"));
  child.kill("SIGKILL");
  await ended;
  const left = keys().split("\n");
  const lives = left.map((key) => [key, Number(ask("ttl", key))]);
  expect(left.length).toBeGreaterThan(16);
  expect(lives.filter(([key, life]) => life === -1 || life > (key.endsWith(":lease") ? 10 : 600))).toEqual([]);

  // Other sweeps can keep the list of waiting jobs for longer than the jobs.
  ask("del", ...left.filter((key) => /[\da-f]{12}/.test(key)));
  const later = await worker(url);
  await until(() => ask("exists", "bull:div:wait", "bull:div:active") === "0");
  later.child.kill("SIGTERM");
  expect([(await later.ended).err, keys()]).toEqual([expect.not.stringContaining("refused"), ""]);
});

test("Redis Cluster is refused at the start", async () => {
  const bus = await freePort();
  const { url } = await redis((port) => ["--port", port, "--cluster-enabled", "yes", "--cluster-port", bus]);
  for (const args of [["worker"], slowSweep(2)]) {
    const { exit, err } = await launch([...args, "--queue", url]).ended;
    expect([exit, err]).toEqual([2, expect.stringMatching(/^div: Redis at .* is part of a Redis Cluster.*\n$/)]);
  }
});

test("?db=3 and /3 name the same database, and one that Redis lacks is an error", async () => {
  const { url, ask } = await redis();
  const { ended } = launch([...slowSweep(2), "--queue", `${url}?db=3`]);
  await until(() => ask("info", "keyspace").includes("db"));
  expect(ask("info", "keyspace").match(/db\d+/g)).toEqual(["db3"]);
  await worker(`${url}/3`);
  expect((await ended).exit).toBe(0);
  const { exit, err } = await launch(["worker", "--queue", `${url}?db=99`]).ended;
  expect([exit, err]).toEqual([2, expect.stringMatching(/^div: .*DB index is out of range\n$/)]);
});
