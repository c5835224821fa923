// Builds every public package and writes its tarball: pack.mjs [FOLDER], by default `tarballs` in the checkout.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const workspace = fileURLToPath(new URL("workspace.mjs", import.meta.url));
const folder = resolve(
  process.env.INIT_CWD ?? ".",
  process.argv[2] ?? fileURLToPath(new URL("../../tarballs", import.meta.url)),
);
const pack = [
  "pnpm",
  "--filter",
  "./packages/*",
  "--filter",
  "@div/cli",
  "--filter",
  "!@div/catalogue",
  "--filter",
  "!@div/runner",
  "--filter",
  "!@div/views",
  "pack",
  "--pack-destination",
  folder,
];

for (const args of [["build"], pack]) {
  const { status } = spawnSync(process.execPath, [workspace, ...args], { stdio: ["ignore", "pipe", "inherit"] });
  if (status !== 0) process.exit(status ?? 1);
}
console.log(`The tarballs are in ${folder}`);
