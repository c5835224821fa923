import { readFileSync, truncateSync } from "node:fs";
import { LIMITS } from "@div/core";
import { spell } from "@div/runner";
import { expect, test } from "vitest";
import { version } from "../package.json";
import { FLAGS } from "../src/command/flags.js";
import { run } from "../src/run.js";
import { div, EXAMPLES, example, file, folder, paths } from "./support.js";

test.each([
  ["divers cuts F", 'did you mean "diverse"?'],
  ["diverse matching F", 'did you mean "matchings"?'],
  ["cuts count F", "div count cuts FILE"],
  ["diverse", "no problem given"],
  ["diverse cuts", "no file given"],
  ["diverse prices F G", 'also got "G"'],
  ["diverse matchings - -", "only one file"],
  ["diverse cuts F --mesure cov", "did you mean --measure?"],
  ["diverse cuts F -output x.json", "did you mean --output?"],
  ["diverse cuts F --constructor", "unknown flag"],
  ["diverse cuts F --measure cvo", '--measure: expected one of sum, cov, min, abs, spread, got "cvo"'],
  ["diverse cuts F -k", "-k needs a value"],
  ["diverse cuts F --source --sink t", "--source needs a value"],
  ["diverse cuts F --json=no", "--json takes no value"],
  ...["0", "-2", "2.5", "3x", "0x10", "Infinity"].map((k) => [
    `diverse cuts F -k ${k}`,
    `at least 1, got ${/^[\d.]+$/.test(k) ? k : `"${k}"`}`,
  ]),
  ["diverse cuts F -k 2 -k 3", "-k takes one value"],
  ["count cuts F --time-limit 0", "above 0"],
  ["count cuts F --solver fast", "--solver: expected one of"],
  ["count cuts F -k 2", "-k does not apply to count, only to diverse"],
  ["diverse prices F --require a,1", "--require does not apply to prices"],
  ["diverse cuts F --ties order", "--ties does not apply to cuts, only to matchings"],
  ["best cuts F --by left", "--by: expected one of source, sink"],
  ["check cuts F", "check needs --result"],
  ["diverse cuts F --json --csv", "--json and --csv"],
  ["diverse cuts F --directed --undirected", "--directed and --undirected"],
  ["diverse cuts F --unit --capacity w", "--capacity and --unit"],
  ["diverse cuts F --header --no-header", "--header and --no-header"],
  ["diverse cuts F --curve --csv", "add --summary"],
  ["diverse cuts F --picture poset", "--picture needs --output"],
  ["diverse cuts F --output x.pdf", "cannot tell the format"],
  ["diverse cuts F --output x.csv --json", "--json conflicts"],
  ["diverse cuts F --output x.svg --summary", "--summary cannot"],
  ["diverse cuts F --output no/such/x.json", "does not exist"],
  ["diverse prices F --output x.dot --picture solutions", "DOT holds only"],
  ["count cuts F --output x.html", "count writes JSON or CSV"],
  ["best cuts F --output x.svg --picture curve", "does not apply to best"],
  ["diverse cuts F", "F: cannot read: no such file"],
])("div %s is refused in one line", async (line, says) => {
  const { exit, out, err } = await div(...line.split(" "));
  expect({ exit, out }).toEqual({ exit: 2, out: "" });
  expect(err).toContain(says);
  expect(err).toMatch(/^div: .*\n$/);
});

test("a value may be attached to its flag, or be negative", async () => {
  const graph = file("-1 a\na -2\n", "edges.txt");
  for (const k of ["-k2", "-k=2", "--k=2"]) {
    const { out } = await div("diverse", "cuts", graph, k, "--source", "-1", "--sink=-2", "--json");
    expect(JSON.parse(out)).toMatchObject({ k: 2, sources: ["-1"], sinks: ["-2"] });
  }
});

test("a flag about tables is refused for any other file", async () => {
  const { exit, err } = await div("count", "cuts", EXAMPLES.cuts, "--no-header");
  expect(exit).toBe(2);
  expect(err).toContain("--no-header applies only to tables, and the format is gml");
  expect((await div("count", "matchings", EXAMPLES.matchings, "--no-row-names")).err).toContain(
    "--no-row-names applies",
  );
  expect((await div("count", "prices", EXAMPLES.prices, "--sheet", "a")).err).toContain("only to workbooks");
});

test("a solver named for an action with one method gets a note", async () => {
  const { exit, err } = await div("count", "cuts", EXAMPLES.cuts, "--solver", "sfm");
  expect(exit).toBe(0);
  expect(err).toContain("--solver has no effect on count");
});

test("help shows only what applies, and the manual has every flag", async () => {
  const all = await div("--help");
  const manual = readFileSync(example("../apps/docs/reference/cli.md"), "utf8");
  expect(all.out.split("\n").length).toBeLessThan(50);
  for (const { name, actions = ["diverse"], problems } of FLAGS) {
    expect((await div(actions[0], problems[0], "--help")).out).toContain(spell(name));
    expect(manual).toContain(`\`${spell(name)}`);
  }
  const { exit, out } = await div("best", "prices", "--help");
  expect(exit).toBe(0);
  expect(out).toContain("--by low|high");
  expect(out).not.toMatch(/--require|--source|--measure|egalitarian/);
  expect((await div("best", "--help")).out).not.toContain("--by");
  expect(await div()).toEqual({ exit: 2, out: "", err: all.out });
  expect((await div("--version")).out).toBe(`${version}\n`);
});

test("a folder and a file past the limit are refused unread", async () => {
  expect(await div("count", "cuts", folder())).toMatchObject({ exit: 2, err: expect.stringContaining("is a folder") });
  const huge = file("");
  truncateSync(huge, LIMITS.bytes + 1);
  expect(await div("count", "cuts", huge)).toMatchObject({ exit: 4, err: expect.stringContaining("500,000,000") });
});

test("a package's error names the file or the flag", async () => {
  const market = file({ bidders: ["x"], items: ["a"], valuations: [[1]], maxPrice: -1 });
  expect((await div("best", "prices", market)).err).toContain(`${market}, maxPrice: `);
  expect((await div("diverse", "cuts", EXAMPLES.cuts, "--measure", "abs")).err).toContain("div: --measure: ");
  expect((await div("count", "cuts", example("pipeline.csv"))).err).toContain("(--source sets it)");
  const saved = file({ solutions: [{ edges: [{ index: "first" }] }] }, "saved.json");
  expect((await div("check", "cuts", EXAMPLES.cuts, "--result", saved)).err).toContain(`div: ${saved}, `);
});

test("each kind of failure has its exit code", async () => {
  const graph = file(paths(1, 2));
  expect((await div("best", "cuts", graph, "--require", "#0", "--require", "#1")).exit).toBe(3);
  expect((await div("diverse", "cuts", graph, "-k", "1e12")).exit).toBe(4);
});

test("a fault in div itself is one line and exit 70", async () => {
  let err = "";
  const broken = () => {
    throw new TypeError("oops\n    at f");
  };
  const exit = await run(["--version"], { stdout: { write: broken }, stderr: { write: (text) => (err += text) } });
  expect({ exit, err }).toEqual({ exit: 70, err: "div: internal error, please report it: oops\n" });
});

test("a message spells the options that it names as flags", async () => {
  const { err } = await div("count", "cuts", file("here,there\ns,a\na,t", "edges.csv"));
  expect(err).toContain("give --header to skip it, or --no-header");
  expect((await div("best", "prices", file("x,5,2\ny,4,3", "in.csv"))).err).toContain(
    "--layout rows or --layout matrix",
  );
  expect((await div("count", "matchings", EXAMPLES.matchings, "--seed", "2")).err).toContain("--seed has no effect");
});

const TIED = { left: { a: [["x", "y"]], b: ["x", "y"] }, right: { x: [["a", "b"]], y: ["a", "b"] } };

test.each([
  ["diverse matchings TIED --within 0% --solver sfm", 0, "--solver has no effect"],
  [
    "diverse matchings TIED --within 0% --ties lottery",
    2,
    "under one tie-break all stable matchings have the same size",
  ],
  ["diverse matchings STRICT --seed 4", 0, "--seed has no effect, since there are no ties"],
  ["best matchings TIED --seed 4", 0, "--seed has no effect under --ties order"],
  ["count assignments TIED --seed 4", 0, "--seed has no effect on count"],
])("div %s says what becomes of its flag", async (line, code, message) => {
  const files = { TIED: file(TIED), STRICT: example("residents.json") };
  const { exit, err } = await div(...line.split(" ").map((word) => files[word] ?? word));
  expect([exit, err]).toEqual([code, expect.stringContaining(message)]);
});

test("a summary's table stops at 30 rows", async () => {
  const items = Array.from({ length: 6 }, (_, id) => ({ id, value: 0 }));
  const { out } = await div("diverse", "closures", file({ items }), "-k", "40", "--summary");
  expect(out).toMatch(/^ +30 .*\n\n… and 10 more/m);
});
