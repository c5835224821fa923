import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { onTestFinished } from "vitest";
import { launch } from "./bundle.js";
import { folder } from "./support.js";
import { until } from "./sweep-support.js";

export async function listening() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  return server;
}

export async function freePort() {
  const server = await listening();
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

export async function redis(settings = (port) => ["--port", port]) {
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
  const ask = (...words) =>
    execFileSync("redis-cli", ["-h", "127.0.0.1", "-p", port, ...words], { encoding: "utf8" }).trim();
  return { url: `redis://127.0.0.1:${port}`, port, start, kill, ask, keys: () => ask("keys", "*") };
}

export async function worker(url, env) {
  const started = launch(["worker", "--queue", url, "--threads", "1"], env);
  await until(() => started.printed.err.includes("working for"));
  return started;
}
