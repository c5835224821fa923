// The shipped schemas follow the types, and the types follow what the command reads and prints.
// With DIV_UPDATE=1, it first rewrites the schemas.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PROBLEMS } from "@div/catalogue";
import { ACTIONS } from "@div/core";
import { Ajv } from "ajv";
import { afterAll, expect, test } from "vitest";
import { closedSchemas, shippedText } from "../src/schemas.js";

const root = join(import.meta.dirname, "../../..");
const shipped = join(root, "apps/cli/schemas");
const scratch = mkdtempSync(join(tmpdir(), "div-schemas-"));
const schemas = closedSchemas(PROBLEMS, ACTIONS);
const ajv = new Ajv({ allowUnionTypes: true });
for (const [name, schema] of schemas) ajv.addSchema(schema, name);
afterAll(() => rmSync(scratch, { recursive: true }));

/** Each example, with the tolerance to try on it. */
const EXAMPLES = [
  ["cuts backbone.gml", "0"],
  ["cuts pipeline.csv --source reservoir --sink town --keep capacity", "20%"],
  ["cuts pipeline.csv --source reservoir --sink town --vertex"],
  ["cuts roads.json"],
  ["cuts town.geojson --where kind=road --sources town-flood.geojson --sinks use=exit"],
  ["matchings residents.json", "10%"],
  ["matchings theses.json"],
  ["matchings projects-students.csv projects-supervisors.csv projects-places.csv --layout scores --ties lottery"],
  ["assignments choices.csv places.csv", "5%"],
  ["assignments form.csv rooms.csv --role capacity=Desks --repeats last --keep Campus"],
  ["prices flats.csv"],
  ["closures release.csv", "20%"],
  ["closures quarry.csv --slope 45"],
  ["solutions server.json"],
];

function div(line) {
  const cli = join(root, "apps/cli/dist/main.js");
  const options = { cwd: join(root, "examples"), encoding: "utf8" };
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...line.split(" ")], options);
  expect(status, `${line}\n${stderr}`).toBe(0);
  return stdout;
}

function expectValid(schema, text, line) {
  ajv.validate(schema, JSON.parse(text));
  expect(ajv.errors, line).toBeNull();
}

test("the shipped schemas are those of the types; DIV_UPDATE=1 rewrites them", () => {
  if (process.env.DIV_UPDATE === "1") {
    mkdirSync(shipped, { recursive: true });
    for (const [name, schema] of schemas) writeFileSync(join(shipped, name), shippedText(schema));
  }
  expect(readdirSync(shipped).sort()).toEqual([...schemas.keys()].sort());
  for (const [name, schema] of schemas) expect(readFileSync(join(shipped, name), "utf8")).toBe(shippedText(schema));
});

test("every example is tried", () => {
  // pairs.csv holds the questions of a sweep, and is no instance.
  const tried = ["pairs.csv", ...EXAMPLES.flatMap(([input]) => input.split(" "))];
  expect(readdirSync(join(root, "examples")).filter((name) => !tried.includes(name))).toEqual([]);
});

test.each(EXAMPLES.map(([input, within]) => ({ input, within })))("$input fits", ({ input, within }) => {
  const [problem, file] = input.split(" ");
  const saved = join(scratch, "saved.json");
  div(`inspect ${input} --output ${saved}`);
  expectValid(`${problem}.instance.json`, readFileSync(saved, "utf8"), `inspect ${input}`);
  if (file.endsWith(".json")) expectValid(`${problem}.instance.json`, readFileSync(join(root, "examples", file)), file);

  writeFileSync(saved, div(`diverse ${input} --json`));
  const plain = ["diverse", "disjoint", "count", "list --limit 1", "best", "explain", `check --result ${saved}`];
  const near = [...plain.filter((line) => line !== "disjoint"), "diverse --tradeoff", "diverse --summary"];
  const choosing = [`best --like ${saved}`, `diverse --unlike ${saved}`, "diverse --measure min"];
  const lines = within ? [...plain, ...[...near, ...choosing].map((line) => `${line} --within ${within}`)] : plain;
  for (const line of lines) {
    const [action, ...flags] = line.split(" ");
    const output = div([action, input, ...flags, "--json"].join(" "));
    expectValid(`${problem}.result.json#/definitions/${action}`, output, line);
  }
});

test("a shipped schema refuses a wrong or a missing field, and allows a new one", () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(
    JSON.parse(readFileSync(join(shipped, "cuts.result.json"), "utf8")),
  );
  const result = JSON.parse(div("diverse cuts backbone.gml --json"));
  expect(isValid({ ...result, later: 1 })).toBe(true);
  expect(isValid({ ...result, cutValue: "3" })).toBe(false);
  expect(isValid({ ...result, notes: undefined })).toBe(false);
});
