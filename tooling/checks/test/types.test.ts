import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "../../..");
const program = join(import.meta.dirname, "fixtures/typed.mts");
const lines = readFileSync(program, "utf8").split("\n");
const config = { extends: "./tooling/config/tsconfig.base.json", files: [program], include: [] };
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** What an editor asks. */
const editor = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [program],
  getScriptVersion: () => "",
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
});
const lineOf = ({ file, start }) => lines[file.getLineAndCharacterOfPosition(start).line];

test("a program that relies on the types compiles", () => {
  const errors = editor.getSemanticDiagnostics(program);
  expect(errors.map((error) => [lineOf(error), ts.flattenDiagnosticMessageText(error.messageText, "\n")])).toEqual([]);
});

test("a call with an unknown option is struck out", () => {
  const struck = editor.getSuggestionDiagnostics(program).filter(({ reportsDeprecated }) => reportsDeprecated);
  const found = struck.map(lineOf).filter((line) => !line.startsWith("import"));
  expect(found).toEqual(lines.filter((line) => line.endsWith("// struck out")));
});
