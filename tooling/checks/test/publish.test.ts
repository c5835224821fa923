// Rehearses the real publish against a registry on loopback, and uses the packages from there. Needs a build.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { MINUTES, manifests, root, shell, userEnv } from "./support/projects.js";
import { startRegistry } from "./support/registry.js";

const scratch = mkdtempSync(join(tmpdir(), "div-publish-"));
const registry = await startRegistry(scratch);

function publish() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const pnpm = shell(userEnv).run(root, "npx", "--yes", "--package", packageManager, "-c", "command -v pnpm");
  const { run } = shell({ ...registry.env, PATH: `${dirname(pnpm)}${delimiter}${registry.env.PATH}` });
  // Nothing is published unless pnpm itself says that it would publish here.
  for (const key of ["registry", "@div:registry"])
    expect(run(root, "pnpm", "config", "get", key).trim()).toBe(registry.url);
  run(root, process.execPath, "node_modules/@changesets/cli/bin.js", "publish", "--no-git-tag");
}

/** Runs the first program of the README that was installed, and compares its output with the block below it. */
function expectReadmeExample(folder, name) {
  const readme = readFileSync(join(folder, "node_modules", name, "README.md"), "utf8");
  const [, program, output] = /```js\n(.*?)```\s*```text\n(.*?)```/s.exec(readme);
  writeFileSync(join(folder, "example.mjs"), program);
  expect(shell(registry.env).run(folder, "node", "example.mjs")).toBe(output);
}

beforeAll(publish, 10 * MINUTES);

afterAll(async () => {
  await registry.stop();
  rmSync(scratch, { recursive: true });
});

test("every public package is published, and no other", () => {
  const published = readdirSync(join(scratch, "storage/@div")).map((name) => `@div/${name}`);
  expect(published.sort()).toEqual([...manifests.keys()].sort());
  for (const [name, { version }] of manifests) {
    const { versions } = JSON.parse(readFileSync(join(scratch, "storage", name, "package.json"), "utf8"));
    expect(Object.keys(versions)).toEqual([version]);
    expect(JSON.stringify(versions[version].dependencies ?? {})).not.toContain("workspace:");
  }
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
  ["@div/closure", "diverseClosures", { items: [{ id: "a", value: 0 }] }, 1],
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
])("%s installs alone, and runs from ESM, CJS and TypeScript", (name, entry, instance, diversity) => {
  const { run, project, compile } = shell(registry.env);
  const folder = project(join(scratch, entry), name);
  expectReadmeExample(folder, name);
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

test.each(["@div/lattice", "@div/sfm", "@div/disjoint", "@div/diverse"])("%s installs alone", (name) => {
  expectReadmeExample(shell(registry.env).project(join(scratch, name.slice("@div/".length)), name), name);
});

test("npx @div/cli runs the command", () => {
  const { project, expectWorkingCli } = shell(registry.env);
  expectWorkingCli(project(join(scratch, "npx")), "npx", "--yes", "@div/cli");
});

test("the command brings its schemas", () => {
  const folder = shell(registry.env).project(join(scratch, "cli"), "@div/cli");
  const schemasIn = (place) => readdirSync(join(place, "schemas"));
  expect(schemasIn(join(folder, "node_modules/@div/cli"))).toEqual(schemasIn(join(root, "apps/cli")));
});
