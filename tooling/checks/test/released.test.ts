// What a release offered must stay. Each file in `released` records one release and is never changed.
// To record a built checkout: DIV_RECORD=/path/to/checkout vitest run test/released.test.ts
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../../..");
const records = join(import.meta.dirname, "fixtures/released");
const read = (path) => JSON.parse(readFileSync(path, "utf8"));

/** Each public package's exports. A value is its name, and a type or class also has a line for each of its members. */
function exportsIn(checkout) {
  const folders = readdirSync(join(checkout, "packages")).map((name) => join(checkout, "packages", name));
  const entries = folders
    .filter((folder) => !read(join(folder, "package.json")).private)
    .map((at) => `${at}/src/index.ts`);
  const config = { extends: "./tooling/config/tsconfig.base.json", files: entries, include: [] };
  const program = ts.createProgram(entries, ts.parseJsonConfigFileContent(config, ts.sys, checkout).options);
  const checker = program.getTypeChecker();
  const linesOf = (alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    const members = declared.flags & ts.TypeFlags.Object ? checker.getPropertiesOfType(declared) : [];
    const names = members.map(({ name }) => name).filter((name) => !/^(#|__)/.test(name));
    return [
      `${symbol.flags & ts.SymbolFlags.Value ? "value" : "type"} ${alias.name}`,
      ...names.map((name) => `${alias.name}.${name}`),
    ];
  };
  const moduleOf = (entry) => checker.getSymbolAtLocation(program.getSourceFile(entry));
  return Object.fromEntries(
    entries.map((entry) => [entry.split("/").at(-3), checker.getExportsOfModule(moduleOf(entry)).flatMap(linesOf)]),
  );
}

function div(checkout, line) {
  const args = line.split(" ").map((word) => word.replace(/^@/, `${records}/`));
  return spawnSync(process.execPath, [join(checkout, "apps/cli/dist/main.js"), ...args], {
    cwd: root,
    encoding: "utf8",
  });
}

/** The path and type of every field, and the values at the top level that no choice among equal answers can change. */
function fieldsOf(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((entry) => fieldsOf(entry, `${path}[]`));
  if (typeof value === "object" && value !== null)
    return Object.entries(value).flatMap(([name, field]) =>
      name === "notes" ? [`${path}.notes`] : fieldsOf(field, `${path}.${name}`),
    );
  return [/^\.(?!minDistance)\w+$/.test(path) ? `${path} = ${value}` : `${path}: ${typeof value}`];
}

function outputOf(checkout, line) {
  const { status, stdout, stderr } = div(checkout, line);
  expect(status, `${line}\n${stderr}`).toBe(0);
  const [first] = stdout.split("\n");
  if (line.includes("--csv")) return first.split(",").map((column, at) => `column ${at}: ${column}`);
  return [...new Set(fieldsOf(JSON.parse(line.startsWith("list") ? first : stdout)))];
}

/** The flags in the help of each problem that the first page of help names. */
function flagsOf(checkout) {
  const [, menu] = /^Problems:\n(.*?)\n\n/ms.exec(div(checkout, "--help").stdout);
  const pages = menu.match(/(?<=^ {2})\w+/gm).map((problem) => div(checkout, `${problem} --help`).stdout);
  return [...new Set(pages.join("").match(/(?<= )--?[a-zA-Z][a-z-]*/g))];
}

const checkout = process.env.DIV_RECORD;
test.runIf(checkout)("records a release", () => {
  const commit = spawnSync("git", ["rev-parse", "--short=7", "HEAD"], {
    cwd: checkout,
    encoding: "utf8",
  }).stdout.trim();
  const path = join(records, `${commit}.json`);
  expect(existsSync(path)).toBe(false);
  const lines = readFileSync(join(records, "commands.txt"), "utf8").trim().split("\n");
  const commands = Object.fromEntries(lines.map((line) => [line, outputOf(checkout, line)]));
  const record = { exports: exportsIn(checkout), flags: flagsOf(checkout), commands };
  writeFileSync(path, `${JSON.stringify(record).replace(/\],/g, "],\n")}\n`);
});

/** The releases mostly share their questions, and each is put to this checkout only once. */
const answers = new Map();
function once(question, ask) {
  if (!answers.has(question)) answers.set(question, ask());
  return answers.get(question);
}

describe.each(readdirSync(records).filter((name) => /^[\da-f]{7}\.json$/.test(name)))("release %s", (name) => {
  const { exports, flags, commands } = read(join(records, name));
  const lost = (then, now) => then.filter((entry) => !now.includes(entry));

  test("every export stays, with its members", () => {
    const now = once("exports", () => exportsIn(root));
    for (const [folder, names] of Object.entries(exports)) expect(lost(names, now[folder]), folder).toEqual([]);
  });

  test("every flag stays", () =>
    expect(
      lost(
        flags,
        once("flags", () => flagsOf(root)),
      ),
    ).toEqual([]));

  test.each(Object.entries(commands))("div %s keeps its fields and figures", (line, fields) => {
    expect(
      lost(
        fields,
        once(line, () => outputOf(root, line)),
      ),
    ).toEqual([]);
  });
});
