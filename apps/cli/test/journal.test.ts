import { execFileSync } from "node:child_process";
import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fingerprintOf, Journal } from "../src/sweep/journal.js";
import { SweepTable } from "../src/sweep/table.js";
import { lines, main } from "./bundle.js";
import { file, folder, paths } from "./support.js";

/** The fingerprint of `div ACTION cuts --each TABLE`, from the files as they are now. */
async function fingerprint(action, each) {
  const question = { action, problem: "cuts", options: {} };
  return fingerprintOf(question, await SweepTable.read({ ...question, files: [], each }));
}

test.each([
  ["the first row's instance", 0],
  ["a later row's instance", 1],
  ["a saved result", 2],
])("a sweep resumes only while %s is unchanged", async (_, changed) => {
  const original = JSON.stringify(paths(2, 2));
  const files = [file(original), file(original), file(original)];
  const each = file(`file,result\n${files[0]},${files[2]}\n${files[1]},${files[2]}\n`, "rows.csv");
  const output = join(folder(), "out.jsonl");
  const resume = async () => {
    const journal = await Journal.open(output, await fingerprint("check", each), true);
    journal.close();
    return journal;
  };
  await (await resume()).record([[{ row: 1, result: {} }]]);

  writeFileSync(files[changed], original.replace("v0_1", "v9_1"));
  await expect(resume()).rejects.toThrow("its inputs have changed");
  rmSync(files[changed]);
  await expect(resume()).rejects.toThrow("its inputs have changed");
  writeFileSync(files[changed], original);
  expect((await resume()).kept).toBe(1);
});

test("rows from a writer that the lock does not reach stop the sweep", async () => {
  const journal = await Journal.open(join(folder(), "out.jsonl"), "print", false);
  onTestFinished(journal.close);
  await journal.record([[{ row: 1, result: {} }]]);
  appendFileSync(journal.path, '{"row":1,"result":{}}\n');
  await expect(journal.record([[{ row: 2, result: {} }]])).rejects.toThrow("another sweep is writing");
  await expect(journal.answers().next()).rejects.toThrow("another sweep is writing");
});

test("a journal of the first releases resumes", () => {
  const cwd = folder();
  // The stored row has a value that no run would give, which shows that it is kept.
  const files = {
    "line.csv": "from,to,capacity\na,b,5\nb,c,3\nc,d,4\n",
    "rows.csv": "sink\nb\nd\n",
    "out.jsonl.partial": `{"sweep":1,"fingerprint":"a2a4012d59ddea32f1d53fbf559dff005aacc5e04d43604362f54f65c49d1cc8"}\n{"row":1,"result":{"cutValue":77,"notes":[]}}\n`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const args = "best cuts line.csv --each rows.csv --source a --summary --threads 1 -o out.jsonl --resume".split(" ");
  execFileSync(process.execPath, [main, ...args], { cwd, stdio: "pipe" });
  expect(lines(readFileSync(join(cwd, "out.jsonl"), "utf8")).map(({ result }) => result.cutValue)).toEqual([77, 3]);
});
