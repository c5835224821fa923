// Packs every public package and uses the tarballs from folders outside the checkout. Needs a build and the registry.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { MINUTES, manifests, root, shell, userEnv } from "./support/projects.js";

const scratch = mkdtempSync(join(tmpdir(), "div-release-"));
const tarball = (name) => join(scratch, `${name.replace("@div/", "div-")}-${manifests.get(name).version}.tgz`);
const { run, project: projectAt, compile, expectWorkingCli } = shell(userEnv);
const project = (name, ...packages) => projectAt(join(scratch, name), ...packages);

function withDependencies(name) {
  const names = new Set([name]);
  for (const each of names)
    for (const used of Object.keys(manifests.get(each).dependencies ?? {})) if (manifests.has(used)) names.add(used);
  return [...names];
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
    expectWorkingCli(folder, "node_modules/.bin/div");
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
    expectWorkingCli(project("git", `git+${pathToFileURL(root)}`), "node_modules/.bin/div");
  },
  15 * MINUTES,
);
