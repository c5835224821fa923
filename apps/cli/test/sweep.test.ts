import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { launch, lines } from "./bundle.js";
import { div, EXAMPLES, example, file, folder, json, paths } from "./support.js";
import { greedySweep, longSweep, SMALL_HEAP, slowSweep, until } from "./sweep-support.js";

const table = (text) => file(text, "rows.csv");
const sweep = (...args) => launch(args).ended;

test.each([
  ["diverse", "cuts", example("roads.json"), "k,within", ["2,", "3,10%", "4,25%", "2,"]],
  [
    "best",
    "cuts",
    example("pipeline.csv"),
    "source,sink,weigh",
    ["intake,town,", "reservoir,town,count", "town,intake,"],
  ],
  ["diverse", "matchings", EXAMPLES.matchings, "k,seed", ["2,1", "3,2"]],
  ["best", "prices", EXAMPLES.prices, "by", ["low", "high"]],
  ["diverse", "closures", example("release.csv"), "within", ["5%", "20"]],
  ["count", "solutions", "", "file", [EXAMPLES.solutions, EXAMPLES.solutions]],
  ["explain", "cuts", "", "file", [EXAMPLES.cuts, example("roads.json")]],
  ["disjoint", "cuts", "", "file", [example("roads.json"), EXAMPLES.cuts]],
])("%s %s gives for each row what a single run gives", async (action, problem, input, header, rows) => {
  const command = [action, problem, ...(input ? [input] : [])];
  const flags = (row) =>
    row.split(",").flatMap((cell, at) => {
      const name = header.split(",")[at];
      return cell === "" ? [] : name === "file" ? [cell] : [name === "k" ? "-k" : `--${name}`, cell];
    });
  const singles = await Promise.all(rows.map((row) => json(...command, ...flags(row))));
  const { exit, out } = await sweep(
    ...command,
    "--each",
    table([header, ...rows].join("\n")),
    "--json",
    "--threads",
    "1",
  );
  expect([exit, lines(out)]).toEqual([0, singles.map((result, at) => ({ row: at + 1, result }))]);
});

test("a failed row stops no other, and the first gives the exit code", async () => {
  const network = file("from,to,capacity\ns,a,inf\na,t,2\n", "in.csv");
  const each = table("Source;Sink;within\ns;a;\ns;x;\ns;t;0,5\ns;t;lots\n");
  const { exit, out } = await sweep("diverse", "cuts", network, "--each", each, "--json");
  expect([exit, lines(out).map(({ error, result }) => error?.code ?? result.cutValue)]).toEqual([
    3,
    ["infeasible", "input", 2, "input"],
  ]);
});

test("CSV has the table with the figures beside it", async () => {
  const { out } = await sweep("diverse", "cuts", file(paths(2, 2)), "--each", table("k\n0\n2\n"), "--summary", "--csv");
  const [header, failed, row] = out.split("\n").map((line) => line.split(","));
  expect([header[0], row[0], row[header.indexOf("diversity")], failed[header.indexOf("diversity")]]).toEqual([
    "k",
    "2",
    "4",
    "",
  ]);
});

test("a long table keeps its order", async () => {
  const limits = Array.from({ length: 30_000 }, (_, row) => (row % 7 === 0 ? '"low"' : "high"));
  const { out } = await sweep(
    "best",
    "prices",
    EXAMPLES.prices,
    "--each",
    table(`by\n${limits.join("\n")}\n`),
    "--summary",
    "--json",
  );
  expect(lines(out).map(({ row, result }) => `${row} ${result.by}`)).toEqual(
    limits.map((by, at) => `${at + 1} ${by.replaceAll('"', "")}`),
  );
});

test("names the file that it wrote, unless told to be quiet", async () => {
  const path = join(folder(), "out.jsonl");
  const words = ["count", "cuts", example("pipeline.csv"), "--each", example("pairs.csv"), "--output", path];
  expect((await sweep(...words)).err).toBe(`Wrote ${path}, with 4 rows\n`);
  expect((await sweep(...words, "--quiet")).err).toBe("");
});

test.each([
  [["best", "--each", "sourse\ns\n"], /unknown heading "sourse"; did you mean "source"/],
  [["best", "--each", "output\nx.json\n"], /unknown heading "output"/],
  [["diverse", "--each", "source,k\ns,2\na,2,b\n"], /rows\.csv/],
  [["best", "--each", "source\ns\n", "--csv"], /add --summary/],
  [["list", "--each", "rows.csv"], /every action but list/],
  [["best", "--threads", "2"], /only with --each/],
  [["best", "--each", "rows.csv", "--resume"], /needs the --output/],
  [["best", "--each", "source\ns\n", "--queue", "http://:secret@x"], /must be a URL such as redis:\/\/HOST:PORT/],
  [["best", "--each", "source\ns\n", "--queue", "redis://127.0.0.1:1?password=secret"], /no parameter but db/],
  [["best", "--each", "source\ns\n", "--queue", "redis://127.0.0.1:1/2?db=3"], /must name one database/],
  [["best", "--each", "source\ns\n", "--queue", "redis://127.0.0.1:1?db=three"], /must name one database/],
  [["best", "--each", "x", "--queue", "redis://:secret@a", "--queue", "redis://:secret@b"], /takes one value/],
])("refuses %j before any work", async ([action, ...flags], message) => {
  const { exit, out, err } = await div(
    action,
    "cuts",
    EXAMPLES.cuts,
    ...flags.map((flag) => (flag.includes("\n") ? table(flag) : flag)),
  );
  expect([exit, out, err]).toEqual([2, "", expect.stringMatching(message)]);
  expect(err).not.toContain("secret");
});

test("a row that exhausts its memory fails alone", async () => {
  const { exit, out } = await launch(greedySweep(), SMALL_HEAP).ended;
  expect([exit, lines(out).map(({ error, result }) => error?.code ?? result.diversity)]).toEqual([4, [4, "limit", 6]]);
});

test.each(["SIGINT", "SIGKILL"])("after %s, --resume gives the file of an unbroken run", async (signal) => {
  const { args, each } = longSweep();
  const place = folder();
  const [output, partial] = [join(place, "out.jsonl"), join(place, "out.jsonl.partial")];
  const { child, ended } = launch([...args, "-o", output, "--threads", "1"]);
  await vi.waitUntil(() => statSync(partial, { throwIfNoEntry: false })?.size > 2000, { timeout: 60_000, interval: 5 });
  child.kill(signal);
  await ended;
  expect(existsSync(output)).toBe(false);
  appendFileSync(partial, '{"row":');

  expect((await sweep(...args, "-o", output)).err).toMatch(/give --resume/);
  expect((await sweep(...args, "-o", output, "--resume", "--unit")).err).toMatch(/have changed/);
  const rows = readFileSync(each, "utf8");
  writeFileSync(each, `${rows}s,2\n`);
  expect((await sweep(...args, "-o", output, "--resume")).err).toMatch(/have changed/);
  writeFileSync(each, rows);

  expect((await sweep(...args, "-o", output, "--resume")).err).toMatch(/Resuming after [1-9]/);
  expect(readFileSync(output, "utf8")).toBe((await sweep(...args)).out);
  expect(readdirSync(place)).toEqual(["out.jsonl"]);
});

test("--time-limit stops a row that no search ends, and no other", async () => {
  // After a few quick rows, chunks hold several.
  const ks = [...Array(30).fill(2), 10_000, 3, 2];
  const { exit, out } = await sweep(...slowSweep(...ks), "--time-limit", "0.1", "--threads", "1");
  expect([exit, lines(out).map(({ error, result }) => error?.message ?? result.k)]).toEqual([
    4,
    ks.with(30, "the row had no answer within the time limit of 0.1 s (--time-limit allows longer)"),
  ]);
});

const TAKEN = { exit: 2, err: expect.stringMatching(/^div: .*out\.\w+: another sweep is writing this file.*\n$/) };

test("of sweeps that start together on one output, all but one are refused", async () => {
  const args = [...slowSweep(10_000), "--threads", "1", "-o", join(folder(), "out.jsonl")];
  const started = [1, 2, 3, 4].map(() => launch(args));
  const refused = () => started.filter(({ child }) => child.exitCode !== null);
  await until(() => refused().length >= 3);
  expect(await Promise.all(refused().map(({ ended }) => ended))).toMatchObject([TAKEN, TAKEN, TAKEN]);
});

test("--resume beside a live run is refused by any path, and leaves the journal alone", async () => {
  const place = folder();
  const alias = join(folder(), "alias");
  symlinkSync(place, alias);
  const args = [...slowSweep(2, 10_000), "--threads", "1"];
  const partial = join(place, "out.jsonl.partial");
  launch([...args, "-o", join(place, "out.jsonl")]);
  await until(() => statSync(partial, { throwIfNoEntry: false })?.size > 0);
  const journal = readFileSync(partial, "utf8");
  for (const path of [place, alias])
    expect(await sweep(...args, "-o", join(path, "out.jsonl"), "--resume")).toMatchObject(TAKEN);
  expect(readFileSync(partial, "utf8")).toBe(journal);
  expect((await sweep(...slowSweep(2), "-o", join(place, "other.jsonl"))).exit).toBe(0);
});

const CITIES = "from,to,capacity\nNew York,a,2000\na,Los Angeles,3000\n";
const onCities = async (action, rows, ...flags) => {
  const args = [action, "cuts", file(CITIES, "net.csv"), "--each", table(rows), "--source", "New York", ...flags];
  return lines((await sweep(...args, "--threads", "1", "--json")).out).map(({ result }) => result);
};

test("a table may have one column, with spaces or an index in its cells", async () => {
  expect(await onCities("best", "sink\nLos Angeles\na\n")).toMatchObject([
    { sinks: ["Los Angeles"] },
    { sinks: ["a"] },
  ]);
  const rows = "forbid\n#1\n# a remark\nNew York,a\n";
  const cuts = await onCities("best", rows, "--sink", "Los Angeles", "--within", "100%");
  expect(cuts.map(({ solutions }) => solutions[0].value)).toEqual([2000, 3000]);
});

test.each([
  ["within;k\n1.200;2\n2,5;2\n", [3200, 2002.5]],
  ["within\n1.200\n2.5\n", [2001.2, 2002.5]],
  ["within\n1,200\n2.5\n", [3200, 2002.5]],
  ["within;k\n1.200;2\n3;2\n", [undefined, 2003]],
])("a table has one decimal mark: %j", async (rows, budgets) => {
  const results = await onCities("diverse", rows, "--sink", "Los Angeles");
  expect(results.map((result) => result?.budget)).toEqual(budgets);
});
