import { readFileSync } from "node:fs";
import { join } from "node:path";
import { asFlag, runJob } from "@div/runner";
import { expect, test } from "vitest";
import { textPieces } from "../src/text/index.js";
import { div, file, folder, json } from "./support.js";

async function report(...args: string[]): Promise<string> {
  const output = join(folder(), "report.html");
  const { exit, err } = await div(...args, "--output", output);
  expect(exit, err).toBe(0);
  return readFileSync(output, "utf8");
}

const market = { left: { a: ["x"], b: ["x"], c: ["x"] }, right: { x: ["c", "b", "a"] }, capacities: { x: 3 } };

test("a report quotes its command and its input, without their folders", async () => {
  const input = file(market, "my term.json");
  const page = await report("diverse", "matchings", input, "-k", "2", "--require", "a,x", "--require", "b,x");
  expect(page).toContain("<code>div diverse matchings 'my term.json' -k 2 --require a,x --require b,x</code>");
  expect(page).toContain("Read from my term.json.");
  expect(page).not.toContain(join(input, ".."));
});

test("the CSV in a report has no merit positions, and check takes it back", async () => {
  const page = await report("best", "matchings", file(market));
  const csv = decodeURIComponent(/href="data:text\/csv;charset=utf-8,([^"]*)"/.exec(page)?.[1] ?? "");
  expect(csv).toContain("1,a,x,1,\n");
  expect((await json("check", "matchings", file(market), "--result", file(csv, "saved.csv"))).feasible).toBe(true);
});

test("text rounds amounts, and JSON does not", async () => {
  const input = file({ items: [{ id: "ore", value: 645673086.5457312 }] });
  const { out } = await div("best", "closures", input);
  expect(out).toContain("645,673,087");
  expect(out).not.toContain(".5457");
  expect((await div("best", "closures", input, "--csv")).out).toContain("645673086.54573");
});

test("text has the kept columns of both sides", async () => {
  const bytes = new TextEncoder().encode(JSON.stringify({ left: { Ann: ["Maps"] } }));
  const job = { action: "best", problem: "assignments", sources: [{ name: "a.json", bytes }], options: {} } as const;
  const kept = [
    { of: "left", columns: ["Email"], rows: new Map([["Ann", ["ann@example.org"]]]) },
    { of: "right", columns: ["Room"], rows: new Map([["Maps", ["B2"]]]) },
  ] as const;
  const text = [...textPieces({ ...(await runJob(job, { spell: asFlag })), kept }, 100)].join("");
  expect(text).toMatch(/Email +\w+ +Room\nAnn +ann@example.org +Maps \(1\) +B2/);
});
