// These compile programs against the package's built declarations, as a user's editor does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const folder = join(import.meta.dirname, "..");
const read = (path) => readFileSync(join(folder, path), "utf8");

function errorsIn(programs) {
  const files = new Map(programs.map((text, at) => [join(folder, `program-${at}.mts`), text]));
  const settings = { strict: true, module: "nodenext", target: "es2023", types: ["node"], skipLibCheck: true };
  const { options } = ts.convertCompilerOptionsFromJson(settings, folder);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  host.getCurrentDirectory = () => folder;
  const program = ts.createProgram([...files.keys()], options, host);
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
}

const TYPED = `
  import { sweep } from "@div/sweep";
  type Same<X, Y> = (<T>() => T extends X ? 1 : 2) extends <T>() => T extends Y ? 1 : 2 ? true : false;
  const is = <X,>() => <Y,>(_: Y, ..._same: Same<X, Y> extends true ? [] : [never]) => {};
  for await (const one of sweep({ action: "best", problem: "cuts" }, [])) {
    if ("result" in one) is<number>()(one.result.cutValue);
    if ("result" in one) is<unknown>()(one.result.diversity);
  }
  const question = { action: "diverse", problem: "matchings" } as const;
  for await (const one of sweep(question, [])) {
    if ("result" in one) is<number>()(one.result.diversity);
    if ("result" in one) is<[string, string][]>()(one.result.solutions![0].pairs);
  }
  for await (const one of sweep({ action: "check", problem: "prices" }, [])) {
    if ("result" in one) is<boolean>()(one.result.feasible);
  }`;

const UNTYPED = `
  import { type Answer, type Question, sweep } from "@div/sweep";
  declare const question: Question;
  const answers: Answer[] = [{ row: 1, result: {} }];
  for await (const answer of sweep(question, [])) answers.push(answer);
  for await (const answer of sweep({ action: "best", problem: "cuts" }, [])) {
    answers.push(answer);
    if ("error" in answer) console.log(answer.error.code);
    else console.log(answer.result.cutValue as number, answer.result["any field"], answer.result.solutions as object[]);
  }`;

test("the README's example compiles, results have types, and programs that expect none still compile", () => {
  const [, example] = /```js\n(.*?)```/s.exec(read("README.md"));
  expect(errorsIn([example, TYPED, UNTYPED])).toBe("");
}, 60_000);

test.each(["dist/index.d.ts", "dist/index.d.cts"])("%s imports only the package's dependencies", (path) => {
  const imported = ts.preProcessFile(read(path)).importedFiles.map(({ fileName }) => fileName);
  expect(Object.keys(JSON.parse(read("package.json")).dependencies)).toEqual(expect.arrayContaining(imported));
});
