// Sweeps against a real Redis on loopback, which each test starts for itself. Needs redis-server and openssl.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { launch, lines, main } from "./bundle.js";
import { folder } from "./support.js";
import { greedySweep, longSweep, SMALL_HEAP } from "./sweep-support.js";

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 10 });

async function listening() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

async function freePort() {
  const server = await listening();
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

async function redis(settings = (port) => ["--port", port]) {
  const [port, dir] = [await freePort(), folder()];
  let child: ChildProcess;
  const start = async () => {
    let log = "";
    child = spawn("redis-server", ["--bind", "127.0.0.1", "--dir", dir, "--save", "", ...settings(port)]);
    child.stdout.on("data", (data) => (log += data));
    await until(() => log.includes("Ready to accept"));
  };
  const kill = () => child.kill("SIGKILL") && once(child, "exit");
  await start();
  onTestFinished(kill);
  const keys = () =>
    execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", port, "keys", "*"], { encoding: "utf8" }).trim();
  return { url: `redis://127.0.0.1:${port}`, port, start, kill, keys };
}

async function worker(url, env) {
  const started = launch(["worker", "--queue", url, "--threads", "1"], env);
  await until(() => started.printed.err.includes("working for"));
  return started;
}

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
    writeFileSync(join(other, name), readFileSync(join(other, name), "utf8").replace(/`1\/(?=\$)/, "`0/"));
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
