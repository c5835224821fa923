// A Verdaccio on loopback that knows only the `@div` scope and has no uplink.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { vi } from "vitest";
import { MINUTES, userEnv } from "./projects.js";

const VERDACCIO = join(import.meta.dirname, "../../node_modules/verdaccio/bin/verdaccio");

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts the registry. In its `env`, npm and pnpm know no other registry, and none of the user's credentials. */
export async function startRegistry(folder) {
  const host = `127.0.0.1:${await freePort()}`;
  const url = `http://${host}/`;
  const config = {
    listen: host,
    storage: join(folder, "storage"),
    uplinks: {},
    packages: { "@div/*": { access: "$all", publish: "$all" } },
    auth: { htpasswd: { file: join(folder, "htpasswd"), max_users: -1 } },
    web: { enable: false },
    middlewares: { audit: { enabled: false } },
    max_body_size: "100mb",
    log: { type: "stdout", level: "error" },
  };
  // JSON is YAML too.
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  // npm wants a token before it publishes, and this registry ignores it.
  writeFileSync(join(folder, "npmrc"), `@div:registry=${url}\n//${host}/:_authToken=rehearsal\n`);
  const server = spawn(process.execPath, [VERDACCIO, "--config", join(folder, "config.yaml")], { stdio: "inherit" });
  const ended = once(server, "exit");
  const stop = async () => {
    server.kill();
    await ended;
  };
  await vi
    .waitFor(() => fetch(`${url}-/ping`), { timeout: 2 * MINUTES, interval: 200 })
    .catch(async (error) => {
      await stop();
      throw error;
    });
  const env = {
    ...userEnv,
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_cache: join(folder, "cache"),
    npm_config_registry: url,
    "npm_config_@div:registry": url,
    npm_config_noproxy: "127.0.0.1",
    npm_config_update_notifier: "false",
  };
  return { url, env, stop };
}
