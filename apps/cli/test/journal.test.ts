import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fingerprintOf, Journal } from "../src/sweep/journal.js";
import { SweepTable } from "../src/sweep/table.js";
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
  const resume = async () => Journal.open(output, await fingerprint("check", each), true);
  await (await resume()).record([[{ row: 1, result: {} }]]);

  writeFileSync(files[changed], original.replace("v0_1", "v9_1"));
  await expect(resume()).rejects.toThrow("its inputs have changed");
  rmSync(files[changed]);
  await expect(resume()).rejects.toThrow("its inputs have changed");
  writeFileSync(files[changed], original);
  expect((await resume()).kept).toBe(1);
});
