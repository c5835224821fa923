// Packs every public package and uses the tarballs from folders outside the checkout. Needs a build and the registry.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = resolve(import.meta.dirname, "../../..");
const scratch = mkdtempSync(join(tmpdir(), "div-release-"));
const folders = [...readdirSync(join(root, "packages")).map((name) => `packages/${name}`), "apps/cli"];
const manifests = new Map(
  folders
    .map((folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")))
    .filter((manifest) => !manifest.private)
    .map((manifest) => [manifest.name, manifest]),
);
const tarball = (name) => join(scratch, `${name.replace("@div/", "div-")}-${manifests.get(name).version}.tgz`);
const MINUTES = 60_000;

// A user's shell has none of the variables that npm and pnpm set for scripts.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|NODE_PATH)/.test(name)));

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function project(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  return folder;
}

/** Checks the packages' declarations too, but not those that come with TypeScript. */
function compile(folder, ...args) {
  run(folder, join(root, "node_modules/.bin/tsc"), "--strict", "--skipDefaultLibCheck", "--module", "node16", ...args);
}

function withDependencies(name) {
  const names = new Set([name]);
  for (const each of names)
    for (const used of Object.keys(manifests.get(each).dependencies ?? {})) if (manifests.has(used)) names.add(used);
  return [...names];
}

function expectWorkingCli(folder) {
  const div = (...args) => run(folder, "node_modules/.bin/div", "diverse", "cuts", ...args);
  writeFileSync(join(folder, "line.dot"), "digraph { s -> a -> b -> t }");
  expect(JSON.parse(div("line.dot", "--source", "s", "--sink", "t", "--json")).diversity).toBe(6);
  div("line.dot", "--source", "s", "--sink", "t", "--output", "report.html");
  expect(readFileSync(join(folder, "report.html"), "utf8")).toContain("<svg");
  writeFileSync(join(folder, "rows.csv"), "sink\nb\nt\n");
  const rows = div("line.dot", "--source", "s", "--each", "rows.csv", "--json").trim().split("\n");
  expect(rows.map((row) => JSON.parse(row).result.diversity)).toEqual([4, 6]);
}

beforeAll(() => run(root, "node", "tooling/scripts/pack.mjs", scratch), 5 * MINUTES);
afterAll(() => rmSync(scratch, { recursive: true }));

describe.each([...manifests.keys()])("%s", (name) => {
  test("passes publint and attw", async () => {
    const bytes = new Uint8Array(readFileSync(tarball(name)));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: "warning" });
    expect(messages).toEqual([]);
    const { problems } = await checkPackage(createPackageFromTarballData(bytes));
    // The command has no types, and so no list of problems.
    expect(problems).toEqual(name === "@div/cli" ? undefined : []);
  });

  test("ships its README and licence", () => {
    expect(run(scratch, "tar", "-tzf", tarball(name)).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
  });
});

test.each([
  [
    "@div/mincut",
    "diverseMinCuts",
    {
      source: "s",
      sink: "t",
      edges: [
        { source: "s", target: "a" },
        { source: "a", target: "t" },
      ],
    },
    2,
  ],
  [
    "@div/stable-matching",
    "diverseStableMatchings",
    { left: { a: ["x", "y"], b: ["y", "x"] }, right: { x: ["b", "a"], y: ["a", "b"] } },
    4,
  ],
  ["@div/assignment", "diverseAssignments", { left: { a: ["x", "y"], b: ["x", "y"] } }, 4],
  [
    "@div/market",
    "diversePrices",
    {
      bidders: ["x", "y"],
      items: ["a", "b"],
      valuations: [
        [5, 2],
        [4, 3],
      ],
    },
    4,
  ],
])("%s installs without parsers and runs from ESM, CJS and TypeScript", (name, entry, instance, diversity) => {
  const folder = project(entry, ...withDependencies(name).map(tarball));
  const installed = Object.keys(JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8")).packages);
  expect(
    installed.filter((path) => !/^$|@div\/(core|lattice|flow|sfm|disjoint|problem|near|diverse)$/.test(path)),
  ).toEqual([`node_modules/${name}`]);

  const call = `${entry}(${JSON.stringify(instance)}, { k: 2 })`;
  const typed = `import { ${entry} } from "${name}";
    const result = ${call};
    // @ts-expect-error The declarations are real: a diversity is no text.
    const wrong: string = result.diversity;
    console.log(result.diversity, result.solutions.length);`;
  const print = `const result = ${call}; console.log(result.diversity, result.solutions.length);`;
  writeFileSync(join(folder, "plain.mjs"), `import { ${entry} } from "${name}"; ${print}`);
  writeFileSync(join(folder, "plain.cjs"), `const { ${entry} } = require("${name}"); ${print}`);
  for (const file of ["typed.mts", "typed.cts"]) writeFileSync(join(folder, file), typed);
  compile(folder, "typed.mts", "typed.cts");
  for (const file of ["plain.mjs", "plain.cjs", "typed.mjs", "typed.cjs"])
    expect(run(folder, "node", file)).toBe(`${diversity} 2\n`);
});

test("an error is an instance of its class in both builds, and typed programs compile", () => {
  const folder = project("errors", "graphology", "graphology-types", ...withDependencies("@div/mincut").map(tarball));
  const program = `import { createRequire } from "node:module";
    import * as esm from "@div/mincut";
    const cjs = createRequire(import.meta.url)("@div/mincut");
    class Mine extends esm.InputError {}
    for (const [one, other] of [[esm, cjs], [cjs, esm]]) {
      try { one.bestMinCut({ edges: [] }); } catch (error) {
        console.log([other.DivError, other.InputError, other.LimitError, Mine].map((kind) => error instanceof kind).join());
      }
    }`;
  writeFileSync(join(folder, "errors.mjs"), program);
  expect(run(folder, "node", "errors.mjs")).toBe("true,true,false,false\n".repeat(2));
  const typed = `import { UndirectedGraph } from "graphology";
    import { type DiverseOptions, diverseMinCuts } from "@div/mincut";
    const options: DiverseOptions = { k: 2 };
    diverseMinCuts({ edges: [{ source: "s", target: "t", weight: 2 }] }, options);
    diverseMinCuts({ edges: [] }, { k: 2, forbidden: "s,a" });
    diverseMinCuts(new UndirectedGraph());
    diverseMinCuts(new UndirectedGraph().export());`;
  writeFileSync(join(folder, "typed.cts"), typed);
  compile(folder, "--noEmit", "typed.cts");
});

test("@div/sweep runs on threads, and its types compile", () => {
  const folder = project("sweep", "@types/node@20", ...withDependencies("@div/sweep").map(tarball));
  const program = `import { sweep } from "@div/sweep";
    const sources = [{ name: "in.dot", bytes: new TextEncoder().encode("digraph { s -> a -> t }") }];
    for await (const answer of sweep({ action: "count", problem: "cuts", sources }, [{ options: { source: "s", sink: "t" } }])) {
      console.log("result" in answer && answer.result.count);
    }`;
  writeFileSync(join(folder, "typed.mts"), program);
  compile(folder, "typed.mts");
  expect(run(folder, "node", "typed.mjs")).toBe("2\n");
});

test.each(["@div/io", "@div/report"])("%s needs no problem, at run time or for its types", (name) => {
  expect(withDependencies(name)).toEqual([name, "@div/core", ...(name === "@div/report" ? ["@div/flow"] : [])]);
  const folder = project(name.slice("@div/".length), ...withDependencies(name).map(tarball));
  writeFileSync(join(folder, "typed.mts"), `import * as all from "${name}"; console.log(Object.keys(all).join());`);
  compile(folder, "typed.mts");
  expect(run(folder, "node", "typed.mjs")).toMatch(/readGraph|renderReport/);
});

test(
  "all the tarballs install together, and the CLI, the readers and the reports run",
  () => {
    const folder = project("all", ...[...manifests.keys()].map(tarball));
    expectWorkingCli(folder);
    const body = `(async () => {
    const [io, mincut, report] = await Promise.all(["@div/io", "@div/mincut", "@div/report"].map(load));
    const { instance: graph } = await io.readGraph({ name: "a.dot", bytes: Buffer.from("digraph { s -> a -> t }") });
    const result = mincut.diverseMinCuts(graph, { source: "s", sink: "t" });
    console.log(await report.renderReport({ problem: "cuts", graph, result }, "html"));
  })()`;
    writeFileSync(join(folder, "report.mjs"), `const load = (name) => import(name); ${body}`);
    writeFileSync(join(folder, "report.cjs"), `const load = (name) => require(name); ${body}`);
    for (const file of ["report.mjs", "report.cjs"]) expect(run(folder, "node", file)).toContain("<svg");
  },
  5 * MINUTES,
);

test(
  "the committed repository installs from git as a working div",
  () => {
    expectWorkingCli(project("git", `git+${pathToFileURL(root)}`));
  },
  15 * MINUTES,
);
